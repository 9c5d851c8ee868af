package headroom.parameterize.demand;

import headroom.ingest.Workload;
import headroom.parameterize.fit.Family;
import headroom.parameterize.fit.NormalEquations;
import headroom.parameterize.fit.RobustFit;
import headroom.parameterize.fit.Row;
import headroom.parameterize.fit.Unknown;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The regressions of section 12.5: a measured total, over many intervals, as each class's own count times a factor of
 * its own, plus causes whose factor all classes share. It serves for overhead, and for physical over logical I/O.
 */
final class Factors {
    private static final Family INTERVALS = new Family("intervals", 0.02, true);
    private static final int MOST_INTERVALS = 300;

    /** The chi-square that each further factor must explain: three standard deviations. */
    private static final double SIGNIFICANT = 9;

    /** Wide enough to leave the factors to the measurements wherever those can tell. */
    private static final double SPREAD = 10;

    private Factors() {}

    /**
     * Each kind's part in the total of a window. Empty if the intervals are too few or, unless forced, if one factor for
     * all explains them as well.
     */
    static Optional<ToDoubleBiFunction<Work, Window>> fit(
            List<Work> kinds,
            Window steady,
            ToDoubleBiFunction<Work, Window> count,
            List<Workload.Metric> causes,
            ToDoubleFunction<Window> total,
            boolean forced) {
        List<Window> intervals = steady.pieces(steady.seconds() / MOST_INTERVALS).stream()
                .filter(one -> !Double.isNaN(total.applyAsDouble(one)))
                .toList();
        double mean = intervals.stream().mapToDouble(total).average().orElse(0);
        if (intervals.size() < (forced ? kinds.size() : 2 * kinds.size() + 2) || !(mean > 0)) {
            return Optional.empty();
        }
        BiFunction<Work, Window, RealVector> terms = (kind, window) -> {
            var line = new ArrayRealVector(kinds.size() + causes.size());
            line.setEntry(kinds.indexOf(kind), count.applyAsDouble(kind, window));
            IntStream.range(0, causes.size())
                    .forEach(cause -> line.setEntry(
                            kinds.size() + cause,
                            kind.mean(causes.get(cause), window).orElse(0)));
            return line;
        };
        Function<Window, RealVector> sums = window -> kinds.stream()
                .map(kind -> terms.apply(kind, window))
                .reduce(RealVector::add)
                .orElseThrow();
        List<Row> rows = IntStream.range(0, intervals.size())
                .mapToObj(i -> new Row(
                        INTERVALS, i, sums.apply(intervals.get(i)), total.applyAsDouble(intervals.get(i)), mean))
                .toList();

        RealVector usual = sums.apply(steady);
        double common = mean / usual.getSubVector(0, kinds.size()).getL1Norm();
        List<Unknown> apart = new ArrayList<>();
        List<Unknown> alike = new ArrayList<>();
        for (int term = 0; term < usual.getDimension(); term++) {
            double expected = term < kinds.size() ? common : 0;
            apart.add(
                    usual.getEntry(term) > 0
                            ? new Unknown(expected, SPREAD * mean / usual.getEntry(term), 0)
                            : Unknown.fixed(expected));
            alike.add(Unknown.fixed(expected));
        }
        var fit = new RobustFit(rows, apart);
        NormalEquations equations = fit.equations(row -> true);
        long further = apart.stream().filter(unknown -> unknown.spread() > 0).count() - 1;
        if (!forced
                && equations.misfit(alike) - equations.misfit(apart) <= SIGNIFICANT * (double) Math.max(1, further)) {
            return Optional.empty();
        }
        RealVector factors = fit.values();
        return Optional.of((kind, window) -> terms.apply(kind, window).dotProduct(factors));
    }
}
