package headroom.solve.software;

import static headroom.solve.model.Names.quoted;

import headroom.solve.file.Node;
import headroom.solve.model.Names;
import headroom.solve.software.Design.Estimate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** How often each module runs, summed from the leaves up as ADEPT does (section 14.4.2). */
final class ExecutionGraph {
    private static final int DEEPEST = 100;

    private record Runs(Map<String, Double> byModule, int height) {}

    private final Map<String, Node> modules;
    private final Estimate estimate;
    private final Map<String, Runs> known = new HashMap<>();
    private final Set<String> callers = new HashSet<>();

    ExecutionGraph(Map<String, Node> modules, Estimate estimate) {
        this.modules = modules;
        this.estimate = estimate;
    }

    /** The mean runs of every module in one run of this one. */
    Map<String, Double> runs(String name, Node mention) {
        return visit(name, mention).byModule();
    }

    private Runs visit(String name, Node mention) {
        Runs done = known.get(name);
        if (done != null) {
            return done;
        }
        Node module = named("module", name, modules, mention);
        if (!callers.add(name)) {
            throw mention.error(quoted(name) + " calls itself. State the recursion as a number of calls.");
        }
        refuseDepth(callers.size(), mention);
        Map<String, Double> runs = new LinkedHashMap<>(Map.of(name, 1.0));
        int height = 1;
        for (String way : new String[] {"calls", "branch"}) {
            for (Map.Entry<String, Node> call : section(module, way).entrySet()) {
                double times = way.equals("calls")
                        ? amount(call.getValue())
                        : call.getValue().fraction();
                Runs below = visit(call.getKey(), call.getValue());
                below.byModule().forEach((callee, count) -> runs.merge(callee, times * count, Double::sum));
                height = Math.max(height, below.height() + 1);
                refuseDepth(height, call.getValue());
            }
        }
        module.find("branch").ifPresent(branch -> {
            if (Math.abs(branch.fields().values().stream()
                                    .mapToDouble(Node::fraction)
                                    .sum()
                            - 1)
                    > 1e-6) {
                throw branch.error("the chances of this branch must add up to 100%.");
            }
        });
        callers.remove(name);
        var found = new Runs(runs, height);
        known.put(name, found);
        return found;
    }

    void check(Node module) {
        module.only("instructions", "processor", "io", "calls", "branch");
        module.find("instructions").ifPresent(this::amount);
        section(module, "io").values().forEach(this::amount);
        section(module, "calls").values().forEach(this::amount);
    }

    /** A count, which may be written as three estimates. */
    double amount(Node node) {
        if (!node.isMap()) {
            return node.number();
        }
        node.only("best", "average", "worst");
        double average = node.get("average").number();
        double best = node.find("best").map(Node::number).orElse(average);
        double worst = node.find("worst").map(Node::number).orElse(average);
        if (best > average || average > worst) {
            throw node.error("a count must not fall from best to average to worst.");
        }
        return switch (estimate) {
            case BEST -> best;
            case AVERAGE -> average;
            case WORST -> worst;
        };
    }

    private static void refuseDepth(int depth, Node mention) {
        if (depth > DEEPEST) {
            throw mention.error("modules are nested more than " + DEEPEST + " deep. Merge some.");
        }
    }

    static Node named(String noun, String name, Map<String, Node> all, Node mention) {
        Node found = all.get(name);
        if (found == null) {
            throw mention.error("no " + noun + " is called " + quoted(name) + ". Add it under `software`."
                    + Names.suggestion(name, all.keySet()));
        }
        return found;
    }

    static Map<String, Node> section(Node node, String key) {
        return node.find(key).map(Node::fields).orElse(Map.of());
    }
}
