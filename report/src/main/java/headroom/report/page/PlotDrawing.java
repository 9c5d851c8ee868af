package headroom.report.page;

import static headroom.report.page.Html.percent;

import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Layer.Point;
import headroom.report.exhibit.Layer.Series;
import headroom.report.exhibit.Layer.Style;
import headroom.report.exhibit.Plot;
import headroom.report.page.Legend.Sample;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A plot in SVG. Places are per cents of its size and only the paths are stretched, so that text and marks keep their
 * size on any screen.
 */
final class PlotDrawing {
    private static final int COLUMNS = 400;
    private static final int MOST_MARKS = 600;

    private final Html html;
    private final Plot plot;
    private final Scale x;
    private final Scale y;
    private final List<Series> series;
    private final Map<String, Integer> inks;
    private final List<String> uninked;
    private final List<String> lines;
    private final Legend legend = new Legend();

    private PlotDrawing(Html html, Plot plot, Palette palette) {
        this.html = html;
        this.plot = plot;
        x = Scale.across(plot.x(), plot.layers().stream().flatMapToDouble(PlotDrawing::xs));
        y = Scale.fromZero(plot.y(), plot.layers().stream().flatMapToDouble(PlotDrawing::ys));
        series = layers(Series.class)
                .filter(one -> known(one).findAny().isPresent())
                .toList();
        List<String> names = series.stream()
                .filter(one -> one.style() != Style.DASHED)
                .map(Series::name)
                .distinct()
                .toList();
        inks = palette.inks(names);
        uninked = names.subList(inks.size(), names.size());
        lines = series.stream()
                .filter(one -> one.style() == Style.LINE || one.style() == Style.STEPS)
                .map(Series::name)
                .distinct()
                .toList();
    }

    /** Draws the plot, with a cursor that rests at {@code loads.get(start)} if there are loads. */
    static void write(Html html, Plot plot, Palette palette, List<Double> loads, int start) {
        boolean drawable =
                plot.layers().stream().flatMapToDouble(PlotDrawing::xs).anyMatch(Double::isFinite)
                        && plot.layers().stream()
                                .filter(layer -> !(layer instanceof Layer.Level))
                                .flatMapToDouble(PlotDrawing::ys)
                                .anyMatch(value -> !Double.isNaN(value));
        Frame.write(
                html,
                plot.title(),
                plot.note(),
                drawable,
                () -> new PlotDrawing(html, plot, palette).draw(loads, start));
    }

    private void draw(List<Double> loads, int start) {
        html.element("p", y.title(), "class", "axis").open("div", "class", "plot");
        html.open("svg", "role", "img", "aria-label", plot.title() + ": " + y.title() + " against " + x.title());
        var guides = new Guides(html, x, y, legend);
        guides.grid();
        // The box cuts off what runs off the plot, but not a line along its edge.
        html.open(
                "svg",
                "class",
                "paths",
                "y",
                "-1%",
                "height",
                "102%",
                "viewBox",
                "0 -1 100 102",
                "preserveAspectRatio",
                "none");
        layers(Layer.Band.class).forEach(this::band);
        series.stream().filter(one -> one.style() != Style.POINTS).forEach(this::line);
        html.close("svg");
        guides.stretches(layers(Layer.Stretch.class).toList());
        new Readings(plot.layers(), x, y).write(html);
        guides.levels(layers(Layer.Level.class).toList(), inks);
        guides.markers(layers(Layer.Marker.class).toList());
        if (!loads.isEmpty()) {
            List<String> stops =
                    loads.stream().map(load -> percent(x.within(load))).toList();
            html.shape(
                    "line",
                    "class",
                    "cursor",
                    "x1",
                    stops.get(start),
                    "x2",
                    stops.get(start),
                    "y2",
                    "100%",
                    "data-stops",
                    stops.stream().collect(Collectors.joining(" ")));
        }
        series.forEach(this::marks);
        html.close("svg").close("div").element("p", x.title(), "class", "axis below");
        legend.write(html);
    }

    private void band(Layer.Band band) {
        String path = new Trace(x, y).band(band.spreads());
        if (!path.isEmpty() && !uninked.contains(band.name())) {
            int ink = inks.getOrDefault(
                    lines.size() == 1 && !inks.containsKey(band.name()) ? lines.get(0) : band.name(), Palette.GREY);
            html.shape("path", "class", "band c" + ink, "d", path);
            legend.add(band.name(), ink, Sample.BAND);
        }
    }

    private void line(Series line) {
        boolean dashed = line.style() == Style.DASHED;
        boolean minor = uninked.contains(line.name());
        List<Point> placed = line.points().stream()
                .filter(point -> Double.isFinite(point.x()))
                .toList();
        List<Point> points = Thinning.line(placed, x, minor ? COLUMNS / 8 : COLUMNS);
        String kind = dashed ? "dashed" : minor || points.size() > 100 ? "line fine" : "line";
        html.shape(
                "path",
                "class",
                kind + " c" + ink(line),
                "d",
                new Trace(x, y).line(points, line.style() == Style.STEPS));
        legend.add(name(line), ink(line), dashed ? Sample.DASHED : Sample.LINE);
    }

    /** A series of points has a mark at each; a line has one at its end, so that colour is not all that tells it. */
    private void marks(Series one) {
        List<Point> points = known(one).filter(point -> x.holds(point.x())).toList();
        if (one.style() == Style.POINTS) {
            html.open("g", "class", "point c" + ink(one));
            long clouds = series.stream()
                    .filter(other -> other.style() == Style.POINTS)
                    .count();
            Thinning.cloud(points, x, y, (int) (MOST_MARKS / clouds)).forEach(point -> mark(one, point, ""));
            html.close("g");
            legend.add(name(one), ink(one), Sample.POINT);
        } else if (one.style() != Style.DASHED && inks.containsKey(one.name())) {
            List<Point> seen =
                    points.stream().filter(point -> y.holds(point.y())).toList();
            boolean hardlySeen =
                    one.style() == Style.STEPS ? seen.isEmpty() || one.points().size() < 2 : seen.size() < 2;
            if (!points.isEmpty() && (lines.size() > 1 || hardlySeen)) {
                mark(one, seen.isEmpty() ? points.get(0) : seen.get(seen.size() - 1), "end c" + ink(one));
                legend.add(one.name(), ink(one), Sample.LINE_END);
            }
        }
    }

    /** Where a point is last drawn: a last step holds until the point that ends it. */
    private double reach(Series of, Point point) {
        List<Point> all = of.points();
        int next = of.style() == Style.STEPS ? all.lastIndexOf(point) + 1 : all.size();
        return next < all.size() && x.holds(all.get(next).x()) ? all.get(next).x() : point.x();
    }

    private void mark(Series of, Point point, String kind) {
        List<String> tip = Stream.of(
                        of.name(),
                        point.label(),
                        plot.x().label() + ": " + x.write(point.x()),
                        plot.y().label() + ": " + y.write(point.y()))
                .filter(line -> !line.isEmpty())
                .toList();
        String shape = y.holds(point.y()) ? "#m" + ink(of) : "#beyond";
        html.tipped(
                "use",
                tip,
                "href",
                shape,
                "class",
                kind,
                "x",
                percent(x.share(reach(of, point))),
                "y",
                percent(1 - y.within(point.y())));
    }

    private int ink(Series one) {
        return inks.getOrDefault(one.name(), Palette.GREY);
    }

    private String name(Series one) {
        return uninked.size() > 1 && uninked.contains(one.name()) ? uninked.size() + " others" : one.name();
    }

    private <T extends Layer> Stream<T> layers(Class<T> kind) {
        return plot.layers().stream().filter(kind::isInstance).map(kind::cast);
    }

    private static Stream<Point> known(Series series) {
        return series.points().stream().filter(point -> Double.isFinite(point.x()) && !Double.isNaN(point.y()));
    }

    private static DoubleStream xs(Layer layer) {
        if (layer instanceof Layer.Stretch stretch) {
            return DoubleStream.of(stretch.from(), stretch.to());
        }
        if (layer instanceof Layer.Band band) {
            return band.spreads().stream().mapToDouble(Layer.Spread::x);
        }
        if (layer instanceof Series series) {
            return series.points().stream().mapToDouble(Point::x);
        }
        return layer instanceof Layer.Marker marker ? DoubleStream.of(marker.x()) : DoubleStream.empty();
    }

    private static DoubleStream ys(Layer layer) {
        if (layer instanceof Series series) {
            return known(series).mapToDouble(Point::y);
        }
        if (layer instanceof Layer.Band band) {
            return band.spreads().stream().flatMapToDouble(spread -> DoubleStream.of(spread.low(), spread.high()));
        }
        return layer instanceof Layer.Level level ? DoubleStream.of(level.y()) : DoubleStream.empty();
    }
}
