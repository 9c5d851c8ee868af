package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;

/** The text that sysstat's {@code sar} prints: its CPU and device sections, in any locale. */
final class SarText implements Format {
    @Override
    public String name() {
        return "sar text";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        boolean banner = Opening.of(export).anyMatch(line -> Banner.of(line).isPresent());
        return Opening.of(export)
                .flatMap(line -> SarLine.of(line).stream())
                .anyMatch(line -> banner || line.headsProcessors() || line.headsDevices());
    }

    @Override
    public void read(Reading reading) throws IOException {
        SarReport.read(reading);
    }
}
