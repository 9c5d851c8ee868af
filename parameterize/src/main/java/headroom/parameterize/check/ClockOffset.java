package headroom.parameterize.check;

import headroom.parameterize.Figures;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Finds a monitor whose clock is off: its busy time follows the requests better when it is moved in time. */
public final class ClockOffset {
    private static final int FEWEST_INTERVALS = 12;
    private static final int MOST_INTERVALS = 4000;
    private static final int MOST_LAG = 200;

    /** A shift must explain this much more of the variance in the changes from one interval to the next. */
    private static final double GAIN = 0.25;

    private ClockOffset() {}

    public static Optional<Warning> of(MeasuredSystem system) {
        List<Window> intervals =
                system.clock().intervals().stream().limit(MOST_INTERVALS).toList();
        Optional<MeasuredCenter> busiest = system.centers().stream()
                .max(Comparator.comparingDouble(
                        center -> center.utilization(system.clock()).orElse(0)));
        if (intervals.size() < FEWEST_INTERVALS || busiest.isEmpty()) {
            return Optional.empty();
        }
        // Changes, and not levels: any two series that both rise are alike at every lag.
        double[] busy =
                changes(intervals, interval -> busiest.get().busy(interval).orElse(0));
        double[] requests = changes(
                intervals,
                interval -> system.kinds().stream()
                        .mapToDouble(kind -> kind.throughput(interval))
                        .sum());
        int most = Math.min(MOST_LAG, busy.length / 3);
        int best = IntStream.rangeClosed(-most, most)
                .boxed()
                .max(Comparator.comparingDouble(lag -> likeness(busy, requests, lag)))
                .orElseThrow();
        double found = likeness(busy, requests, best);
        double interval = system.clock().seconds() / system.clock().spans().size();
        double response = new Work(
                        "all",
                        system.kinds().stream()
                                .flatMap(kind -> kind.parts().stream())
                                .toList())
                .response(system.clock())
                .orElse(0);

        // Work is done before its request ends, and the best of many lags is somewhat alike by chance.
        boolean real = Math.abs(best) * interval > 2 * response
                && found * Math.sqrt(busy.length - Math.abs(best)) > 4.5
                && found * found > Math.pow(likeness(busy, requests, 0), 2) + GAIN;
        if (best == 0 || !real) {
            return Optional.empty();
        }
        String file = String.valueOf(Path.of(busiest.get().files().get(0)).getFileName());
        return Optional.of(new Warning(
                "clock-offset",
                "The busy time of " + busiest.get().name() + " follows the requests best when it is moved by "
                        + Figures.seconds(Math.abs(best) * interval) + ", so the clock of " + file + " seems to be "
                        + (best > 0 ? "ahead" : "behind")
                        + ". That blurs the demands. Add `shift: {" + file + ": " + Math.round(-best * interval)
                        + "s}` to a study."));
    }

    private static double[] changes(List<Window> intervals, ToDoubleFunction<Window> level) {
        double[] levels = intervals.stream().mapToDouble(level).toArray();
        return IntStream.range(1, levels.length)
                .mapToDouble(i -> levels[i] - levels[i - 1])
                .toArray();
    }

    /** The correlation of the requests with the busy time so many intervals later; zero if there is none. */
    private static double likeness(double[] busy, double[] requests, int lag) {
        int length = busy.length - Math.abs(lag);
        int from = Math.max(0, lag);
        double correlation = new PearsonsCorrelation()
                .correlation(
                        Arrays.copyOfRange(busy, from, from + length),
                        Arrays.copyOfRange(requests, from - lag, from - lag + length));
        return correlation > 0 ? correlation : 0;
    }
}
