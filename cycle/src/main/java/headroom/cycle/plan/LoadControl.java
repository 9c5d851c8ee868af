package headroom.cycle.plan;

import headroom.report.compare.LoadRule;
import headroom.solve.Solution;
import headroom.solve.model.Domain;
import headroom.solve.model.Lifetime;
import headroom.solve.model.Memory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The best limit on a memory that pages, and those of the knee, L = S and 50% rules (Denning et al. 1976). */
final class LoadControl {
    private LoadControl() {}

    /** Empty unless all classes share one lifetime curve, a device serves the faults, and the load fits at some limit. */
    static List<LoadRule> rules(Domain domain, List<Integer> limits, IntFunction<Solution> at) {
        Memory memory = domain.memory();
        Memory.Paging paging = memory.paging().orElse(null);
        if (paging == null || paging.lifetime().isEmpty() || !paging.lifetimes().isEmpty()) {
            return List.of();
        }
        List<Map.Entry<String, Double>> devices = paging.service().entrySet().stream()
                .filter(one -> one.getValue() > 0 && !memory.processors().containsKey(one.getKey()))
                .toList();
        if (devices.isEmpty()
                || limits.stream().allMatch(n -> at.apply(n).saturation().isPresent())) {
            return List.of();
        }
        Lifetime curve = paging.lifetime().get();
        double speed = memory.processors().values().stream()
                .mapToDouble(one -> one)
                .average()
                .orElse(1);
        double service = devices.stream().mapToDouble(Map.Entry::getValue).sum();
        IntToDoubleFunction share = n -> memory.available() / (n + paging.others());
        IntToDoubleFunction lifetime = n -> curve.seconds(share.applyAsDouble(n)) / speed;
        IntToDoubleFunction throughput = n ->
                domain.classes().stream().mapToDouble(at.apply(n)::throughput).sum();
        IntToDoubleFunction busy = n -> devices.stream()
                .mapToDouble(one -> at.apply(n).utilization(one.getKey()))
                .max()
                .orElseThrow();
        // An open class has the same throughput at every limit that fits, so the fewest waiting or in memory decides.
        IntToDoubleFunction present = n -> at.apply(n).domain(domain.name()).mpl()
                + at.apply(n).domain(domain.name()).queued();
        double most =
                limits.stream().mapToDouble(throughput::applyAsDouble).max().orElseThrow();
        List<Integer> fastest = limits.stream()
                .filter(n -> throughput.applyAsDouble(n) >= most * (1 - 1e-6))
                .toList();
        var chosen = new ArrayList<Map.Entry<String, Integer>>();
        chosen.add(Map.entry("best", least(fastest, present)));
        if (!(curve instanceof Lifetime.Power)) {
            chosen.add(Map.entry("knee", least(limits, n -> share.applyAsDouble(n) / lifetime.applyAsDouble(n))));
        }
        chosen.add(Map.entry("L = S", least(limits, n -> Math.abs(Math.log(lifetime.applyAsDouble(n) / service)))));
        chosen.add(Map.entry("50%", least(limits, n -> Math.abs(busy.applyAsDouble(n) - 0.5))));
        return chosen.stream()
                .map(one -> new LoadRule(
                        one.getKey(),
                        one.getValue(),
                        throughput.applyAsDouble(one.getValue()),
                        lifetime.applyAsDouble(one.getValue()),
                        busy.applyAsDouble(one.getValue())))
                .toList();
    }

    private static int least(List<Integer> limits, IntToDoubleFunction cost) {
        return Collections.min(limits, Comparator.comparingDouble(cost::applyAsDouble));
    }
}
