package headroom.report.compare;

import headroom.solve.bounds.Bounds;
import java.util.List;

/**
 * A model over a range of one or two settings.
 *
 * @param settings as in {@code all.load}
 * @param points every combination of their values; the last setting runs fastest
 * @param unreached the combinations that have no point, since no population gives a target throughput there
 */
public record Sweep(List<String> settings, List<Limit> limits, List<Point> points, List<List<Value>> unreached) {
    public Sweep {
        settings = List.copyOf(settings);
        limits = List.copyOf(limits);
        points = List.copyOf(points);
        unreached = List.copyOf(unreached);
    }

    public Sweep(List<String> settings, List<Limit> limits, List<Point> points) {
        this(settings, limits, points, List.of());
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
        return unreached.isEmpty()
                && points.stream().allMatch(point -> point.system().passed());
    }

    /** Such as "all.load=2 and db.servers=4". */
    public String place(Point point) {
        return place(point.values());
    }

    public String place(List<Value> values) {
        var words = new StringBuilder();
        for (int axis = 0; axis < settings.size(); axis++) {
            words.append(axis > 0 ? " and " : "")
                    .append(settings.get(axis))
                    .append('=')
                    .append(values.get(axis).text());
        }
        return words.toString();
    }
}
