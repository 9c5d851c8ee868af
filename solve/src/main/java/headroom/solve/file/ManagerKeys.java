package headroom.solve.file;

import headroom.solve.model.ResourceManager;
import headroom.solve.model.ResourceManager.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The key {@code manager} of a domain. See docs/policies.md. */
final class ManagerKeys {
    private static final int INTERVALS_A_REVIEW = 10;

    private ManagerKeys() {}

    /** The manager of one of these domains, if any has one. */
    static Optional<ResourceManager> read(Map<String, Node> domains) {
        for (var domain : domains.entrySet()) {
            Optional<Node> manager = domain.getValue().find("manager");
            if (manager.isPresent()) {
                if (domains.size() > 1) {
                    throw manager.get().error("a model with a manager can have no other domain. Remove the others.");
                }
                return Optional.of(read(domain.getKey(), manager.get()));
            }
        }
        return Optional.empty();
    }

    private static ResourceManager read(String domain, Node node) {
        node.only("interval", "swap", "targets", "ceilings", "review");
        double interval = node.get("interval").duration();
        var targets = new LinkedHashMap<String, List<Target>>();
        node.find("targets")
                .map(Node::fields)
                .orElse(Map.of())
                .forEach((name, periods) -> targets.put(
                        name,
                        (periods.isMap() ? List.of(periods) : periods.items())
                                .stream().map(ManagerKeys::target).toList()));
        return new ResourceManager(
                domain,
                interval,
                node.find("swap").map(Node::duration).orElse(0.0),
                targets,
                node.find("ceilings").map(all -> all.amounts(Node::fraction)).orElse(Map.of()),
                node.find("review").map(Node::duration).orElse(INTERVALS_A_REVIEW * interval));
    }

    private static Target target(Node node) {
        Target usual = Target.USUAL;
        if (!node.isMap()) {
            return new Target(usual.until(), node.integer(), usual.most(), usual.weight());
        }
        node.only("until", "mpl", "most", "weight");
        return new Target(
                node.find("until").map(Node::duration).orElse(usual.until()),
                node.find("mpl").map(Node::integer).orElse(usual.mpl()),
                node.find("most").map(Node::integer).orElse(usual.most()),
                node.find("weight").map(Node::number).orElse(usual.weight()));
    }

    static Map<String, Object> tree(ResourceManager manager) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("interval", manager.interval());
        fields.put("swap", manager.swapSeconds());
        var targets = new LinkedHashMap<String, Object>();
        manager.targets()
                .forEach((name, periods) -> targets.put(
                        name, periods.stream().map(ManagerKeys::tree).toList()));
        if (!targets.isEmpty()) {
            fields.put("targets", targets);
        }
        if (!manager.ceilings().isEmpty()) {
            fields.put("ceilings", manager.ceilings());
        }
        fields.put("review", manager.review());
        return fields;
    }

    private static Map<String, Object> tree(Target target) {
        var fields = new LinkedHashMap<String, Object>();
        if (Double.isFinite(target.until())) {
            fields.put("until", target.until());
        }
        fields.put("mpl", target.mpl());
        if (target.most() != Target.USUAL.most()) {
            fields.put("most", target.most());
        }
        if (target.weight() != Target.USUAL.weight()) {
            fields.put("weight", target.weight());
        }
        return fields;
    }
}
