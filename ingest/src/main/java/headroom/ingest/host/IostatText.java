package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;

/** The text that sysstat's {@code iostat} prints, with or without timestamps. */
final class IostatText implements Format {
    @Override
    public String name() {
        return "iostat";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return Opening.of(export).anyMatch(line -> !IostatReports.columns(line).isEmpty());
    }

    @Override
    public void read(Reading reading) throws IOException {
        var reports = new IostatReports(reading);
        reading.export().forEachLine(reports::add);
        reports.finish();
    }
}
