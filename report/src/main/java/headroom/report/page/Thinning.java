package headroom.report.page;

import headroom.report.exhibit.Layer.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Leaves out points that a screen could not tell apart, and never a peak or an outlier. */
final class Thinning {
    private Thinning() {}

    /** The first, lowest, highest and last point of each column of a line, and a gap in it. */
    static List<Point> line(List<Point> points, Scale x, int columns) {
        if (points.size() <= 4 * columns) {
            return points;
        }
        List<Point> kept = new ArrayList<>();
        int first = 0;
        while (first < points.size()) {
            int column = cell(x, points.get(first).x(), columns);
            int low = first;
            int high = first;
            int gap = first;
            int end = first;
            for (; end < points.size() && cell(x, points.get(end).x(), columns) == column; end++) {
                double y = points.get(end).y();
                if (Double.isNaN(y)) {
                    gap = end;
                } else {
                    low = y >= points.get(low).y() ? low : end;
                    high = y <= points.get(high).y() ? high : end;
                }
            }
            IntStream.of(first, low, high, gap, end - 1).sorted().distinct().forEach(at -> kept.add(points.get(at)));
            first = end;
        }
        return kept;
    }

    /** One point from each cell of the finest grid that leaves no more than {@code most}. */
    static List<Point> cloud(List<Point> points, Scale x, Scale y, int most) {
        List<Point> kept = points;
        for (int cells = 256; kept.size() > most && cells > 4; cells = cells * 3 / 4) {
            Set<Integer> taken = new HashSet<>();
            kept = new ArrayList<>();
            for (Point point : points) {
                if (taken.add(cell(x, point.x(), cells) * (cells + 1) + cell(y, point.y(), cells))) {
                    kept.add(point);
                }
            }
        }
        return kept;
    }

    static int cell(Scale scale, double value, int cells) {
        return (int) (scale.within(value) * cells);
    }
}
