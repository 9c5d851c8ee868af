package headroom.report.exhibit;

import java.util.List;

/** A part of a plot. A value that is not a number leaves a gap, and an infinite one runs off the plot. */
public sealed interface Layer {
    String name();

    /** Points in the order of x. */
    record Series(String name, Style style, List<Point> points) implements Layer {
        public Series {
            points = List.copyOf(points);
        }
    }

    enum Style {
        LINE,
        /** A thin dashed line, such as a bound. It is grey unless another layer has its name. */
        DASHED,
        /** Each value holds until the next point; a last point that is not a number ends the last step. */
        STEPS,
        /** Marks that are not joined, in any order. */
        POINTS
    }

    /** A point. Its label says what it is, where x does not, and may be empty. */
    record Point(double x, double y, String label) {
        public Point(double x, double y) {
            this(x, y, "");
        }
    }

    /** A shaded range, in the order of x. */
    record Band(String name, List<Spread> spreads) implements Layer {
        public Band {
            spreads = List.copyOf(spreads);
        }
    }

    record Spread(double x, double low, double high) {}

    /** A level line, such as a limit. */
    record Level(String name, double y) implements Layer {}

    /** An upright line, such as today's load. */
    record Marker(String name, double x) implements Layer {}

    /** A marked stretch of the x axis: tinted, or hatched if it is left out. */
    record Stretch(String name, double from, double to, boolean leftOut) implements Layer {}
}
