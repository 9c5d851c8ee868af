package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.List;

/** The text that sysstat's {@code sar} prints: its CPU and device sections, in any locale. */
public final class SarText implements Format {
    private static final int OPENING_LINES = 30;

    @Override
    public String name() {
        return "sar text";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        List<String> opening = export.head().stream()
                .filter(line -> !line.isBlank())
                .limit(OPENING_LINES)
                .toList();
        boolean banner = opening.stream().anyMatch(line -> Banner.of(line).isPresent());
        return opening.stream()
                .flatMap(line -> SarLine.of(line).stream())
                .anyMatch(line -> banner || line.headsProcessors() || line.headsDevices());
    }

    @Override
    public void read(Reading reading) throws IOException {
        var report = new SarReport(reading);
        reading.export().forEachLine(report::add);
        report.finish();
    }
}
