package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;

/** The text that {@code mpstat} prints: sar's CPU section, but with interrupts straight after {@code %iowait}. */
final class MpstatText implements Format {
    @Override
    public String name() {
        return "mpstat";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return Opening.of(export)
                .flatMap(line -> SarLine.of(line).stream())
                .anyMatch(line -> line.headsProcessors() && line.column("%irq") == line.column("%iowait") + 1);
    }

    @Override
    public void read(Reading reading) throws IOException {
        SarReport.read(reading);
    }
}
