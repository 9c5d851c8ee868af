package headroom.report.page;

import static headroom.report.page.Html.percent;

import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Bars.Bar;
import headroom.report.exhibit.Bars.Kind;
import headroom.report.exhibit.Bars.Part;
import headroom.report.exhibit.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Level bars: each a strip of SVG between its label and its figure, which wrap as text does. */
final class BarsDrawing {
    private static final int OPEN = 12;
    private static final int MOST = 60;

    private final Html html;
    private final Bars bars;
    private final List<Bar> drawn;
    private final Scale figures;
    private final Scale scale;
    private final Map<String, Integer> inks;
    private final Legend legend = new Legend();

    private BarsDrawing(Html html, Bars bars, Palette palette) {
        this.html = html;
        this.bars = bars;
        drawn = bars.bars().stream().limit(MOST).toList();
        figures = Scale.fromZero(
                bars.axis(),
                DoubleStream.concat(
                        drawn.stream().flatMapToDouble(this::ends),
                        bars.markers().stream().mapToDouble(Layer.Marker::x)));
        scale = bars.kind() == Kind.SHARES
                ? Scale.fromZero(
                        Axis.of(bars.axis().label() + ", in shares", Unit.PERCENT)
                                .upTo(1),
                        DoubleStream.concat(
                                DoubleStream.of(1),
                                drawn.stream().flatMapToDouble(bar -> ends(bar).map(end -> end / whole(bar)))))
                : figures;
        inks = palette.inks(largestNames());
    }

    static void write(Html html, Bars bars, Palette palette) {
        Frame.write(
                html,
                bars.title(),
                bars.note(),
                !bars.bars().isEmpty(),
                () -> new BarsDrawing(html, bars, palette).draw());
    }

    /** The names that take most room, in the order given. */
    private List<String> largestNames() {
        Map<String, Double> sizes = new LinkedHashMap<>();
        drawn.forEach(bar ->
                known(bar).forEach(part -> sizes.merge(part.name(), Math.abs(part.value()) / whole(bar), Double::sum)));
        Set<String> largest = sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(Palette.INKS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return sizes.keySet().stream().filter(largest::contains).toList();
    }

    private void draw() {
        int open = drawn.size() <= OPEN + 2 ? drawn.size() : OPEN;
        rows(drawn.subList(0, open));
        if (open < drawn.size()) {
            int rest = bars.bars().size() - open;
            html.open("details")
                    .element(
                            "summary",
                            bars.bars().size() > MOST
                                    ? "The next " + (MOST - open) + " of " + rest + " more"
                                    : rest + " more");
            rows(drawn.subList(open, drawn.size()));
            html.close("details");
        }
        bars.markers()
                .forEach(marker ->
                        legend.add(marker.name() + ": " + scale.write(marker.x()), Palette.GREY, Legend.Sample.LEVEL));
        legend.write(html);
    }

    private void rows(List<Bar> rows) {
        html.open("div", "class", "bars");
        for (Bar bar : rows) {
            List<Part> parts = merged(bar);
            html.element("span", bar.label(), "class", "name");
            html.open(
                    "svg",
                    "role",
                    "img",
                    "aria-label",
                    parts.stream().map(part -> words(bar, part)).collect(Collectors.joining("; ")));
            scale.ticks().forEach(tick -> upright(tick.value() == 0 ? "zero" : "grid", tick.value()));
            parts(bar, parts);
            if (ends(bar).anyMatch(end -> scale.share(end / whole(bar)) > 1.001 || end == Double.POSITIVE_INFINITY)) {
                html.shape("use", "href", "#endless", "class", "endless", "x", "100%", "y", "50%");
            }
            bars.markers().stream()
                    .filter(marker -> scale.holds(marker.x()))
                    .forEach(marker -> upright("level c" + Palette.GREY, marker.x()));
            html.close("svg").element("span", total(bar), "class", "sum");
        }
        html.open("svg", "class", "ticks", "aria-hidden", true);
        scale.writeBelow(html, "-3");
        html.close("svg").element("p", scale.title(), "class", "axis below").close("div");
    }

    private void parts(Bar bar, List<Part> parts) {
        boolean stacked = bars.kind() != Kind.DIVERGING;
        double[] reached = new double[2];
        // Alternatives on one side of zero overlap, so the longest is drawn first.
        for (Part part : stacked
                ? parts
                : parts.stream()
                        .sorted(Comparator.comparingDouble(one -> -Math.abs(one.value())))
                        .toList()) {
            int side = part.value() < 0 ? 0 : 1;
            double from = stacked ? reached[side] : 0;
            reached[side] = from + (Double.isInfinite(part.value()) ? part.value() : part.value() / whole(bar));
            double start = scale.within(Math.min(from, reached[side]));
            double width = scale.within(Math.max(from, reached[side])) - start;
            int ink = inks.getOrDefault(part.name(), Palette.GREY);
            legend.add(ink == Palette.GREY ? "others" : part.name(), ink, Legend.Sample.BLOCK);
            if (width > 0) {
                html.tipped(
                        "rect",
                        List.of(bar.label(), words(bar, part)),
                        "class",
                        "p" + ink,
                        "x",
                        percent(start),
                        "width",
                        percent(width),
                        "y",
                        "50%",
                        "height",
                        18);
            }
        }
    }

    private void upright(String kind, double value) {
        String at = percent(scale.share(value));
        html.shape("line", "class", kind, "x1", at, "x2", at, "y2", "100%");
    }

    /** The parts that have an ink, then the rest as one on each side of zero. */
    private List<Part> merged(Bar bar) {
        if (bars.kind() == Kind.DIVERGING) {
            return known(bar);
        }
        List<Part> parts = new ArrayList<>();
        known(bar).stream().filter(part -> inks.containsKey(part.name())).forEach(parts::add);
        known(bar).stream()
                .filter(part -> !inks.containsKey(part.name()))
                .collect(Collectors.partitioningBy(part -> part.value() < 0))
                .values()
                .forEach(rest -> {
                    if (rest.size() > 1) {
                        parts.add(new Part(
                                rest.size() + " others",
                                rest.stream().mapToDouble(Part::value).sum()));
                    } else {
                        parts.addAll(rest);
                    }
                });
        return parts;
    }

    private String words(Bar bar, Part part) {
        double share = part.value() / whole(bar);
        return (part.name().isEmpty() ? "" : part.name() + ": ")
                + figures.write(part.value())
                + (bars.kind() == Kind.SHARES && share != 0 && Double.isFinite(share)
                        ? " (" + scale.write(share) + ")"
                        : "");
    }

    private String total(Bar bar) {
        if (known(bar).isEmpty()) {
            return bar.parts().isEmpty() ? "" : figures.write(Double.NaN);
        }
        return bars.kind() == Kind.DIVERGING
                ? values(bar).sorted().mapToObj(figures::write).collect(Collectors.joining(" / "))
                : figures.write(values(bar).sum());
    }

    /** What a bar's parts are divided by. */
    private double whole(Bar bar) {
        double sum = bars.kind() == Kind.SHARES
                ? values(bar).filter(value -> value > 0).sum()
                : 1;
        return sum > 0 ? sum : 1;
    }

    private DoubleStream ends(Bar bar) {
        return bars.kind() == Kind.DIVERGING
                ? values(bar)
                : DoubleStream.of(
                        values(bar).filter(value -> value < 0).sum(),
                        values(bar).filter(value -> value > 0).sum());
    }

    private static DoubleStream values(Bar bar) {
        return bar.parts().stream().mapToDouble(Part::value).filter(value -> !Double.isNaN(value));
    }

    private static List<Part> known(Bar bar) {
        return bar.parts().stream().filter(part -> !Double.isNaN(part.value())).toList();
    }
}
