package headroom.parameterize.system;

import headroom.ingest.Resource;
import headroom.parameterize.Figures;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds the intervals in which a monitor had stopped measuring but went on reporting: a busy center that reads idle, or
 * repeats one value while the load moves.
 *
 * @param live the other intervals
 */
record DeadMonitors(Window live, List<Warning> warnings) {
    private static final int SHORTEST_FREEZE = 5;

    /** A center is expected to show work if it is usually this busy. */
    private static final double USUALLY_BUSY = 0.1;

    static DeadMonitors of(MeasuredSystem system) {
        List<Window> intervals = system.clock().intervals();
        double[] requests = intervals.stream()
                .mapToDouble(one -> system.kinds().stream()
                        .mapToDouble(kind -> kind.throughput(one))
                        .sum())
                .toArray();
        Set<Integer> dead = new HashSet<>();
        List<Warning> warnings = new ArrayList<>();
        for (MeasuredCenter center : system.centers()) {
            double overall = center.utilization(system.clock()).orElse(1);
            if (overall == 0
                    && center.is(Resource.Kind.CPU)
                    && center.parts().get(0).whole().isEmpty()) {
                warnings.add(warning(center, "reads idle throughout, so the model has no demand there"));
            } else if (overall >= USUALLY_BUSY / 2) {
                List<Integer> found = frozen(
                        intervals.stream()
                                .mapToDouble(one -> center.utilization(one).orElse(Double.NaN))
                                .toArray(),
                        requests);
                if (!found.isEmpty()) {
                    Window when =
                            Window.joining(found.stream().map(intervals::get).toList());
                    warnings.add(warning(
                            center,
                            "stands still for " + Figures.seconds(when.seconds()) + " in "
                                    + system.measurements().describe(when.extent()) + " while requests go on"
                                    + (found.size() < intervals.size() ? ". That time is left out" : "")));
                    dead.addAll(found);
                }
            }
        }
        List<Window> live = IntStream.range(0, intervals.size())
                .filter(i -> !dead.contains(i))
                .mapToObj(intervals::get)
                .toList();
        return new DeadMonitors(live.isEmpty() ? system.clock() : Window.joining(live), warnings);
    }

    private static List<Integer> frozen(double[] utilizations, double[] requests) {
        double usual = new Median()
                .evaluate(Arrays.stream(utilizations).filter(value -> value > 0).toArray());
        double usualRequests = new Median().evaluate(requests);
        List<Integer> found = new ArrayList<>();
        for (int from = 0; from < utilizations.length; ) {
            int to = from + 1;
            while (to < utilizations.length && utilizations[to] == utilizations[from]) {
                to++;
            }
            var load = Arrays.stream(requests, from, to).summaryStatistics();
            double level = utilizations[from];
            boolean silent =
                    level == 0 && to - from >= 2 && usual >= USUALLY_BUSY && load.getAverage() > usualRequests / 2;
            // A monitor that rounds to whole per cents would have to show a change of this size.
            boolean stuck =
                    to - from >= SHORTEST_FREEZE && level < 0.95 && level * (1 - load.getMin() / load.getMax()) > 0.04;
            if (silent || stuck) {
                IntStream.range(from, to).forEach(found::add);
            }
            from = to;
        }
        return found;
    }

    private static Warning warning(MeasuredCenter center, String what) {
        return new Warning(
                "dead-monitor",
                Figures.list(center.files()) + ": " + center.name() + " " + what
                        + ". Check that its monitor was running.");
    }
}
