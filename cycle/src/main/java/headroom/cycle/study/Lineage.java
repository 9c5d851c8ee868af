package headroom.cycle.study;

import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows {@code extends} among a study's scenarios. */
final class Lineage {
    private static final int DEEPEST = 100;

    private final Map<String, Node> scenarios;
    private final Set<String> ordered = new LinkedHashSet<>();
    private final List<String> path = new ArrayList<>();

    private Lineage(Map<String, Node> scenarios) {
        this.scenarios = scenarios;
    }

    /** The entries of {@code changes} that make the scenario: its ancestors' first, and each ancestor's once. */
    static List<Node> changes(String name, Map<String, Node> scenarios) {
        var lineage = new Lineage(scenarios);
        lineage.visit(name);
        return lineage.ordered.stream()
                .flatMap(one -> lineage.scenario(one).find("changes").stream())
                .flatMap(list -> list.items().stream())
                .toList();
    }

    private void visit(String name) {
        path.add(name);
        for (Mention mention : SetupKeys.mentions(scenario(name), "extends")) {
            String parent = mention.resolve("scenario", scenarios.keySet());
            if (path.contains(parent)) {
                throw mention.error("these scenarios extend each other in a circle: "
                        + String.join(", ", path.subList(path.indexOf(parent), path.size()))
                        + ". Remove one `extends`.");
            }
            if (path.size() > DEEPEST) {
                throw mention.error("scenarios may extend each other " + DEEPEST + " deep at most.");
            }
            if (scenario(parent).find("changes").isEmpty()
                    && scenario(parent).find("extends").isEmpty()) {
                throw mention.error("the scenario \"" + parent + "\" takes its load from its measurements, so it has no"
                        + " changes to build on. State them under its `changes`.");
            }
            if (!ordered.contains(parent)) {
                visit(parent);
            }
        }
        path.remove(path.size() - 1);
        ordered.add(name);
    }

    private Node scenario(String name) {
        return Objects.requireNonNull(scenarios.get(name));
    }
}
