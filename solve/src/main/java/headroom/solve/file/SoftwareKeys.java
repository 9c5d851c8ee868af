package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.CustomerClass;
import headroom.solve.software.DesignReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the centers of a proposed system the demands that its software implies. */
final class SoftwareKeys {
    private SoftwareKeys() {}

    /** Each center as a model file would state it, with whatever else {@code centers} says of it. */
    static Map<String, Node> centers(Node root, List<CustomerClass> classes) {
        Node software = root.get("software");
        root.refuse("routing", "the modules' calls are the routing. Remove `routing` or `software`.");
        Map<String, Map<String, Double>> demands = DesignReader.read(software).demands(DesignReader.chosen(software));
        Node workloads = software.get("workloads");
        List<String> kinds =
                classes.stream().flatMap(one -> one.kinds().stream()).toList();
        workloads.only(kinds.toArray(String[]::new));
        kinds.stream()
                .filter(kind -> !workloads.fields().containsKey(kind))
                .findFirst()
                .ifPresent(kind -> {
                    throw workloads.error(quoted(kind) + " runs no module. Add it to `workloads`.");
                });
        Map<String, Node> stated = root.find("centers").map(Node::fields).orElse(Map.of());
        Map<String, Node> centers = new LinkedHashMap<>();
        demands.forEach((name, byKind) -> {
            Node center = stated.getOrDefault(name, Node.scalar(software.where(), ""));
            for (String key : List.of("demand", "visits", "service", "rates", "disk")) {
                center.refuse(key, "the demands at " + quoted(name) + " come from `software`. Remove " + key + ".");
            }
            Map<String, Node> seconds = new LinkedHashMap<>();
            byKind.forEach((kind, demand) ->
                    seconds.put(kind, Node.scalar(workloads.get(kind).where(), demand.toString())));
            Map<String, Node> fields = new LinkedHashMap<>(center.fields());
            fields.put("demand", new Node(center.where(), "the demand", new Node.Fields(seconds)));
            centers.put(name, new Node(center.where(), quoted(name), new Node.Fields(fields)));
        });
        stated.forEach(centers::putIfAbsent);
        return centers;
    }
}
