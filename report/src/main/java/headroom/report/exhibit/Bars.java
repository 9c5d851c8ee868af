package headroom.report.exhibit;

import java.util.List;

/**
 * Level bars, in the order given, so put the largest first: of many, the later ones are folded away. Negative parts
 * extend to the left of zero. Parts of one name share a colour, and of many names the smallest are merged.
 *
 * @param note how to read it, or nothing
 * @param markers lines across all bars, such as a limit
 */
public record Bars(String title, String note, Axis.Quantity axis, Kind kind, List<Bar> bars, List<Layer.Marker> markers)
        implements Exhibit {
    public Bars {
        bars = List.copyOf(bars);
        markers = List.copyOf(markers);
    }

    /** This exhibit, or none if it has no bar to show. */
    public List<Bars> unlessEmpty() {
        return bars.isEmpty() ? List.of() : List.of(this);
    }

    public enum Kind {
        /** The parts add up, and the bar is labelled with their sum. */
        STACKED,
        /** As stacked, but each bar fills the width: for sums of very different sizes. */
        SHARES,
        /** The parts are alternatives, and each starts at zero. */
        DIVERGING
    }

    public record Bar(String label, List<Part> parts) {
        public Bar {
            parts = List.copyOf(parts);
        }

        /** A bar of one piece. */
        public Bar(String label, double value) {
            this(label, List.of(new Part("", value)));
        }
    }

    public record Part(String name, double value) {}
}
