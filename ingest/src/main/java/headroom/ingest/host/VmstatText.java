package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;

/** The text that Linux's {@code vmstat} prints, with or without timestamps. */
final class VmstatText implements Format {
    @Override
    public String name() {
        return "vmstat";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return Opening.of(export).anyMatch(VmstatReport::isHeader);
    }

    @Override
    public void read(Reading reading) throws IOException {
        var report = new VmstatReport(reading);
        reading.export().forEachLine(report::add);
        report.finish();
    }
}
