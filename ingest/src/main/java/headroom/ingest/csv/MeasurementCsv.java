package headroom.ingest.csv;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Table;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

/** Headroom's own layout, for figures from any other source: a row per interval, or a row per value. */
public final class MeasurementCsv implements Format {
    @Override
    public String name() {
        return "measurement CSV";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return table(export, options, layout -> layout.hasClock() && layout.hasMetrics())
                .isPresent();
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return table(
                        export,
                        options,
                        layout -> layout.hasClock()
                                && layout.isWorded()
                                && !layout.others().isEmpty())
                .map(table -> {
                    Layout layout = Layout.of(table.firstRow(), options);
                    return export.place(table.line()) + ": no column can be used: "
                            + UnknownColumns.explain(layout.others().stream()
                                    .map(layout.headers()::get)
                                    .filter(header -> Column.of(header).isEmpty())
                                    .toList());
                })
                .or(() -> table(export, options, Layout::hasMetrics)
                        .map(table -> export.place(table.line()) + ": no column is called time or seconds. "
                                + "Add one, or map a header to it under `columns:` in the study."));
    }

    @Override
    public void read(Reading reading) throws IOException {
        Table table = table(reading.export(), reading.options(), layout -> layout.hasClock() && layout.hasMetrics())
                .orElseThrow();
        var sheet = new Sheet(reading, table);
        table.forEachRow(true, sheet::add);
        reading.spellFreely();
        new Interpretation(reading, sheet.columns()).run();
    }

    private static Optional<Table> table(Export export, ReadOptions options, Predicate<Layout> test) {
        return Table.find(export, cells -> cells.size() <= Names.MAX_DISTINCT && test.test(Layout.of(cells, options)));
    }
}
