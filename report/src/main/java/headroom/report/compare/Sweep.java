package headroom.report.compare;

import headroom.solve.bounds.Bounds;
import java.util.List;

/**
 * A model over a range of one or two settings.
 *
 * @param settings as in {@code all.load}
 * @param points every combination of their values; the last setting runs fastest
 */
public record Sweep(List<String> settings, List<Limit> limits, List<Point> points) {
    public Sweep {
        settings = List.copyOf(settings);
        limits = List.copyOf(limits);
        points = List.copyOf(points);
    }

    /** A setting's value as it is written, and in seconds, per second or as a plain number. */
    public record Value(String text, double amount) {}

    /** {@code values} has one for each setting. */
    public record Point(List<Value> values, Evaluation system, Bounds bounds) {
        public Point {
            values = List.copyOf(values);
        }
    }

    public boolean passed() {
        return points.stream().allMatch(point -> point.system().passed());
    }

    /** Such as "all.load=2 and db.servers=4". */
    public String place(Point point) {
        var words = new StringBuilder();
        for (int axis = 0; axis < settings.size(); axis++) {
            words.append(axis > 0 ? " and " : "")
                    .append(settings.get(axis))
                    .append('=')
                    .append(point.values().get(axis).text());
        }
        return words.toString();
    }
}
