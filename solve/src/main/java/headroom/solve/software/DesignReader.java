package headroom.solve.software;

import static headroom.solve.software.ExecutionGraph.named;
import static headroom.solve.software.ExecutionGraph.section;

import headroom.solve.file.Node;
import headroom.solve.software.Design.Cost;
import headroom.solve.software.Design.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a model file's {@code software}: CRYSTAL's modules, workloads and configuration (section 14.4.1). */
public final class DesignReader {
    private static final int MOST_MODULES = 1000;

    private final Node software;
    private final Map<String, Node> modules;
    private final Map<String, Node> processors;

    private DesignReader(Node software) {
        this.software = software.only("mips", "devices", "files", "modules", "workloads", "goals", "estimate");
        this.modules = software.get("modules").fields();
        if (modules.size() > MOST_MODULES) {
            throw software.get("modules").error("a design may have " + MOST_MODULES + " modules at most. Merge some.");
        }
        modules.values().forEach(new ExecutionGraph(modules, Estimate.AVERAGE)::check);
        Node mips = software.get("mips");
        this.processors = mips.isMap() ? mips.fields() : Map.of("cpu", mips);
    }

    public static Design read(Node software) {
        return new DesignReader(software).design();
    }

    /** The estimate whose demands the model takes. */
    public static Estimate chosen(Node software) {
        return software.find("estimate")
                .map(word ->
                        Estimate.valueOf(word.word("best", "average", "worst").toUpperCase(Locale.ROOT)))
                .orElse(Estimate.AVERAGE);
    }

    private Design design() {
        List<Cost> costs = new ArrayList<>();
        var unused = new ArrayList<>(modules.keySet());
        for (Estimate estimate : Estimate.values()) {
            var graph = new ExecutionGraph(modules, estimate);
            // A module that no workload runs is checked too.
            modules.forEach((name, module) -> own(graph, estimate, "", name, 1));
            modules.forEach(graph::runs);
            software.get("workloads").fields().forEach((workload, entry) -> {
                Map<String, Double> called = graph.runs(entry.text(), entry);
                called.forEach((module, runs) -> costs.addAll(own(graph, estimate, workload, module, runs)));
                unused.removeAll(called.keySet());
            });
        }
        if (costs.stream().anyMatch(cost -> !Double.isFinite(cost.seconds()))) {
            throw software.get("modules")
                    .error("the loops multiply to more than a number can hold. Check their counts.");
        }
        Map<String, Double> goals = new LinkedHashMap<>();
        section(software, "goals").forEach((workload, goal) -> {
            named("workload", workload, software.get("workloads").fields(), goal);
            goals.put(workload, goal.duration());
        });
        return new Design(costs, goals, unused);
    }

    private List<Cost> own(ExecutionGraph graph, Estimate estimate, String workload, String name, double runs) {
        Node module = named("module", name, modules, software);
        List<Cost> costs = new ArrayList<>();
        module.find("instructions").ifPresent(count -> {
            String processor = processor(module);
            Node mips = named(
                    "processor", processor, processors, module.find("processor").orElse(module));
            if (mips.number() == 0) {
                throw mips.error("a processor's speed must be above 0.");
            }
            double instructions = runs * graph.amount(count);
            costs.add(new Cost(
                    estimate, workload, name, processor, runs, instructions, instructions / (mips.number() * 1e6)));
        });
        section(module, "io").forEach((file, count) -> {
            Node place = named("file", file, section(software, "files"), count);
            Node access = named("device", place.text(), section(software, "devices"), place);
            if (processors.containsKey(place.text())) {
                throw access.error("a processor has this name too. Give the device another.");
            }
            double accesses = runs * graph.amount(count);
            costs.add(new Cost(estimate, workload, name, place.text(), runs, accesses, accesses * access.duration()));
        });
        return costs;
    }

    private String processor(Node module) {
        return module.find("processor").map(Node::text).orElseGet(() -> {
            if (processors.size() != 1) {
                throw module.error("there are several processors, so name this module's with `processor`.");
            }
            return processors.keySet().iterator().next();
        });
    }
}
