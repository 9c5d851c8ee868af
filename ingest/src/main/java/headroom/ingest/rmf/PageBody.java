package headroom.ingest.rmf;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a page's labelled figures and tables into its interval. A table's columns carry over a page break. */
final class PageBody {
    private static final Pattern OTHER_DEVICES = Pattern.compile("OTHER +(\\S+) +DEVICES\\b.*?(?: ([-\\d.,]+)%?)?");
    private static final Pattern ADDRESS = Pattern.compile("\\p{XDigit}{1,5}");
    private static final Pattern SPACES = Pattern.compile(" +");

    private final Export export;
    private List<Label> columns = List.of();
    private String lastCell = "";

    PageBody(Export export) {
        this.export = export;
    }

    void read(Page page, Interval interval, boolean continues) {
        if (!continues) {
            columns = List.of();
        }
        long rowsBefore = export.rows();
        page.lines().forEach((number, line) -> {
            try {
                read(line, number, interval);
            } catch (BadValue e) {
                throw export.error(number, e);
            }
        });
        boolean mayBeBare = page.section() == Section.CHANNEL || page.section() == Section.OTHER || continues;
        if (!mayBeBare && export.rows() == rowsBefore) {
            throw export.error(
                    page.line(),
                    "this report has no figures under known labels, so it may be cut off. "
                            + "Export it again, with each table's headings on one line.");
        }
    }

    private void read(String line, long number, Interval interval) {
        Matcher others = OTHER_DEVICES.matcher(line);
        Optional<List<Label>> header = Label.header(line);
        // A channel's type and a list of channels are one cell each.
        List<String> cells = SPACES.splitAsStream(
                        line.replaceAll(" +MPX", "-MPX").replaceAll(", +", ","))
                .toList();
        if (others.matches()) {
            interval.otherDevices = Optional.of(otherDevices(others));
            export.useRow();
        } else if (header.isPresent()) {
            columns = header.get();
            lastCell = "";
        } else if (isRow(cells)) {
            add(row(cells, number), interval);
            export.useRow();
        } else {
            interval.inThousands |= line.contains("IN THOUSANDS");
            Stream.of(Fact.values()).forEach(fact -> fact.in(line).ifPresent(value -> add(fact, value, interval)));
        }
    }

    /** A row has an address or a number in the column that names it; damaged ones must not pass for notes. */
    private boolean isRow(List<String> cells) {
        int key = Stream.of(Label.DEVICE, Label.GROUP, Label.CHANNEL, Label.LOGICAL_CHANNEL)
                .mapToInt(columns::indexOf)
                .filter(position -> position >= 0)
                .findFirst()
                .orElse(-1);
        if (key < 0) {
            return false;
        }
        String name = cells.get(cells.size() == columns.size() ? key : 0);
        return ADDRESS.matcher(name).matches() && (cells.size() == columns.size() || !name.matches("[A-F]{3,}"));
    }

    private Row row(List<String> cells, long number) {
        if (cells.size() != columns.size()) {
            throw new BadValue("the row has " + cells.size() + " values for " + columns.size()
                    + " columns, so it may be cut off. Complete it, with N/A for a value that is missing.");
        }
        if (export.endsInside(number) && Numbers.lostDecimals(cells.get(cells.size() - 1), lastCell)) {
            throw new BadValue("the file is cut off in this row's last value. Export it again.");
        }
        lastCell = cells.get(cells.size() - 1);
        Map<Label, Row.Cell> byLabel = new EnumMap<>(Label.class);
        for (int i = 0; i < cells.size(); i++) {
            byLabel.put(columns.get(i), new Row.Cell(cells.get(i), number));
        }
        return new Row(export, byLabel);
    }

    private static void add(Row row, Interval interval) {
        if (row.has(Label.GROUP)) {
            Map<String, Row> periods =
                    interval.groups.computeIfAbsent(row.text(Label.GROUP), group -> new LinkedHashMap<>());
            join(periods, row.has(Label.PERIOD) ? row.text(Label.PERIOD) : PerformanceGroups.ALL, row);
        } else if (row.has(Label.DEVICE)) {
            join(interval.devices, row.text(Label.DEVICE), row);
        } else if (row.has(Label.CHANNEL)) {
            join(interval.channels, row.text(Label.CHANNEL), row);
        } else {
            join(interval.logicalChannels, row.text(Label.LOGICAL_CHANNEL), row);
        }
    }

    private static void join(Map<String, Row> rows, String name, Row row) {
        Row known = rows.putIfAbsent(name, row);
        if (known != null) {
            row.cells().forEach((label, cell) -> {
                Row.Cell before = known.cells().putIfAbsent(label, cell);
                if (before != null && label != Label.UNKNOWN && !before.text().equals(cell.text())) {
                    throw new BadValue("line " + before.line() + " gives another " + label.text()
                            + " for this row in the same interval. Give each interval its own TIME.");
                }
            });
        }
    }

    private void add(Fact fact, double value, Interval interval) {
        Double before = interval.facts.put(fact, value);
        if (before != null && before != value) {
            throw new BadValue("this interval already has another " + fact.label + ". Give one for all processors.");
        }
        if (fact == Fact.WAIT_PERCENTAGE && value > 100) {
            throw new BadValue(fact.label + " is " + Numbers.show(value) + ", which is above 100%. Correct it.");
        }
        if ((fact == Fact.PROCESSORS && value < 1) || (fact == Fact.SPEED_FACTOR && value == 0)) {
            throw new BadValue(fact.label + " cannot be " + Numbers.show(value) + ". Correct or remove it.");
        }
        export.useRow();
    }

    private static Interval.OtherDevices otherDevices(Matcher line) {
        double count = Numbers.POINT.parse(line.group(1), "the number of devices");
        double percent = Numbers.POINT.parse(Objects.requireNonNullElse(line.group(2), ""), "their sum of % DEV BUSY");
        if (count < 1 || percent > 100 * count) {
            throw new BadValue("these devices have a utilization above 100%. Correct their number or their sum.");
        }
        return new Interval.OtherDevices((int) count, percent / 100);
    }
}
