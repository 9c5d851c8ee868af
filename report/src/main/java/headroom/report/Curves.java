package headroom.report;

import headroom.report.compare.Limit;
import headroom.report.compare.Measure;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.solve.Solution;
import headroom.solve.bounds.Bounds;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The titles, axes and layers that plots of a measure have in common. */
public final class Curves {
    private Curves() {}

    public static String name(Measure measure) {
        return switch (measure) {
            case THROUGHPUT -> "Throughput";
            case RESPONSE -> "Response time";
            case UTILIZATION -> "Utilization";
            case QUEUE -> "Queue length";
            case MPL -> "Requests in progress";
            case WAIT -> "Wait for admission";
            case P50, P90, P95, P99 -> measure.word() + " response time";
        };
    }

    /** A lone subject is named in the title; several have a legend. */
    public static String title(Measure measure, List<String> subjects) {
        return name(measure) + (subjects.size() == 1 ? " of " + subjects.get(0) : "");
    }

    public static Axis.Quantity axis(Measure measure) {
        Axis.Quantity axis = Axis.of(name(measure), Units.of(measure));
        return measure == Measure.UTILIZATION ? axis.upTo(1) : axis;
    }

    public static <T> Layer.Series series(
            String name, Layer.Style style, List<T> values, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Layer.Series(
                name,
                style,
                values.stream()
                        .map(value -> new Layer.Point(x.applyAsDouble(value), y.applyAsDouble(value)))
                        .toList());
    }

    /** A level line for each limit on this measure of these subjects. */
    public static List<Layer.Level> limits(
            List<Limit> limits, Measure measure, List<String> subjects, Solution solution) {
        return limits.stream()
                .filter(limit -> limit.measure() == measure
                        && limit.appliesTo(solution)
                        && subjects.contains(limit.subjectIn(solution)))
                .map(limit -> new Layer.Level(
                        subjects.size() == 1 ? "limit" : "limit on " + limit.subjectIn(solution), limit.bound()))
                .distinct()
                .toList();
    }

    /** The tightest proven bounds on a class's throughput or response time, the lower first; none on any other measure. */
    public static <T> List<Layer.Series> bounds(
            Measure measure, String name, List<T> values, ToDoubleFunction<T> x, Function<T, Bounds> bounds) {
        if (measure != Measure.THROUGHPUT && measure != Measure.RESPONSE) {
            return List.of();
        }
        Function<T, Optional<Bounds.Range>> range =
                value -> Optional.ofNullable(bounds.apply(value).classes().get(name))
                        .map(own -> own.balanced().orElse(own.asymptotic()))
                        .map(envelope -> measure == Measure.THROUGHPUT ? envelope.throughput() : envelope.response());
        return Stream.<Function<Bounds.Range, Double>>of(Bounds.Range::low, Bounds.Range::high)
                .map(end -> series(
                        "bounds",
                        Layer.Style.DASHED,
                        values,
                        x,
                        value -> range.apply(value).map(end).orElse(Double.NaN)))
                .filter(line -> line.points().stream().anyMatch(point -> point.y() > 0 && Double.isFinite(point.y())))
                .distinct()
                .toList();
    }
}
