package headroom.solve.software;

import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What each workload of a proposed system needs, by each estimate.
 *
 * @param goals the mean response time that a class or kind of request must not exceed
 * @param unused the modules that no workload runs
 */
public record Design(List<Cost> costs, Map<String, Double> goals, List<String> unused) {
    private static final int MOST_NAMED = 5;

    public Design {
        costs = List.copyOf(costs);
        unused = List.copyOf(unused);
        goals = Collections.unmodifiableMap(new LinkedHashMap<>(goals));
    }

    public enum Estimate {
        BEST,
        AVERAGE,
        WORST;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A module's own work at one center in one request, without that of the modules it calls.
     *
     * @param runs how often the module runs in the request
     * @param amount the instructions or accesses in all those runs
     */
    public record Cost(
            Estimate estimate,
            String workload,
            String module,
            String center,
            double runs,
            double amount,
            double seconds) {}

    /** A forgotten call leaves work out, and makes every answer too good. */
    public List<Warning> warnings() {
        String named = unused.stream().limit(MOST_NAMED).map(Names::quoted).collect(Collectors.joining(", "));
        return unused.isEmpty()
                ? List.of()
                : List.of(
                        new Warning(
                                "unused-module",
                                "No workload runs " + named + (unused.size() > MOST_NAMED ? " and others" : "")
                                        + ", so the demands leave that work out. Add the missing calls, or remove those modules."));
    }

    /** The costliest first. */
    public List<Cost> costs(Estimate estimate) {
        return costs.stream()
                .filter(cost -> cost.estimate() == estimate)
                .sorted(Comparator.comparingDouble(Cost::seconds).reversed())
                .toList();
    }

    /** Seconds by center and then by workload. */
    public Map<String, Map<String, Double>> demands(Estimate estimate) {
        Map<String, Map<String, Double>> demands = new LinkedHashMap<>();
        costs.stream()
                .filter(cost -> cost.estimate() == estimate)
                .forEach(cost -> demands.computeIfAbsent(cost.center(), center -> new LinkedHashMap<>())
                        .merge(cost.workload(), cost.seconds(), Double::sum));
        return demands;
    }

    /** The design's model with the demands of this estimate. */
    public Model in(Model model, Estimate estimate) {
        Map<String, Map<String, Double>> demands = demands(estimate);
        return model.withCenters(model.centers().stream()
                .map(center -> center.withDemands(demands.getOrDefault(center.name(), center.demands())))
                .toList());
    }
}
