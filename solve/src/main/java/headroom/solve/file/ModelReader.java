package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** From a model file's tree to the model. Whether the parts fit together is for {@link Model} to say. */
final class ModelReader {
    private ModelReader() {}

    static Model read(Node root) {
        refuse(root, "domains", "domains cannot be solved yet. Remove them to solve the model without their limits.");
        root.only("classes", "centers", "periods", "name", "sources", "schema", "warnings");
        var classes = new ArrayList<CustomerClass>();
        someOf(root, "classes").forEach((name, node) -> classes.add(customerClass(name, node)));
        var centers = new ArrayList<Center>();
        someOf(root, "centers").forEach((name, node) -> centers.add(center(name, node)));
        List<Period> periods = root.find("periods").map(Node::items).orElse(List.of()).stream()
                .map(ModelReader::period)
                .toList();
        try {
            return new Model(classes, centers, periods);
        } catch (ModelException misfit) {
            throw follow(root, misfit.path()).error(Objects.requireNonNull(misfit.getMessage()));
        }
    }

    private static Map<String, Node> someOf(Node root, String key) {
        Node section = root.get(key);
        if (section.fields().isEmpty()) {
            throw section.error("the model has no " + key + ". Add at least one.");
        }
        return section.fields();
    }

    private static CustomerClass customerClass(String name, Node node) {
        node.only("population", "think", "rate", "mix");
        if (node.find("population").isPresent() == node.find("rate").isPresent()) {
            throw node.error(quoted(name) + " needs either a population (a closed class) or a rate (an open one).");
        }
        Map<String, Double> mix = node.find("mix").map(ModelReader::mix).orElse(Map.of());
        if (node.find("rate").isPresent()) {
            refuse(node, "think", "a class with a rate has no think time. Remove it, or give a population instead.");
            return new CustomerClass(name, new Intensity.Open(node.get("rate").rate()), mix);
        }
        double think = node.find("think").map(Node::duration).orElse(0.0);
        return new CustomerClass(
                name, new Intensity.Closed(node.get("population").number(), think), mix);
    }

    /** All percentages or all plain weights: in {a: 60%, b: 40}, b would otherwise outweigh a. */
    private static Map<String, Double> mix(Node node) {
        Collection<Node> shares = node.fields().values();
        long percentages =
                shares.stream().filter(share -> share.text().endsWith("%")).count();
        if (percentages > 0 && percentages < shares.size()) {
            throw node.error("some shares of this mix are percentages and some are not. Write them all one way.");
        }
        return amounts(node, percentages > 0 ? Node::fraction : Node::number);
    }

    private static Center center(String name, Node node) {
        refuse(node, "priority", "priority scheduling cannot be solved yet. Remove it to treat all classes alike.");
        node.only("demand", "servers", "kind", "scheduling", "background", "steal");
        Map<String, Double> demands = amounts(node.get("demand"), Node::duration);
        node.find("scheduling").ifPresent(scheduling -> checkScheduling(scheduling, demands));
        return new Center(
                name,
                service(node),
                demands,
                node.find("background").map(Node::fraction).orElse(0.0),
                node.find("steal").map(Node::fraction).orElse(0.0));
    }

    private static Service service(Node center) {
        String kind =
                center.find("kind").map(node -> word(node, "queueing", "delay")).orElse("queueing");
        if (kind.equals("delay")) {
            for (String key : List.of("servers", "scheduling")) {
                refuse(center, key, "nobody waits at a delay center, so it has no " + key + ". Remove the key.");
            }
            return new Service.Delay();
        }
        int servers = center.find("servers").map(Node::integer).orElse(1);
        if (servers == 0) {
            throw center.get("servers").error("a center needs at least one server.");
        }
        return new Service.Queueing(servers);
    }

    /** With one service time for all, first come first served has the means of processor sharing (section 7.2). */
    private static void checkScheduling(Node scheduling, Map<String, Double> demands) {
        long different = demands.values().stream()
                .filter(demand -> demand > 0)
                .distinct()
                .count();
        if (word(scheduling, "ps", "fcfs").equals("fcfs") && different > 1) {
            throw scheduling.error("fcfs cannot be solved yet where demands differ by class. If they differ only in"
                    + " the number of visits, ps gives the same results.");
        }
    }

    private static Period period(Node node) {
        node.only("seconds", "population");
        return new Period(node.get("seconds").duration(), amounts(node.get("population"), Node::number));
    }

    private static Map<String, Double> amounts(Node node, ToDoubleFunction<Node> reading) {
        var amounts = new LinkedHashMap<String, Double>();
        node.fields().forEach((name, value) -> amounts.put(name, reading.applyAsDouble(value)));
        return amounts;
    }

    private static String word(Node node, String... words) {
        String word = node.text().toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw node.error(quoted(node.text()) + " is not " + String.join(" or ", words) + "."
                    + Names.suggestion(word, List.of(words)));
        }
        return word;
    }

    private static void refuse(Node node, String key, String message) {
        if (node.find(key).isPresent()) {
            throw node.get(key).error(message);
        }
    }

    private static Node follow(Node root, List<String> path) {
        Node node = root;
        for (String step : path) {
            node = node.isMap() ? node.find(step).orElse(node) : node.items().get(Integer.parseInt(step));
        }
        return node;
    }
}
