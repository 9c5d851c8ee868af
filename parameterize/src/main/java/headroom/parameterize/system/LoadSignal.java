package headroom.parameterize.system;

import headroom.parameterize.setup.ClassType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One class's offered load, interval by interval: its users, or its arrivals. It is kept as a square root, which gives
 * Poisson counts the same noise at every level, with running sums so that any stretch is judged at once.
 */
final class LoadSignal {
    /** Loads this close count as one level, however exactly they were measured. */
    private static final double LEAST_NOISE = 0.02;

    /** Loads this far apart are different levels, however often they alternate, unless counting explains it. */
    private static final double MOST_NOISE = 0.05;

    /** The median absolute difference of two normal values, in standard deviations. */
    private static final double MEDIAN_STEP = 0.954;

    private final double[] roots;
    private final double[] sums;
    private final double jitter;
    private final double countingNoise;

    private LoadSignal(double[] loads, double countingNoise) {
        this.roots = Arrays.stream(loads).map(Math::sqrt).toArray();
        this.countingNoise = countingNoise;
        this.sums = new double[roots.length + 1];
        for (int i = 0; i < roots.length; i++) {
            sums[i + 1] = sums[i] + roots[i];
        }
        double[] steps = IntStream.range(1, roots.length)
                .mapToDouble(i -> Math.abs(roots[i] - roots[i - 1]))
                .toArray();
        this.jitter = steps.length == 0 ? 0 : new Median().evaluate(steps) / MEDIAN_STEP;
    }

    static LoadSignal of(MeasuredClass measured, Window clock) {
        List<Window> intervals = clock.intervals();
        if (measured.type() != ClassType.TRANSACTION && !measured.users().isEmpty()) {
            return new LoadSignal(
                    intervals.stream()
                            .mapToDouble(w -> measured.users(w).orElse(0))
                            .toArray(),
                    0);
        }
        double seconds = clock.seconds() / intervals.size();
        return new LoadSignal(
                intervals.stream().mapToDouble(measured.whole()::throughput).toArray(), 0.5 / Math.sqrt(seconds));
    }

    /** The fall in chi-square from giving the two sides of {@code at} a level each. */
    double gain(int from, int at, int to) {
        double step = (mean(from, at) - mean(at, to)) / noise(from, to);
        return step * step * (at - from) * (to - at) / (to - from);
    }

    /** The load's change per interval as a fraction of its level; zero unless it stands out from the noise. */
    double trend(int from, int to) {
        var line = new SimpleRegression();
        for (int i = from; i < to; i++) {
            line.addData(i, roots[i]);
        }
        double slope = line.getSlope();
        double error =
                Math.max(line.getSlopeStdErr(), Math.min(jitter, countingNoise) / Math.sqrt(line.getXSumSquares()));
        return Math.abs(slope) > 4 * error ? 2 * slope / mean(from, to) : 0;
    }

    /** Whether the load is exactly constant from one interval to another, and something else at a third. */
    boolean departs(int interval, int from, int to) {
        IntPredicate same = i -> Math.abs(roots[i] - roots[from]) < 1e-9;
        return !same.test(interval) && IntStream.range(from, to).allMatch(same);
    }

    private double noise(int from, int to) {
        double half = mean(from, to) / 2;
        double most = Math.max(MOST_NOISE * half, 2 * countingNoise);
        return Math.max(Math.max(LEAST_NOISE * half, Math.min(jitter, most)), Double.MIN_NORMAL);
    }

    private double mean(int from, int to) {
        return (sums[to] - sums[from]) / (to - from);
    }
}
