package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The average of one model's solutions at several populations, each weighted by the time spent there. */
final class Mixture {
    private final Map<String, FlowAverage> classes = new LinkedHashMap<>();
    private final Map<String, CenterSum> centers = new LinkedHashMap<>();
    private final Map<String, Warning> warningsByCode = new LinkedHashMap<>();
    private double seconds;

    /** The least exact of the solutions. Saturation does not depend on closed populations, so it has that of all. */
    private @Nullable Solution leastExact;

    void add(double weight, Solution solution) {
        seconds += weight;
        solution.classes()
                .forEach((name, result) -> classes.computeIfAbsent(name, unused -> new FlowAverage())
                        .add(weight, result.throughput(), result.response()));
        solution.centers()
                .forEach((name, result) ->
                        centers.computeIfAbsent(name, unused -> new CenterSum()).add(weight, result, solution));
        solution.warnings().forEach(warning -> warningsByCode.putIfAbsent(warning.code(), warning));
        if (leastExact == null || leastExact.method().exact()) {
            leastExact = solution;
        }
    }

    Solution solution() {
        Solution typical = Objects.requireNonNull(leastExact, "a mixture of nothing");
        var classResults = new LinkedHashMap<String, ClassResult>();
        classes.forEach((name, average) -> classResults.put(name, average.result()));
        var centerResults = new LinkedHashMap<String, CenterResult>();
        centers.forEach((name, sum) -> centerResults.put(name, sum.average(seconds)));
        return new Solution(
                typical.method(),
                classResults,
                centerResults,
                typical.saturation(),
                List.copyOf(warningsByCode.values()));
    }

    private static final class CenterSum {
        private final Map<String, ShareSum> shares = new LinkedHashMap<>();
        private double utilization;
        private double queue;

        void add(double weight, CenterResult result, Solution solution) {
            utilization += weight * result.utilization();
            queue += weight * result.queue();
            result.classes()
                    .forEach((name, share) -> shares.computeIfAbsent(name, unused -> new ShareSum())
                            .add(weight, share, solution.throughput(name)));
        }

        CenterResult average(double seconds) {
            var averages = new LinkedHashMap<String, Share>();
            shares.forEach((name, sum) -> averages.put(name, sum.average(seconds)));
            return new CenterResult(utilization / seconds, queue / seconds, averages);
        }
    }

    private static final class ShareSum {
        private final FlowAverage residence = new FlowAverage();
        private double utilization;
        private double queue;

        void add(double weight, Share share, double throughput) {
            utilization += weight * share.utilization();
            queue += weight * share.queue();
            residence.add(weight, throughput, share.residence());
        }

        Share average(double seconds) {
            return new Share(
                    utilization / seconds, queue / seconds, residence.result().response());
        }
    }
}
