package headroom.report.page;

import headroom.report.exhibit.Layer.Point;
import headroom.report.exhibit.Layer.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** SVG paths in a box of 100 by 100, which the page stretches over a plot. */
record Trace(Scale x, Scale y) {
    /** Lines between the points, or steps. A point between gaps is a dot. */
    String line(List<Point> points, boolean steps) {
        var path = new StringBuilder();
        boolean joined = false;
        for (Point point : points) {
            if (joined && steps) {
                path.append('H').append(across(point.x()));
            }
            if (Double.isNaN(point.y())) {
                joined = false;
            } else if (joined) {
                path.append(steps ? "V" : "L" + across(point.x()) + " ").append(down(point.y()));
            } else {
                path.append('M').append(at(point.x(), point.y())).append("h0");
                joined = true;
            }
        }
        return path.toString();
    }

    String band(List<Spread> spreads) {
        var path = new StringBuilder();
        for (List<Spread> run : runs(
                spreads, one -> Double.isFinite(one.x()) && !Double.isNaN(one.low()) && !Double.isNaN(one.high()))) {
            path.append('M');
            run.forEach(spread -> path.append(at(spread.x(), spread.high())).append(' '));
            for (int at = run.size() - 1; at >= 0; at--) {
                path.append(at(run.get(at).x(), run.get(at).low())).append(' ');
            }
            path.append('Z');
        }
        return path.toString();
    }

    private static <T> List<List<T>> runs(List<T> values, Predicate<T> known) {
        List<List<T>> runs = new ArrayList<>();
        int first = 0;
        for (int end = 0; end <= values.size(); end++) {
            if (end == values.size() || !known.test(values.get(end))) {
                if (end > first) {
                    runs.add(values.subList(first, end));
                }
                first = end + 1;
            }
        }
        return runs;
    }

    private String at(double across, double up) {
        return across(across) + " " + down(up);
    }

    private String across(double value) {
        return Html.number(100 * Math.max(-1000, Math.min(1000, x.share(value))));
    }

    /** An infinite value lies well above the plot. Finite ones are cut only so far out that slopes stay true. */
    private String down(double value) {
        double reach = Double.isInfinite(value) ? 3 : 1000;
        return Html.number(100 * (1 - Math.max(-reach, Math.min(reach, y.share(value)))));
    }
}
