package headroom.ingest.csv;

import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Quantity;
import headroom.ingest.text.Table;
import headroom.ingest.text.Times;
import headroom.ingest.text.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gathers the cells of a measurement CSV by column, so that the wide and the long form become the same thing. */
final class Sheet {
    private static final Pattern BLANK = Pattern.compile("(?i)|-|–|—|#?n/?a|null|none|undefined|nan");

    /** A thousand years; it keeps every time in the range that a double resolves and a calendar can show. */
    private static final double LONGEST_SECONDS = 3e10;

    private static final double SHORTEST_SECONDS = 1e-3;

    private final Reading reading;
    private final Layout layout;
    private final Numbers numbers;
    private final Map<Column, List<Cell>> columns = new LinkedHashMap<>();
    private final Map<List<Object>, Column> byMeaning = new HashMap<>();
    private final Map<Integer, Column> wide = new LinkedHashMap<>();
    private final Map<String, Optional<Column>> longForm = new LinkedHashMap<>();

    Sheet(Reading reading, Table table) {
        this.reading = reading;
        layout = Layout.of(table.firstRow(), reading.options());
        numbers = table.numbers();
        try {
            layout.others().forEach(position -> addWideColumn(position, table.line()));
        } catch (BadValue e) {
            throw reading.export().error(table.line(), e);
        }
    }

    Map<Column, List<Cell>> columns() {
        if (columns.isEmpty() && !longForm.isEmpty()) {
            throw new BadValue("no series names a metric. " + Mapping.advice(longForm.keySet()));
        }
        return columns;
    }

    void add(List<String> row, long line) {
        double time = layout.time() < 0 ? Double.NaN : time(row);
        double seconds = layout.seconds() < 0 ? Double.NaN : seconds(row.get(layout.seconds()));
        if (!layout.isLong()) {
            wide.forEach((position, column) ->
                    cellsOf(column).add(new Cell(line, time, seconds, value(column, row.get(position)))));
            reading.export().useRow();
            return;
        }
        String unit = layout.unit() < 0 || row.get(layout.unit()).isEmpty() ? "" : " (" + row.get(layout.unit()) + ")";
        String written = (layout.name() < 0 ? "" : row.get(layout.name()) + " ") + row.get(layout.metric()) + unit;
        Optional<Column> column =
                Reading.named(longForm, written, () -> column(Header.of(written, reading.options()), line));
        if (column.isEmpty()) {
            reading.export().skip("unknown metric");
            return;
        }
        cellsOf(column.get()).add(new Cell(line, time, seconds, value(column.get(), row.get(layout.value()))));
        reading.export().useRow();
    }

    private void addWideColumn(int position, long line) {
        Header header = layout.headers().get(position);
        if (layout.isLong()) {
            reading.export()
                    .notice(
                            "unknown-column",
                            line,
                            "the column " + Names.quote(header.written())
                                    + " is left out: the long form has time, name, metric and value.");
            return;
        }
        column(header, line).ifPresent(column -> {
            Column same = byMeaning.get(meaning(column));
            if (same != null) {
                throw new BadValue(
                        same.quoted() + " and " + column.quoted() + " are the same column. Remove or rename one.");
            }
            cellsOf(column);
            wide.put(position, column);
        });
    }

    private Optional<Column> column(Header header, long line) {
        Optional<Column> column = Column.of(header);
        column.ifPresentOrElse(Column::checkUnit, () -> UnknownColumns.report(header, reading.export(), line));
        return column;
    }

    private List<Cell> cellsOf(Column column) {
        List<Cell> cells = columns.get(column);
        return cells != null
                ? cells
                : columns.computeIfAbsent(
                        byMeaning.computeIfAbsent(meaning(column), key -> column), first -> new ArrayList<>());
    }

    private static List<Object> meaning(Column column) {
        return List.of(Names.key(column.name()), column.metric());
    }

    private Optional<Column.Value> value(Column column, String cell) {
        return BLANK.matcher(cell).matches() ? Optional.empty() : Optional.of(column.parse(cell, numbers));
    }

    private double time(List<String> row) {
        String text = (layout.date() < 0 ? "" : row.get(layout.date()) + " ") + row.get(layout.time());
        String unit = layout.headers().get(layout.time()).unit();
        // "time (UTC)" states the zone of the column.
        boolean utc = unit.matches("(?i)utc|gmt")
                && text.matches("(?i).*:\\d\\d([.,]\\d+)?( ?[AP]M)?")
                && !text.matches(".*:.*[-+].*");
        double time = reading.times().parse(utc ? text + " UTC" : text);
        if (reading.times().clock() != Times.Clock.ELAPSED) {
            return time;
        }
        return numbers.parse(text, "time") * Units.seconds(unit).orElse(1);
    }

    private double seconds(String cell) {
        Quantity quantity = Quantity.of(cell);
        String unit = quantity.unit().isEmpty()
                ? layout.headers().get(layout.seconds()).unit()
                : quantity.unit();
        double seconds = numbers.parse(quantity.number(), "seconds")
                * (unit.isEmpty() ? 1 : Units.seconds(unit).orElse(0));
        if (seconds < SHORTEST_SECONDS || seconds > LONGEST_SECONDS) {
            throw new BadValue("seconds is " + Names.quote(cell) + ". Give the interval's length, above zero.");
        }
        return seconds;
    }
}
