package headroom.report.plan;

import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Measure;
import headroom.report.compare.Sweep;
import headroom.report.compare.Sweep.Point;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.solve.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A sweep as curves: one for each class or center or, with two settings, for each value of the one with fewer. */
final class SweepPlots {
    private final Sweep sweep;
    private final int along;
    private final List<Point> points;
    private final Evaluation busiest;

    SweepPlots(Sweep sweep) {
        this.sweep = sweep;
        this.along = sweep.settings().size() > 1
                        && values(sweep, 1).size() > values(sweep, 0).size()
                ? 1
                : 0;
        this.points = sweep.points().stream()
                .sorted(Comparator.comparingDouble(this::x))
                .toList();
        this.busiest = Collections.max(points, Comparator.comparingDouble(point -> fullest(point.system())))
                .system();
    }

    /** Response times come first. */
    List<Plot> plots() {
        boolean grid = sweep.settings().size() > 1;
        List<String> classes = Foremost.classes(
                busiest.draft().model(), busiest.solution(), sweep.limits(), grid ? Foremost.PLOTS : Foremost.LINES);
        List<String> centers = Foremost.centers(busiest.solution(), sweep.limits(), grid ? 2 : Foremost.LINES);
        List<Plot> plots = new ArrayList<>(plots(Measure.RESPONSE, classes));
        sweep.limits().stream()
                .filter(limit -> limit.measure().isPercentile() && limit.appliesTo(busiest.solution()))
                .limit(Foremost.PLOTS)
                .forEach(limit -> plots.add(plot(limit.measure(), List.of(limit.subjectIn(busiest.solution())))));
        plots.addAll(plots(Measure.THROUGHPUT, classes));
        plots.addAll(plots(Measure.UTILIZATION, centers));
        return plots;
    }

    private List<Plot> plots(Measure measure, List<String> subjects) {
        List<List<String>> groups = sweep.settings().size() > 1
                ? subjects.stream().map(List::of).toList()
                : Foremost.byScale(subjects, subject -> measure == Measure.UTILIZATION ? 1 : highest(measure, subject));
        return groups.stream().map(group -> plot(measure, group)).toList();
    }

    private Plot plot(Measure measure, List<String> subjects) {
        List<Layer> layers = new ArrayList<>();
        String note = "";
        if (sweep.settings().size() > 1) {
            int across = 1 - along;
            List<Sweep.Value> all = values(sweep, across);
            List<Sweep.Value> shown = Foremost.spaced(all, Foremost.LINES + 1);
            for (Sweep.Value value : shown) {
                layers.add(line(
                        sweep.settings().get(across) + "=" + value.text(),
                        points.stream()
                                .filter(point -> point.values().get(across).equals(value))
                                .toList(),
                        point -> value(point, measure, subjects.get(0))));
            }
            note = shown.size() < all.size() ? shown.size() + " of the " + all.size() + " values are drawn." : "";
        } else {
            subjects.forEach(subject -> layers.add(line(subject, points, point -> value(point, measure, subject))));
            if (subjects.size() == 1) {
                layers.addAll(Curves.bounds(measure, subjects.get(0), points, this::x, Point::bounds));
            }
        }
        layers.addAll(Curves.limits(sweep.limits(), measure, subjects, busiest.solution()));
        String setting = sweep.settings().get(along);
        return new Plot(
                Curves.title(measure, subjects) + " against " + setting,
                note,
                Axis.of(setting, unit(setting)),
                Curves.axis(measure),
                layers);
    }

    private Layer line(String name, List<Point> some, ToDoubleFunction<Point> y) {
        return Curves.series(name, Layer.Style.LINE, some, this::x, y);
    }

    private double x(Point point) {
        return point.values().get(along).amount();
    }

    private double highest(Measure measure, String subject) {
        return points.stream()
                .mapToDouble(point -> value(point, measure, subject))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double value(Point point, Measure measure, String subject) {
        return point.system().value(measure, subject).orElse(Double.NaN);
    }

    private static double fullest(Evaluation system) {
        return system.solution().centers().values().stream()
                .mapToDouble(Solution.CenterResult::utilization)
                .sum();
    }

    private static List<Sweep.Value> values(Sweep sweep, int axis) {
        return sweep.points().stream()
                .map(point -> point.values().get(axis))
                .distinct()
                .toList();
    }

    private static Unit unit(String setting) {
        return switch (setting.substring(setting.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "think", "demand" -> Unit.SECONDS;
            case "rate", "throughput" -> Unit.RATE;
            default -> Unit.PLAIN;
        };
    }
}
