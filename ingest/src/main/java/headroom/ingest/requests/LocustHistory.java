package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Table;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Locust's {@code stats_history.csv}. Its rates lag, so they are taken from its running totals. */
final class LocustHistory implements Format {
    private static final String REQUESTS = "total request count";
    private static final String FAILURES = "total failure count";
    private static final String MEAN = "total average response time";
    private static final List<String> REQUIRED = List.of("timestamp", "user count", "name", REQUESTS, FAILURES, MEAN);
    private static final Map<Integer, String> PERCENTILES = Stream.concat(
                    LocustPercentiles.PERCENTS.stream(), Stream.of(LocustPercentiles.LONGEST))
            .collect(Collectors.toMap(percent -> percent, percent -> Names.key(percent + "%")));
    private static final Pattern MILLISECONDS = Pattern.compile("[1-9]\\d{0,9}(\\.\\d+)?");

    @Override
    public String name() {
        return "Locust history";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return table(export, REQUIRED).isPresent();
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return table(export, List.of("name", "requests/s", "failures/s"))
                .map(
                        table -> export.place(table.line())
                                + ": these are Locust's statistics without running totals over "
                                + "time. Give the file that ends in _stats_history.csv, from locust --csv run --csv-full-history.");
    }

    @Override
    public void read(Reading reading) throws IOException {
        Table table = table(reading.export(), REQUIRED).orElseThrow();
        var columns = new NamedColumns(table.firstRow());
        Numbers numbers = table.numbers();
        var steps = new LocustSteps(reading);
        table.forEachRow(true, (row, line) -> {
            double requests = numbers.parse(columns.cell(row, REQUESTS), "Total Request Count");
            double mean = requests == 0 ? 0 : numbers.parse(columns.cell(row, MEAN), "Total Average Response Time");
            steps.moveTo(
                    reading.times().parse(columns.cell(row, "timestamp")),
                    numbers.parse(columns.cell(row, "user count"), "User Count"));
            steps.add(
                    line,
                    columns.cell(row, "type"),
                    columns.cell(row, "name"),
                    new LocustSteps.Totals(
                            requests,
                            numbers.parse(columns.cell(row, FAILURES), "Total Failure Count"),
                            requests * mean / 1000),
                    percentiles(columns, row));
        });
        steps.finish();
    }

    /** Seconds by per cent. Locust writes whole milliseconds, and N/A or 0 where it has none. */
    private static Map<Integer, Double> percentiles(NamedColumns columns, List<String> row) {
        Map<Integer, Double> seconds = new HashMap<>();
        PERCENTILES.forEach((percent, key) -> {
            String cell = columns.cell(row, key);
            if (MILLISECONDS.matcher(cell).matches()) {
                seconds.put(percent, Double.parseDouble(cell) / 1000);
            }
        });
        return seconds;
    }

    private static Optional<Table> table(Export export, List<String> keys) {
        return Table.find(export, row -> new NamedColumns(row).hasAll(keys));
    }
}
