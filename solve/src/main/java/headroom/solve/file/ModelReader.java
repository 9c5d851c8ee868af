package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.Span;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** From a model file's tree to the model. Whether the parts fit together is for {@link Model} to say. */
final class ModelReader {
    private ModelReader() {}

    static Model read(Node root) {
        root.only(
                "classes",
                "centers",
                "software",
                "routing",
                "domains",
                "submodels",
                "locks",
                "aborts",
                "periods",
                "name",
                "sources",
                "schema",
                "warnings");
        var stated = new ArrayList<CustomerClass>();
        someOf(root, "classes").forEach((name, node) -> stated.add(customerClass(name, node)));
        Map<String, Node> centerNodes =
                root.find("software").isPresent() ? SoftwareKeys.centers(root, stated) : someOf(root, "centers");
        var routing = new Routing(section(root, "routing"), stated, centerNodes.keySet());
        List<CustomerClass> classes = new Chains(stated, routing).merged();
        Optional<ResourceManager> manager = ManagerKeys.read(section(root, "domains"));
        var centerReader = new CenterReader(classes, routing, manager.isPresent());
        var centers = new ArrayList<Center>();
        var disks = new DiskKeys();
        centerNodes.forEach((name, node) ->
                centers.add(centerReader.center(name, disks.plain(name, EthernetKeys.plain(name, node)))));
        List<Period> periods = root.find("periods").map(Node::items).orElse(List.of()).stream()
                .map(ModelReader::period)
                .toList();
        var domains = new ArrayList<Domain>();
        section(root, "domains").forEach((name, node) -> domains.add(domain(name, node)));
        var submodels = new ArrayList<Submodel>();
        section(root, "submodels").forEach((name, node) -> submodels.add(SubmodelKeys.read(name, node)));
        var spans = new ArrayList<Span>();
        disks.paths().ifPresent(spans::add);
        ContentionKeys.read(root).ifPresent(spans::add);
        manager.ifPresent(spans::add);
        try {
            return new Model(classes, centers, periods, domains, submodels, spans);
        } catch (ModelException misfit) {
            throw root.follow(misfit.path()).error(Objects.requireNonNull(misfit.getMessage()));
        }
    }

    private static Map<String, Node> section(Node root, String key) {
        return root.find(key).map(Node::fields).orElse(Map.of());
    }

    private static Map<String, Node> someOf(Node root, String key) {
        Node section = root.get(key);
        if (section.fields().isEmpty()) {
            throw section.error("the model has no " + key + ". Add at least one.");
        }
        return section.fields();
    }

    private static CustomerClass customerClass(String name, Node node) {
        node.only("population", "think", "rate", "mix", "think-cv", "arrival-cv");
        if (node.find("population").isPresent() == node.find("rate").isPresent()) {
            throw node.error(quoted(name) + " needs either a population (a closed class) or a rate (an open one).");
        }
        Map<String, Double> mix = node.find("mix").map(ModelReader::mix).orElse(Map.of());
        if (node.find("rate").isPresent()) {
            node.refuse("think", "a class with a rate has no think time. Remove it, or give a population instead.");
            node.refuse("think-cv", "a class with a rate has no think time. For paced arrivals, write arrival-cv.");
            return paced(
                    new CustomerClass(name, new Intensity.Open(node.get("rate").rate()), mix), node, "arrival-cv");
        }
        double think = node.find("think").map(Node::duration).orElse(0.0);
        node.refuse("arrival-cv", "a class with a population has no arrivals. For constant pauses, write think-cv.");
        if (think == 0) {
            node.refuse("think-cv", "this class has no think time to vary. Add think, or remove think-cv.");
        }
        var intensity = new Intensity.Closed(node.get("population").number(), think);
        return paced(new CustomerClass(name, intensity, mix), node, "think-cv");
    }

    private static CustomerClass paced(CustomerClass customers, Node node, String key) {
        return customers.withCv(node.find(key).map(ModelFile::pauseCv).orElse(1.0));
    }

    /** All percentages or all plain weights: in {a: 60%, b: 40}, b would otherwise outweigh a. */
    private static Map<String, Double> mix(Node node) {
        Collection<Node> shares = node.fields().values();
        long percentages =
                shares.stream().filter(share -> share.text().endsWith("%")).count();
        if (percentages > 0 && percentages < shares.size()) {
            throw node.error("some shares of this mix are percentages and some are not. Write them all one way.");
        }
        return node.amounts(percentages > 0 ? Node::fraction : Node::number);
    }

    private static Period period(Node node) {
        node.only("seconds", "population");
        return new Period(node.get("seconds").duration(), node.get("population").amounts(Node::number));
    }

    private static Domain domain(String name, Node node) {
        node.only(MemoryKeys.beside("classes", "limit", "priority", "centers", "pacing", "manager"));
        Memory memory = MemoryKeys.read(node);
        return new Domain(
                name,
                names(node.get("classes")),
                MemoryKeys.limit(node, memory),
                node.find("priority").map(ModelReader::names).orElse(List.of()),
                node.find("centers").map(ModelReader::names).orElse(List.of()),
                memory,
                node.find("pacing").map(Node::flag).orElse(false));
    }

    private static List<String> names(Node list) {
        return list.items().stream().map(Node::text).toList();
    }
}
