package headroom.ingest.csv;

import headroom.ingest.ReadOptions;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a measurement CSV keeps its clock and, in the long form, its names and values. A position is -1 if the file
 * lacks the column. Grafana's long form has no name, and the whole header in its {@code Series}.
 */
record Layout(List<Header> headers, int date, int time, int seconds, int name, int metric, int value, int unit) {
    static Layout of(List<String> cells, ReadOptions options) {
        List<Header> headers =
                cells.stream().map(cell -> Header.of(cell, options)).toList();
        int date = position(headers, "date");
        int time = position(headers, "time", "timestamp", "time stamp", "datetime", "date time");
        int name = position(headers, "name");
        int metric = position(headers, "metric");
        return new Layout(
                headers,
                time < 0 ? -1 : date,
                time < 0 ? date : time,
                position(headers, "seconds"),
                name,
                metric >= 0 ? metric : position(headers, "series"),
                position(headers, "value"),
                position(headers, "unit"));
    }

    boolean hasClock() {
        return time >= 0 || seconds >= 0;
    }

    /** A row of values may hold the word "time" too, but not first, as Grafana has it before series like "1024". */
    boolean isWorded() {
        return time == 0
                || headers.stream().noneMatch(header -> header.written().matches("\\d.*"));
    }

    boolean isLong() {
        return metric >= 0 && value >= 0;
    }

    /** Other tools' tables have headers that end in "response", so among unknown ones those prove nothing. */
    boolean hasMetrics() {
        List<Metric> metrics = headers.stream()
                .flatMap(header -> Column.of(header).stream())
                .map(Column::metric)
                .toList();
        return isLong()
                || metrics.stream().anyMatch(known -> known != Metric.RESPONSE || metrics.size() == others().size());
    }

    /** The positions of the columns that are neither the clock nor part of the long form. */
    List<Integer> others() {
        List<Integer> taken =
                isLong() ? List.of(date, time, seconds, name, metric, value, unit) : List.of(date, time, seconds);
        return IntStream.range(0, headers.size())
                .boxed()
                .filter(i -> !taken.contains(i) && !headers.get(i).written().isEmpty())
                .toList();
    }

    private static int position(List<Header> headers, String... keys) {
        return IntStream.range(0, headers.size())
                .filter(i -> headers.get(i).is(keys))
                .findFirst()
                .orElse(-1);
    }
}
