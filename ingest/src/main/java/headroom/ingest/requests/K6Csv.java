package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What {@code k6 run --out csv} writes: a row for each point of each metric. */
final class K6Csv implements Format {
    private static final List<String> REQUIRED = List.of("metric name", "timestamp", "metric value");

    @Override
    public String name() {
        return "k6 CSV";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return table(export).isPresent();
    }

    @Override
    public void read(Reading reading) throws IOException {
        Table table = table(reading.export()).orElseThrow();
        var columns = new NamedColumns(table.firstRow());
        var points = new K6Points(reading, table.numbers());
        table.forEachRow(
                true,
                (row, line) -> points.add(
                        line,
                        columns.cell(row, "metric name"),
                        columns.cell(row, "timestamp"),
                        columns.cell(row, "metric value"),
                        tag -> columns.cell(row, tag.replace('_', ' '))));
        points.finish();
    }

    private static Optional<Table> table(Export export) {
        return Table.find(export, row -> {
            var columns = new NamedColumns(row);
            return columns.hasAll(REQUIRED) && (columns.has("extra tags") || columns.has("url"));
        });
    }
}
