package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Derives the centers of a proposed system from its modules and configuration (Lazowska et al., chapter 14). */
final class SoftwareKeys {
    private static final int DEEPEST = 100;
    private static final String PROCESSOR = "cpu";

    private final Node software;
    private final String estimate;
    private final Map<String, Map<String, Double>> known = new HashMap<>();
    private final Map<String, Integer> heights = new HashMap<>();
    private final Set<String> callers = new LinkedHashSet<>();

    private SoftwareKeys(Node software) {
        this.software = software.only("mips", "devices", "files", "modules", "workloads", "estimate");
        estimate = software.find("estimate")
                .map(n -> n.word("best", "average", "worst"))
                .orElse("average");
    }

    /** Each center as a model file would state it. */
    static Map<String, Node> centers(Node root) {
        var reader = new SoftwareKeys(root.get("software"));
        reader.software.get("modules").fields().values().forEach(reader::check);
        root.refuse("centers", "the centers are derived from software. Remove one of the two.");
        reader.software.get("modules").fields().forEach(reader::demands);
        Node workloads = reader.software.get("workloads");
        Set<String> classes = root.get("classes").fields().keySet();
        workloads.only(classes.toArray(String[]::new));
        var rows = new LinkedHashMap<String, String>();
        for (String name : classes) {
            Node entry = workloads.get(name);
            String key = "'" + name.replace("'", "''") + "': ";
            reader.demands(entry.text(), entry)
                    .forEach((center, seconds) -> rows.merge(center, key + seconds, (a, b) -> a + ", " + b));
        }
        var centers = new LinkedHashMap<String, Node>();
        rows.forEach((center, row) -> centers.put(center, Node.parse(workloads.where(), "demand: {" + row + "}")));
        return centers;
    }

    /** Seconds at each center for one execution of a module, with all that it calls. */
    private Map<String, Double> demands(String name, Node mention) {
        Map<String, Double> done = known.get(name);
        if (done != null) {
            return done;
        }
        Node module = software.get("modules")
                .find(name)
                .orElseThrow(() -> mention.error("there is no module " + quoted(name) + ". Add it to modules."));
        if (!callers.add(name)) {
            throw mention.error(quoted(name) + " calls itself. State the recursion as a number of calls.");
        }
        refuseDepth(callers.size(), mention);
        double mips = software.get("mips").number();
        if (mips <= 0) {
            throw software.get("mips").error("the processor's speed must be above 0.");
        }
        var total = new LinkedHashMap<String, Double>();
        total.put(PROCESSOR, module.find("instructions").map(this::amount).orElse(0.0) / (mips * 1e6));
        section(module, "io").forEach((file, count) -> {
            String device = software.get("files").get(file).text();
            Node access = software.get("devices").get(device);
            if (device.equals(PROCESSOR)) {
                throw access.error("cpu is the processor's name. Give the device another.");
            }
            total.merge(device, amount(count) * access.duration(), Double::sum);
        });
        section(module, "calls").forEach((callee, count) -> call(name, callee, count, amount(count), total));
        module.find("branch").ifPresent(branch -> {
            if (Math.abs(branch.fields().values().stream()
                                    .mapToDouble(Node::fraction)
                                    .sum()
                            - 1)
                    > 1e-6) {
                throw branch.error("the chances of this branch must add up to 100%.");
            }
            branch.fields().forEach((callee, chance) -> call(name, callee, chance, chance.fraction(), total));
        });
        callers.remove(name);
        known.put(name, total);
        return total;
    }

    private void check(Node module) {
        module.only("instructions", "io", "calls", "branch");
        module.find("instructions").ifPresent(this::amount);
        section(module, "io").values().forEach(this::amount);
        section(module, "calls").values().forEach(this::amount);
    }

    private void call(String caller, String callee, Node mention, double times, Map<String, Double> total) {
        demands(callee, mention).forEach((center, seconds) -> total.merge(center, times * seconds, Double::sum));
        refuseDepth(heights.merge(caller, heights.getOrDefault(callee, 1) + 1, Math::max), mention);
    }

    private static void refuseDepth(int depth, Node mention) {
        if (depth > DEEPEST) {
            throw mention.error("modules are nested more than " + DEEPEST + " deep. Merge some.");
        }
    }

    private double amount(Node node) {
        boolean range = node.isMap();
        if (range) {
            node.only("best", "average", "worst");
        }
        double best = (range ? node.get("best") : node).number();
        double average = (range ? node.get("average") : node).number();
        double worst = (range ? node.get("worst") : node).number();
        if (best < 0 || best > average || average > worst) {
            throw node.error("an amount must be 0 or more, and must not fall from best to average to worst.");
        }
        return range ? node.get(estimate).number() : average;
    }

    private static Map<String, Node> section(Node module, String key) {
        return module.find(key).map(Node::fields).orElse(Map.of());
    }
}
