package headroom.ingest.csv;

import headroom.ingest.ReadOptions;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets series from another syntax mean what columns of the measurement CSV mean. */
public final class MappedSeries {
    /** The share by which a rate that a server extrapolated may miss the range of a utilization. */
    private static final double EXTRAPOLATION = 0.05;

    private final Reading reading;
    private final Map<Column, List<Cell>> columns = new LinkedHashMap<>();

    public MappedSeries(Reading reading) {
        this.reading = reading;
    }

    /** Whether the text is a {@code <name> <metric> (<unit>)}. */
    public static boolean understands(String header) {
        return column(header).isPresent();
    }

    /** Whether the header means a count or a busy time, which a counter can hold and parts add up to. */
    public static boolean accumulates(String header) {
        return column(header).map(Column::metric).stream()
                .anyMatch(metric -> metric == Metric.BUSY
                        || metric.dimension == Metric.Dimension.COUNT
                        || metric.dimension == Metric.Dimension.RATE);
    }

    /** Adds the values of a header; for a counter, they are its increase a second. */
    public void add(String header, Series values, boolean counter) {
        Column column = column(header).orElseThrow();
        List<Cell> cells = columns.computeIfAbsent(column, unused -> new ArrayList<>());
        for (int i = 0; i < values.size(); i++) {
            Span span = values.span(i);
            Column.Value value = !counter
                    ? column.inUnit(values.value(i))
                    : column.metric() == Metric.BUSY
                            ? column.inUnit(values.value(i) * span.seconds())
                            : new Column.Value(values.value(i), true);
            cells.add(new Cell(1, span.end(), span.seconds(), Optional.of(checked(column, value))));
        }
    }

    public void finish() {
        if (!columns.isEmpty()) {
            reading.spellFreely();
            new Interpretation(reading, columns).run();
        }
    }

    private static Column.Value checked(Column column, Column.Value value) {
        boolean share = column.metric() == Metric.UTILIZATION;
        if (share && value.amount() >= -EXTRAPOLATION && value.amount() <= 1 + EXTRAPOLATION) {
            return new Column.Value(Math.max(0, Math.min(1, value.amount())), false);
        }
        if (share || value.amount() < 0) {
            throw new BadValue(column.quoted() + " is " + Numbers.show(value.amount())
                    + (value.amount() < 0
                            ? ", but cannot be negative. Check the query."
                            : ", a utilization above 100%. Give a share of all servers; for percentages, add (%)."));
        }
        return value;
    }

    private static Optional<Column> column(String header) {
        return Column.of(Header.of(header, ReadOptions.defaults()));
    }
}
