package headroom.ingest.host;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The processor columns of vmstat's rows, found by name. A row without a timestamp lasts one unit of time. */
final class VmstatReport {
    /** Each of the six percentages is rounded. */
    private static final double ROUNDING = 5;

    private final Reading reading;
    private final Export export;
    private final Host host;
    private final SampleClock clock = new SampleClock();
    private List<String> header = List.of();
    private int columns;
    private String zone = "";
    private long rows;

    VmstatReport(Reading reading) {
        this.reading = reading;
        export = reading.export();
        host = new Host(reading, "");
    }

    static boolean isHeader(String line) {
        List<String> names = Cells.words(line.toLowerCase(Locale.ROOT));
        return names.get(0).equals("r") && names.containsAll(List.of("b", "swpd", "us", "sy", "id"));
    }

    void add(String line, long number) {
        List<String> cells = Cells.words(line);
        if (isHeader(line)) {
            readHeader(line);
        } else if (!header.isEmpty() && cells.stream().limit(2).anyMatch(VmstatReport::isCount)) {
            // With -t the header ends in the zone, and a row in a date and a time.
            int expected = columns + (zone.isEmpty() ? 0 : 2);
            if (cells.size() != expected) {
                export.incomplete(
                        number, "the row has " + cells.size() + " values, where its header calls for " + expected);
            } else if (!zone.isEmpty() && cells.get(expected - 1).length() < "00:00:00".length()) {
                export.incomplete(number, "the row's time is incomplete");
            } else {
                nextSpan(cells)
                        .ifPresentOrElse(
                                span -> measure(cells, span, number), () -> export.skip("averages since boot"));
            }
        }
    }

    void finish() {
        host.finish();
    }

    private void readHeader(String line) {
        boolean wasStamped = !zone.isEmpty();
        header = Cells.words(line.toLowerCase(Locale.ROOT));
        columns = header.indexOf("id") + 1;
        while (columns < header.size() && List.of("wa", "st", "gu").contains(header.get(columns))) {
            columns++;
        }
        zone = columns < header.size() ? Cells.words(line).get(columns) : "";
        if (rows > 0 && wasStamped == zone.isEmpty()) {
            throw new BadValue("rows with and without timestamps are mixed. Save each capture in a file of its own.");
        }
    }

    /** Empty for the first row of a capture. */
    private Optional<Span> nextSpan(List<String> cells) {
        rows++;
        if (zone.isEmpty()) {
            reading.countRowsForTime();
            return rows == 1 ? Optional.empty() : Optional.of(new Span(rows - 2.0, rows - 1.0));
        }
        return clock.next(SampleClock.time(reading.times(), cells.get(columns) + " " + cells.get(columns + 1), zone));
    }

    private void measure(List<String> cells, Span span, long line) {
        // Where vmstat shows guest time, it has taken it out of user time.
        double busy = percent(cells, "us") + percent(cells, "sy") + percent(cells, "gu");
        double steal = percent(cells, "st");
        double total = busy + steal + percent(cells, "id") + percent(cells, "wa");
        if (total == 0) {
            export.skip("all zeros");
            return;
        }
        if (Math.abs(total - 100) > ROUNDING) {
            throw new BadValue(
                    "the processor's percentages add up to " + Numbers.show(total) + ", not 100. Correct the row.");
        }
        host.allProcessors(
                OptionalInt.empty(),
                span,
                Math.min(1, busy / 100),
                header.contains("st") ? OptionalDouble.of(steal / 100) : OptionalDouble.empty(),
                line);
        export.useRow();
    }

    private double percent(List<String> cells, String column) {
        int at = header.indexOf(column);
        double percent = at < 0 || at >= columns ? 0 : Numbers.POINT.parse(cells.get(at), column);
        if (percent < 0) {
            throw new BadValue(column + " is negative. Correct the row.");
        }
        return percent;
    }

    private static boolean isCount(String cell) {
        return !cell.isEmpty() && Numbers.isDigits(cell);
    }
}
