package headroom.report.cycle;

import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Draft;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.Units;
import headroom.report.compare.Check;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Interval;
import headroom.report.compare.Measure;
import headroom.report.compare.Original;
import headroom.report.compare.Validation;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Measured against modelled, interval by interval. */
final class FitPlots {
    private record Solved(Interval interval, Evaluation system) {}

    private FitPlots() {}

    static List<Plot> of(List<Interval> intervals, Original original, Validation validation) {
        List<Solved> solved = intervals.parallelStream()
                .map(one -> new Solved(
                        one, new Evaluation(Draft.of(one.model()), QuickSolver.solve(one.model()), List.of())))
                .toList();
        List<String> classes = Foremost.classes(original.model(), original.solution(), List.of(), Foremost.LINES);
        List<String> centers = Foremost.centers(original.solution(), List.of(), Foremost.LINES);
        List<Plot> plots = new ArrayList<>();
        for (Measure measure : List.of(Measure.UTILIZATION, Measure.RESPONSE, Measure.THROUGHPUT)) {
            // An open class's throughput is given to the model, so it would only lie on the diagonal.
            List<Check> checks = validation.rows().stream()
                    .filter(row -> row.measure() == measure && !row.input())
                    .filter(row -> (measure == Measure.UTILIZATION ? centers : classes).contains(row.subject()))
                    .toList();
            for (List<Check> group :
                    Foremost.byScale(checks, row -> measure == Measure.UTILIZATION ? 1 : row.measured())) {
                plot(measure, group, solved, plots.isEmpty()).ifPresent(plots::add);
            }
        }
        return plots;
    }

    private static Optional<Plot> plot(Measure measure, List<Check> checks, List<Solved> solved, boolean explained) {
        List<Layer.Series> series = checks.stream()
                .map(check -> new Layer.Series(
                        check.subject(),
                        Layer.Style.POINTS,
                        solved.stream()
                                .flatMap(one -> point(one, measure, check.subject()))
                                .toList()))
                .toList();
        double highest = series.stream()
                .flatMap(one -> one.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (highest == 0) {
            return Optional.empty();
        }
        double tolerance = checks.get(0).tolerance();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Band(
                        "within " + Unit.TOLERANCE.of(tolerance).display(),
                        List.of(
                                new Layer.Spread(0, 0, 0),
                                new Layer.Spread(
                                        highest, Math.max(0, 1 - tolerance) * highest, (1 + tolerance) * highest))),
                new Layer.Series(
                        "equal",
                        Layer.Style.DASHED,
                        List.of(new Layer.Point(0, 0), new Layer.Point(highest, highest)))));
        layers.addAll(series);
        Unit unit = Units.of(measure);
        return Optional.of(new Plot(
                Curves.title(measure, checks.stream().map(Check::subject).toList()) + ", modelled against measured",
                explained
                        ? "Each point is a steady interval, and the model under that interval's load. The model was built"
                                + " from these intervals, and short ones scatter by chance."
                        : "",
                Axis.of("Measured", unit),
                Axis.of("Modelled", unit).upTo(highest),
                layers));
    }

    private static Stream<Layer.Point> point(Solved one, Measure measure, String subject) {
        double modelled = one.system().value(measure, subject).orElse(Double.NaN);
        return one.interval().measured(measure, subject).stream()
                .filter(measured -> measured > 0)
                .mapToObj(measured ->
                        new Layer.Point(measured, modelled, one.interval().period()));
    }
}
