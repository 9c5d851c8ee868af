package headroom.cycle.study;

import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Dispatch;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.solve.file.MemoryKeys;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.file.PreferenceKeys;
import headroom.solve.model.Memory;
import headroom.solve.model.Scheduling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The keys of a study file that say how to model the measurements. */
public final class SetupKeys {
    private SetupKeys() {}

    static Setup read(Node root) {
        Set<Setup.Feature> ignored = mentions(root, "ignore").stream()
                .map(word -> choice(word, Setup.Feature.values()))
                .collect(Collectors.toSet());
        var devices = new Setup.Devices(MeasuredDeviceKeys.disks(root), MeasuredDeviceKeys.memories(root));
        var setup = new Setup(
                entries(root, "centers", SetupKeys::center),
                entries(root, "classes", SetupKeys::customerClass),
                entries(root, "domains", SetupKeys::domain),
                root.find("overhead")
                        .map(SetupKeys::overhead)
                        .orElse(Setup.defaults().overhead()),
                root.find("fold").flatMap(SetupKeys::fold),
                root.find("base").map(SetupKeys::base),
                new Setup.Estimation(Optional.empty(), ignored, root.where()),
                devices);
        return root.find("estimator")
                .map(word -> withEstimator(setup, mention(word)))
                .orElse(setup);
    }

    static Setup withEstimator(Setup setup, Mention word) {
        Optional<Setup.Estimator> estimator = Optional.of(word)
                .filter(given -> !given.text().equalsIgnoreCase("auto"))
                .map(given -> choice(given, Setup.Estimator.values()));
        return setup.withEstimation(
                new Setup.Estimation(estimator, setup.estimation().ignored(), word.where()));
    }

    /** The stated server counts by resource, which a reader needs to turn busy time into utilization. */
    public static Map<String, Integer> servers(Setup setup) {
        Map<String, Integer> servers = new LinkedHashMap<>();
        for (Setup.CenterSpec center : setup.centers()) {
            if (center.from().size() < 2) {
                Mention resource =
                        center.from().isEmpty() ? center.name() : center.from().get(0);
                center.servers().ifPresent(count -> servers.put(resource.text(), count));
            }
        }
        return servers;
    }

    /** Reads each entry of a map from names to descriptions. */
    static <T> List<T> entries(Node parent, String key, BiFunction<Mention, Node, T> reader) {
        return parent.find(key).stream()
                .flatMap(map -> map.fields().entrySet().stream())
                .map(entry -> reader.apply(
                        new Mention(entry.getKey(), entry.getValue().where()), entry.getValue()))
                .toList();
    }

    static Map<String, String> texts(Node parent, String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        parent.find(key).ifPresent(map -> map.fields().forEach((name, value) -> texts.put(name, value.text())));
        return texts;
    }

    public static Mention mention(Node node) {
        return new Mention(node.text(), node.where());
    }

    public static List<Mention> mentions(Node parent, String key) {
        return parent.find(key).stream()
                .flatMap(list -> list.items().stream())
                .map(SetupKeys::mention)
                .toList();
    }

    public static OptionalInt servers(Node parent) {
        Optional<Node> node = parent.find("servers");
        if (node.filter(value -> value.integer() < 1).isPresent()) {
            throw node.get().error("a center needs at least one server.");
        }
        return node.stream().mapToInt(Node::integer).findAny();
    }

    static Setup.Base base(Node node) {
        node.only("from", "to");
        return new Setup.Base(mention(node.get("from")), mention(node.get("to")));
    }

    private static Setup.CenterSpec center(Mention name, Node node) {
        node.only(PreferenceKeys.beside("from", "only", "never"));
        boolean delay = node.find("kind")
                .filter(kind -> mention(kind)
                        .resolve("kind", List.of("queueing", "delay"))
                        .equals("delay"))
                .isPresent();
        if (delay && servers(node).isPresent()) {
            throw node.get("servers")
                    .error("a delay center has no servers to wait for. Leave out `servers` or `kind`.");
        }
        Optional<Node> scheduling = node.find("scheduling");
        if (delay && scheduling.isPresent()) {
            throw scheduling.get().error("nobody waits at a delay center. Leave out `scheduling` or `kind`.");
        }
        Optional<Node> favouring = node.find("priority").or(() -> node.find("weights"));
        if (delay && favouring.isPresent()) {
            throw favouring.get().error("nobody waits at a delay center, so it can favour nobody. Leave out `kind`.");
        }
        var dispatch = new Dispatch(
                PreferenceKeys.read(node),
                new Mention(name.text(), favouring.orElse(node).where()),
                PreferenceKeys.efficiency(node, servers(node).orElse(1)));
        return new Setup.CenterSpec(
                name,
                mentions(node, "from"),
                servers(node),
                delay,
                scheduling
                        .map(word -> choice(mention(word), Scheduling.values()))
                        .orElse(Scheduling.PS),
                dispatch,
                node.find("cv").stream().mapToDouble(ModelFile::serviceCv).findAny(),
                mentions(node, "only"),
                mentions(node, "never"));
    }

    private static Setup.ClassSpec customerClass(Mention name, Node node) {
        node.only("from", "type", "population", "think", "think-cv", "arrival-cv");
        Optional<ClassType> type = node.find("type").map(word -> choice(mention(word), ClassType.values()));
        OptionalDouble population =
                node.find("population").stream().mapToDouble(Node::number).findAny();
        OptionalDouble think =
                node.find("think").stream().mapToDouble(Node::duration).findAny();
        ClassType stated = type.orElse(ClassType.TERMINAL);
        if ((stated != ClassType.TERMINAL && think.isPresent())
                || (stated == ClassType.TRANSACTION && population.isPresent())) {
            throw node.error("a " + stated.word() + " class has no " + (think.isPresent() ? "think time" : "population")
                    + ". Leave it out, or make the class `terminal`.");
        }
        if (stated != ClassType.TERMINAL && node.find("think-cv").isPresent()) {
            throw node.get("think-cv").error("a " + stated.word() + " class has no think time. Leave out `think-cv`.");
        }
        if (stated != ClassType.TRANSACTION && node.find("arrival-cv").isPresent()) {
            throw node.get("arrival-cv")
                    .error("only an open class has arrivals. Give it `type: transaction`, or write `think-cv`.");
        }
        double cv = node.find("think-cv")
                .or(() -> node.find("arrival-cv"))
                .map(ModelFile::pauseCv)
                .orElse(1.0);
        return new Setup.ClassSpec(name, mentions(node, "from"), type, population, think, cv);
    }

    private static Setup.DomainSpec domain(Mention name, Node node) {
        node.only(MemoryKeys.beside("classes", "limit", "priority", "centers", "history", "measured"));
        Memory memory = MemoryKeys.read(node);
        Optional<String> history = node.find("history").map(file -> file.text().replaceAll(".*[/\\\\]|\\.[^./]*$", ""));
        return new Setup.DomainSpec(
                name,
                mentions(node, "classes"),
                MemoryKeys.limit(node, memory),
                mentions(node, "priority"),
                mentions(node, "centers"),
                history,
                memory);
    }

    private static Setup.Overhead overhead(Node node) {
        if (!node.isMap()) {
            return new Setup.Overhead(
                    node.items().stream().map(SetupKeys::mention).toList(), Setup.Spread.AUTO, node.where());
        }
        node.only("from", "spread");
        return new Setup.Overhead(
                mentions(node, "from"),
                node.find("spread")
                        .map(word -> choice(mention(word), Setup.Spread.values()))
                        .orElse(Setup.Spread.AUTO),
                node.where());
    }

    private static Optional<Setup.Fold> fold(Node node) {
        var usualName = new Mention("small-disks", node.where());
        if (!node.isMap()) {
            return node.flag() ? Optional.of(new Setup.Fold(MeasuredCenter.IDLE, usualName)) : Optional.empty();
        }
        node.only("below", "into");
        return Optional.of(new Setup.Fold(
                node.find("below").map(Node::fraction).orElse(MeasuredCenter.IDLE),
                node.find("into").map(SetupKeys::mention).orElse(usualName)));
    }

    public static <E extends Enum<E>> E choice(Mention word, E[] choices) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return choices[words.indexOf(word.resolve("choice", words))];
    }
}
