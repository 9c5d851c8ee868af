package headroom.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns. Where it is too wide, the widest columns of text wrap; figures never do. */
final class TextTable {
    private static final String GAP = "  ";
    private static final int NARROWEST = 6;

    private final Block.Table table;
    private final List<Boolean> numeric;
    private final List<List<String>> rows;
    private final List<Integer> widths = new ArrayList<>();

    TextTable(Block.Table table) {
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
        var text = new StringBuilder(lines(
                table.columns().stream()
                        .map(column -> Terminal.safe(column.heading()))
                        .toList(),
                true));
        text.append(lines(widths.stream().map("-"::repeat).toList(), false));
        rows.forEach(row -> text.append(lines(row, false)));
        return text.toString();
    }

    private void narrow() {
        int excess = widths.stream().mapToInt(width -> width + GAP.length()).sum() - GAP.length() - Terminal.WIDTH;
        for (; excess > 0; excess--) {
            IntStream.range(0, widths.size())
                    .filter(column -> !numeric.get(column) && widths.get(column) > NARROWEST)
                    .boxed()
                    .max(Comparator.comparing(widths::get))
                    .ifPresent(widest -> widths.set(widest, widths.get(widest) - 1));
        }
    }

    /** One row, on as many lines as its cells need. Headings stand on the last of them. */
    private String lines(List<String> cells, boolean fromBottom) {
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
                parts.add(numeric.get(column) ? padding + part : part + padding);
            }
            text.append(String.join(GAP, parts).stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
