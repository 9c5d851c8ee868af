package headroom.report.page;

import static headroom.report.page.Html.percent;

import headroom.report.exhibit.Layer;
import headroom.report.page.Legend.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What a plot's values are read against: the grid, marked stretches, and level and upright lines. */
record Guides(Html html, Scale x, Scale y, Legend legend) {
    /** The share of a plot's height that a line of text takes. */
    private static final double LINE = 0.07;

    private static final int LONGEST_LABEL = 28;
    private static final int MOST_LABELS = 4;

    void grid() {
        for (Scale.Tick tick : y.ticks()) {
            String at = percent(1 - y.share(tick.value()));
            html.shape("line", "class", tick.value() == 0 ? "zero" : "grid", "x2", "100%", "y1", at, "y2", at);
            html.element("text", tick.label(), "class", "y", "x", -7, "y", at, "dy", 4);
        }
        for (Scale.Tick tick : x.ticks()) {
            String at = percent(x.share(tick.value()));
            html.shape("line", "class", "zero", "x1", at, "x2", at, "y1", "100%", "y2", "102%");
        }
        x.writeBelow(html, "100%");
    }

    /** Stretches of one kind that a screen would show as touching are drawn as one. */
    void stretches(List<Layer.Stretch> stretches) {
        List<Layer.Stretch> joined = new ArrayList<>();
        for (Layer.Stretch next : stretches.stream()
                .sorted(Comparator.comparing(Layer.Stretch::leftOut).thenComparingDouble(Layer.Stretch::from))
                .toList()) {
            legend.add(next.name(), Palette.GREY, next.leftOut() ? Sample.HATCH : Sample.TINT);
            Layer.Stretch last = joined.isEmpty() ? next : joined.get(joined.size() - 1);
            if (!joined.isEmpty()
                    && last.leftOut() == next.leftOut()
                    && x.within(next.from()) - x.within(last.to()) < 0.001) {
                joined.set(
                        joined.size() - 1,
                        new Layer.Stretch(last.name(), last.from(), Math.max(last.to(), next.to()), last.leftOut()));
            } else {
                joined.add(next);
            }
        }
        for (Layer.Stretch stretch : joined) {
            double from = x.within(stretch.from());
            html.shape(
                    "rect",
                    "class",
                    stretch.leftOut() ? "hatch" : "tint",
                    "x",
                    percent(from),
                    "width",
                    percent(Math.max(0.002, x.within(stretch.to()) - from)),
                    "height",
                    "100%");
        }
    }

    /** A line is labelled where it lies if there is room, and otherwise in the legend. */
    void levels(List<Layer.Level> levels, Map<String, Integer> inks) {
        List<Double> labelled = new ArrayList<>();
        for (Layer.Level level : levels) {
            String words = level.name() + ": " + y.write(level.y());
            int ink = inks.getOrDefault(level.name(), Palette.GREY);
            if (!y.holds(level.y())) {
                legend.add(words + ", beyond the plot", ink, Sample.LEVEL);
                continue;
            }
            double down = 1 - y.share(level.y());
            html.tipped(
                    "line",
                    List.of(words),
                    "class",
                    "level c" + ink,
                    "x2",
                    "100%",
                    "y1",
                    percent(down),
                    "y2",
                    percent(down));
            if (level.name().length() <= LONGEST_LABEL
                    && labelled.stream().allMatch(other -> Math.abs(other - down) > LINE)) {
                labelled.add(down);
                html.element("text", level.name(), "class", "label", "x", 4, "y", percent(down), "dy", -4);
            } else {
                legend.add(words, ink, Sample.LEVEL);
            }
        }
    }

    /** Each label has a row of its own, since how wide it is depends on the screen. */
    void markers(List<Layer.Marker> markers) {
        int row = 0;
        for (Layer.Marker marker : markers) {
            if (!x.holds(marker.x())) {
                continue;
            }
            String words = marker.name() + ": " + x.write(marker.x());
            double share = x.share(marker.x());
            String at = percent(share);
            html.tipped("line", List.of(words), "class", "marker", "x1", at, "x2", at, "y2", "100%");
            if (row < MOST_LABELS && marker.name().length() <= LONGEST_LABEL) {
                boolean left = share > 0.55;
                html.element(
                        "text",
                        marker.name(),
                        "class",
                        left ? "label y" : "label",
                        "x",
                        at,
                        "dx",
                        left ? -4 : 4,
                        "y",
                        13 + 14 * row++);
            } else {
                legend.add(words, Palette.GREY, Sample.DASHED);
            }
        }
    }
}
