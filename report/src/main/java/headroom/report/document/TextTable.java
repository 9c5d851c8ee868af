package headroom.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns. Where it is too wide, the widest columns of text wrap; figures never do. */
final class TextTable {
    private static final String GAP = "  ";
    private static final int NARROWEST = 6;

    /** The keys of the columns that say how full something is. */
    private static final List<String> SHARES = List.of("utilization", "full");

    private static final int LONGEST_BAR = 20;
    private static final int SHORTEST_BAR = 10;

    /** A bar's gap and its two ends. */
    private static final int AROUND_BAR = GAP.length() + 2;

    private final Block.Table table;
    private final Look look;
    private final List<Boolean> numeric;
    private final List<List<String>> rows;
    private final List<Integer> widths = new ArrayList<>();

    TextTable(Block.Table table, Look look) {
        this.look = look;
        this.table = table;
        this.numeric = IntStream.range(0, table.columns().size())
                .mapToObj(table::numeric)
                .toList();
        this.rows = table.rows().stream()
                .map(row ->
                        row.stream().map(cell -> Terminal.safe(cell.display())).toList())
                .toList();
        for (int column = 0; column < numeric.size(); column++) {
            int at = column;
            Stream<String> headingWords = Pattern.compile(" ")
                    .splitAsStream(Terminal.safe(table.columns().get(at).heading()));
            widths.add(Stream.concat(headingWords, rows.stream().map(row -> row.get(at)))
                    .mapToInt(String::length)
                    .max()
                    .orElse(1));
        }
        narrow();
    }

    String render() {
        if (rows.isEmpty()) {
            return "";
        }
        List<String> headings = table.columns().stream()
                .map(column -> Terminal.safe(column.heading()))
                .toList();
        var text = new StringBuilder(lines(headings, true, column -> Ink.STRONG, ""));
        text.append(lines(widths.stream().map("-"::repeat).toList(), false, column -> Ink.FAINT, ""));
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            text.append(lines(
                    cells,
                    false,
                    column -> ink(column, cells.get(column)),
                    bar(table.rows().get(row))));
        }
        return text.toString();
    }

    /** Only columns of our own words are coloured, so a class named FAIL is not. */
    private Ink ink(int column, String cell) {
        return switch (table.columns().get(column).key()) {
            case "result", "metToday" ->
                switch (cell) {
                    case "ok", "yes" -> Ink.GOOD;
                    case "miss" -> Ink.CAUTION;
                    case "FAIL", "NO" -> Ink.BAD;
                    default -> Ink.NONE;
                };
            case "note" -> cell.startsWith("SATURATED") || cell.startsWith("BROKEN") ? Ink.BAD : Ink.NONE;
            default -> Ink.NONE;
        };
    }

    /** The row's utilization, for a reader at a terminal and where there is room. */
    private String bar(List<Cell> row) {
        int length = Math.min(LONGEST_BAR, Terminal.WIDTH - width() - AROUND_BAR);
        if (look.terminal() && length >= SHORTEST_BAR) {
            for (int column = 0; column < row.size(); column++) {
                if (SHARES.contains(table.columns().get(column).key())
                        && row.get(column) instanceof Cell.Figure busy
                        && Double.isFinite(busy.value())) {
                    return GAP + TextBar.of(busy.value(), length, look);
                }
            }
        }
        return "";
    }

    private int width() {
        return widths.stream().mapToInt(width -> width + GAP.length()).sum() - GAP.length();
    }

    private void narrow() {
        for (int excess = width() - Terminal.WIDTH; excess > 0; excess--) {
            IntStream.range(0, widths.size())
                    .filter(column -> !numeric.get(column) && widths.get(column) > NARROWEST)
                    .boxed()
                    .max(Comparator.comparing(widths::get))
                    .ifPresent(widest -> widths.set(widest, widths.get(widest) - 1));
        }
    }

    /** One row, on as many lines as its cells need. Headings stand on the last of them. */
    private String lines(List<String> cells, boolean fromBottom, IntFunction<Ink> inks, String bar) {
        List<List<String>> wrapped = new ArrayList<>();
        int height = 0;
        for (String cell : cells) {
            List<String> lines = Terminal.wrap(cell, widths.get(wrapped.size()));
            wrapped.add(lines);
            height = Math.max(height, lines.size());
        }
        var text = new StringBuilder();
        for (int line = 0; line < height; line++) {
            List<String> parts = new ArrayList<>();
            for (int column = 0; column < cells.size(); column++) {
                List<String> cell = wrapped.get(column);
                int index = fromBottom ? line - (height - cell.size()) : line;
                String part = index >= 0 && index < cell.size() ? cell.get(index) : "";
                String padding = " ".repeat(widths.get(column) - part.length());
                String painted = look.paint(inks.apply(column), part);
                parts.add(numeric.get(column) ? padding + painted : painted + padding);
            }
            text.append((String.join(GAP, parts) + (line == 0 ? bar : "")).stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }
}
