package headroom.ingest.metrics;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A step function that can be summed. Unlike a {@link Series} it tells two kinds of gap apart: where a series is
 * absent it adds nothing, and where it is unknown, as over a counter's reset, it makes the whole sum unknown.
 */
final class Steps {
    static final Steps NONE = new Steps(new double[0], new double[0]);

    private static final double ABSENT = Double.NEGATIVE_INFINITY;
    private static final double UNKNOWN = Double.NaN;

    /** Points this many usual steps apart have lost one between them. */
    private static final double GAP = 1.5;

    private final double[] bounds;
    private final double[] values;

    private Steps(double[] bounds, double[] values) {
        this.bounds = bounds;
        this.values = values;
    }

    /** A counter's increase a second. A gap may hide a reset, so none is bridged. Tells why a step is left out. */
    static Steps ofCounter(NavigableMap<Double, Double> points, Consumer<String> skip) {
        double[] times = unboxed(points.keySet());
        double[] counts = unboxed(points.values());
        double usual = usualStep(points).orElse(0);
        double[] rates = new double[Math.max(0, times.length - 1)];
        for (int i = 0; i < rates.length; i++) {
            double seconds = times[i + 1] - times[i];
            rates[i] = (counts[i + 1] - counts[i]) / seconds;
            if (seconds > GAP * usual) {
                skip.accept("gap");
                rates[i] = ABSENT;
            } else if (!(rates[i] >= 0)) {
                skip.accept(rates[i] < 0 ? "counter reset" : "not a number");
                rates[i] = UNKNOWN;
            }
        }
        return new Steps(times, rates);
    }

    /** Each value over the step that it ends. */
    static Steps ofGauge(NavigableMap<Double, Double> points, double step, Consumer<String> skip) {
        DoubleStream.Builder bounds = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double before = points.firstKey() - step;
        bounds.add(before);
        for (Map.Entry<Double, Double> point : points.entrySet()) {
            if (point.getKey() - before > GAP * step) {
                skip.accept("gap");
                bounds.add(point.getKey() - step);
                values.add(ABSENT);
            }
            if (point.getValue().isNaN()) {
                skip.accept("not a number");
            }
            before = point.getKey();
            bounds.add(before);
            values.add(point.getValue());
        }
        return new Steps(bounds.build().toArray(), values.build().toArray());
    }

    /** The median time between points. */
    static OptionalDouble usualStep(NavigableMap<Double, Double> points) {
        double[] times = unboxed(points.keySet());
        return IntStream.range(1, times.length)
                .mapToDouble(i -> Math.rint(1000 * (times[i] - times[i - 1])) / 1000)
                .sorted()
                .skip(Math.max(0, times.length - 2) / 2)
                .findFirst();
    }

    Steps plus(Steps other) {
        return join(other, (one, two) -> one == ABSENT ? two : two == ABSENT ? one : one + two);
    }

    /** These steps, absent wherever the other is present. */
    Steps outside(Steps other) {
        return join(other, (one, two) -> two == ABSENT ? one : ABSENT);
    }

    /** Changes the values that are known. */
    Steps map(DoubleUnaryOperator change) {
        return new Steps(
                bounds,
                DoubleStream.of(values)
                        .map(value -> Double.isFinite(value) ? change.applyAsDouble(value) : value)
                        .toArray());
    }

    /** Zero wherever these steps are present, in as few steps as can be. */
    Steps presence() {
        int[] changes = IntStream.range(0, bounds.length)
                .filter(i -> i == 0 || i == values.length || (values[i] == ABSENT) != (values[i - 1] == ABSENT))
                .toArray();
        return new Steps(
                IntStream.of(changes).mapToDouble(i -> bounds[i]).toArray(),
                IntStream.of(changes)
                        .filter(i -> i < values.length)
                        .mapToDouble(i -> values[i] == ABSENT ? ABSENT : 0)
                        .toArray());
    }

    /** Unknown where these steps are absent between their first and last. */
    Steps withGapsUnknown() {
        return new Steps(
                bounds,
                DoubleStream.of(values)
                        .map(value -> value == ABSENT ? UNKNOWN : value)
                        .toArray());
    }

    /**
     * No value above the limit. A query's step that is no multiple of the scrapes' gives some steps more than their
     * share of a counter, so the excess moves on to the next ones, which keeps the total.
     */
    Steps capped(double limit) {
        double[] capped = values.clone();
        double excess = 0;
        for (int i = 0; i < capped.length; i++) {
            double seconds = bounds[i + 1] - bounds[i];
            if (Double.isFinite(values[i])) {
                double owed = values[i] + excess / seconds;
                capped[i] = Math.min(limit, owed);
                excess = (owed - capped[i]) * seconds;
            } else {
                excess = 0;
            }
        }
        return new Steps(bounds, capped);
    }

    /** The value in the middle of the span; zero where absent, and NaN where unknown. */
    double in(Span span) {
        double value = at((span.start() + span.end()) / 2);
        return value == ABSENT ? 0 : value;
    }

    DoubleStream known() {
        return DoubleStream.of(values).filter(Double::isFinite);
    }

    void forEachKnown(ObjDoubleConsumer<Span> action) {
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                action.accept(new Span(bounds[i], bounds[i + 1]), values[i]);
            }
        }
    }

    Series series() {
        var series = new Series.Builder();
        forEachKnown((span, value) -> series.add(span.start(), span.end(), value));
        return series.build();
    }

    private Steps join(Steps other, DoubleBinaryOperator operator) {
        double[] both = Arrays.equals(bounds, other.bounds) ? bounds : union(bounds, other.bounds);
        double[] joined = new double[Math.max(0, both.length - 1)];
        Arrays.setAll(joined, i -> operator.applyAsDouble(at(both[i]), other.at(both[i])));
        return new Steps(both, joined);
    }

    private static double[] union(double[] one, double[] other) {
        double[] all = DoubleStream.concat(DoubleStream.of(one), DoubleStream.of(other))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] > all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
    }

    private double at(double time) {
        int found = Arrays.binarySearch(bounds, time);
        int step = found >= 0 ? found : -found - 2;
        return step >= 0 && step < values.length ? values[step] : ABSENT;
    }

    private static double[] unboxed(Collection<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
