package headroom.report.document;

import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.report.page.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A plot's curves and level lines in characters. Each curve has a mark of its own, so that it needs no colour. */
final class TextPlot {
    private static final int COLUMNS = 61;
    private static final int FEWEST_ROWS = 12;
    private static final String MARKS = "*o+x#@%&=~";
    private static final List<Ink> INKS = List.of(Ink.CYAN, Ink.MAGENTA, Ink.BLUE, Ink.NONE);

    private final Plot plot;
    private final Look look;
    private final List<Layer.Series> curves;
    private final List<Layer.Level> levels;
    private final Scale across;
    private final Scale up;

    /** From the bottom row to the top. */
    private final String[][] cells;

    TextPlot(Plot plot, Look look) {
        this.plot = plot;
        this.look = look;
        this.curves = curves(plot);
        this.levels = layers(plot, Layer.Level.class).toList();
        this.across = Scale.across(plot.x(), points(plot).mapToDouble(Layer.Point::x));
        this.up = Scale.fromZero(
                plot.y(),
                DoubleStream.concat(
                        points(plot).mapToDouble(Layer.Point::y),
                        levels.stream().mapToDouble(Layer.Level::y)));
        // Every tick falls on a row.
        int steps = Math.max(1, up.ticks().size() - 1);
        this.cells = new String[(FEWEST_ROWS + steps - 1) / steps * steps + 1][COLUMNS];
        Stream.of(cells).forEach(row -> Arrays.fill(row, " "));
        levels.forEach(level -> Arrays.fill(cells[row(level.y())], levelMark()));
        for (int curve = curves.size() - 1; curve >= 0; curve--) {
            draw(curves.get(curve).points(), curve);
        }
    }

    /** One point makes no curve. */
    static boolean canDraw(Plot plot) {
        return points(plot).mapToDouble(Layer.Point::x).distinct().count() > 1
                && points(plot).anyMatch(point -> Double.isFinite(point.y()));
    }

    String render() {
        String[] labels = new String[cells.length];
        Arrays.fill(labels, "");
        up.ticks().forEach(tick -> labels[row(tick.value())] = tick.label());
        int margin = Stream.of(labels).mapToInt(String::length).max().orElse(0) + 1;
        var text = new StringBuilder(Terminal.paragraph("", up.title()));
        for (int row = cells.length - 1; row >= 0; row--) {
            String axis = labels[row].isEmpty() ? look.glyph("│", "|") : look.glyph("┤", "+");
            text.append(" ".repeat(margin - 1 - labels[row].length()))
                    .append(labels[row])
                    .append(' ')
                    .append(look.paint(Ink.FAINT, axis))
                    .append(String.join("", cells[row]).stripTrailing())
                    .append('\n');
        }
        return text + levelAxis(margin) + "\n" + legend();
    }

    private String levelAxis(int margin) {
        var rule = new StringBuilder(look.glyph("─", "-").repeat(COLUMNS));
        var labels = new StringBuilder();
        for (Scale.Tick tick : across.ticks()) {
            int column = column(tick.value());
            rule.replace(column, column + 1, look.glyph("┬", "+"));
            int gap = margin + 1 + column - tick.label().length() / 2 - labels.length();
            if (gap > 0) {
                labels.append(" ".repeat(gap)).append(tick.label());
            }
        }
        int indent = Math.max(
                0, margin + 1 + (COLUMNS - Terminal.safe(across.title()).length()) / 2);
        return " ".repeat(margin) + look.paint(Ink.FAINT, look.glyph("└", "+") + rule) + "\n" + labels + "\n"
                + " ".repeat(indent) + Terminal.paragraph("", across.title());
    }

    private String legend() {
        List<String> entries = new ArrayList<>();
        for (int curve = 0; curve < curves.size(); curve++) {
            entries.add(look.paragraph(
                    ink(curve), MARKS.charAt(curve) + " ", curves.get(curve).name()));
        }
        levels.forEach(level -> entries.add(
                look.paragraph(Ink.CAUTION, look.glyph("╌ ", ". "), level.name() + ": " + up.write(level.y()))));
        if (points(plot).anyMatch(point -> point.y() == Double.POSITIVE_INFINITY)) {
            entries.add(look.paragraph(Ink.BAD, "^ ", "without bound"));
        }
        return String.join("", entries) + (plot.note().isEmpty() ? "" : Terminal.paragraph("", plot.note()));
    }

    /** Neighbours are joined by a straight line, with one mark in each column. */
    private void draw(List<Layer.Point> points, int curve) {
        String mark = look.paint(ink(curve), MARKS.substring(curve, curve + 1));
        for (int at = 0; at < points.size(); at++) {
            Layer.Point from = points.get(at);
            Layer.Point to = points.get(Math.min(at + 1, points.size() - 1));
            int first = column(from.x());
            int last = column(to.x());
            if (from.y() == Double.POSITIVE_INFINITY) {
                cells[cells.length - 1][first] = look.paint(Ink.BAD, "^");
            } else if (Double.isFinite(from.y())) {
                cells[row(from.y())][first] = mark;
                for (int column = first + 1; column < last && Double.isFinite(to.y()); column++) {
                    cells[row(from.y() + (to.y() - from.y()) * (column - first) / (last - first))][column] = mark;
                }
            }
        }
    }

    private String levelMark() {
        return look.paint(Ink.CAUTION, look.glyph("╌", "."));
    }

    private static Ink ink(int curve) {
        return INKS.get(curve % INKS.size());
    }

    private int row(double y) {
        return (int) Math.round(up.within(y) * (cells.length - 1));
    }

    private int column(double x) {
        return (int) Math.round(across.within(x) * (COLUMNS - 1));
    }

    /** Bounds and bands would crowd so few cells. */
    private static List<Layer.Series> curves(Plot plot) {
        return layers(plot, Layer.Series.class)
                .filter(series -> series.style() == Layer.Style.LINE)
                .limit(MARKS.length())
                .toList();
    }

    private static Stream<Layer.Point> points(Plot plot) {
        return curves(plot).stream().flatMap(curve -> curve.points().stream());
    }

    private static <T extends Layer> Stream<T> layers(Plot plot, Class<T> kind) {
        return plot.layers().stream().filter(kind::isInstance).map(kind::cast);
    }
}
