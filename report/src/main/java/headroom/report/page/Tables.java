package headroom.report.page;

import headroom.report.document.Block;
import headroom.report.document.Cell;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that scrolls in its own frame. One too wide for paper is cut into pieces that repeat its first column. */
final class Tables {
    private static final int MOST_COLUMNS = 13;
    private static final int PIECE = 10;
    private static final int MOST_OPEN_ROWS = 30;
    private static final int LONGEST_UNBROKEN = 24;

    private Tables() {}

    static void write(Html html, Block.Table table) {
        int columns = table.columns().size();
        if (columns == 0 || table.rows().isEmpty()) {
            return;
        }
        if (columns <= MOST_COLUMNS) {
            piece(html, table, IntStream.range(0, columns).boxed().toList(), table.rows());
            return;
        }
        int names = table.numeric(1) ? 1 : 2;
        for (int first = names; first < columns; first += PIECE) {
            List<Integer> own = IntStream.range(first, Math.min(columns, first + PIECE))
                    .boxed()
                    .toList();
            List<List<Cell>> filled = table.rows().stream()
                    .filter(row -> own.stream()
                            .anyMatch(column -> !row.get(column).display().isEmpty()))
                    .toList();
            piece(
                    html,
                    table,
                    Stream.concat(IntStream.range(0, names).boxed(), own.stream())
                            .toList(),
                    filled);
        }
    }

    /** Rows and cells have no end tags, which HTML allows and which would be a third of a large table. */
    private static void piece(Html html, Block.Table table, List<Integer> columns, List<List<Cell>> rows) {
        boolean tall = rows.size() > MOST_OPEN_ROWS;
        String name =
                table.key() + table.scenario().map(scenario -> ": " + scenario).orElse("");
        html.open("div", "class", tall ? "table tall" : "table", "role", "group", "aria-label", name, "tabindex", 0);
        html.open(
                "table",
                "data-key",
                table.key(),
                "data-scenario",
                table.scenario().orElse(""));
        html.open("thead").open("tr");
        List<Boolean> numeric = columns.stream().map(table::numeric).toList();
        for (int at = 0; at < columns.size(); at++) {
            html.open("th", "scope", "col", "class", numeric.get(at) ? "" : "t")
                    .text(table.columns().get(columns.get(at)).heading());
        }
        html.open("tbody");
        for (List<Cell> row : rows) {
            html.own("\n<tr>");
            for (int at = 0; at < columns.size(); at++) {
                String text = row.get(columns.get(at)).display();
                String key = table.columns().get(columns.get(at)).key();
                html.open("td", "class", kind(key, text, numeric.get(at))).text(text);
            }
        }
        html.close("table").close("div");
        html.optional("p", tall ? rows.size() + " rows" : "", "class", "note rows")
                .own("\n");
    }

    private static String kind(String column, String text, boolean numeric) {
        if (column.equals("result") && (text.equals("ok") || text.equalsIgnoreCase("fail"))) {
            return text.equals("ok") ? "t good" : "t bad";
        }
        return text.length() > LONGEST_UNBROKEN ? "t prose" : numeric ? "" : "t";
    }
}
