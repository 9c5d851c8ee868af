package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Table;
import java.io.IOException;
import java.util.Optional;

/** JMeter's results in CSV, with or without a header. */
public final class JmeterCsv implements Format {
    @Override
    public String name() {
        return "JMeter CSV";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return table(export).isPresent();
    }

    @Override
    public void read(Reading reading) throws IOException {
        Table table = table(reading.export()).orElseThrow();
        var columns = new JmeterColumns(table, reading.times());
        var log = new RequestLog(reading);
        var nesting = new Nesting(log::add, reading.export()::skip);
        var stamps = new StampMeaning(nesting::add);
        table.forEachRowInPlace(
                JmeterColumns.isHeader(table.firstRow()),
                (row, line) -> columns.sample(row, line)
                        .ifPresentOrElse(stamps::add, () -> reading.export().skip("sample that never ran")));
        stamps.finish();
        nesting.finish();
        log.finish();
    }

    private static Optional<Table> table(Export export) {
        return Table.find(export, row -> JmeterColumns.isHeader(row) || JmeterColumns.isDefaultRow(row));
    }
}
