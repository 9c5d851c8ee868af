package headroom.ingest.rmf;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** RMF-style reports of CPU, channel, device and workload activity by performance group. */
public final class RmfText implements Format {
    @Override
    public String name() {
        return "RMF-style report";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        List<String> lines = export.head().stream().map(Page::normalise).toList();

        return lines.stream()
                        .anyMatch(line -> Section.titled(line)
                                .filter(title -> title != Section.OTHER)
                                .isPresent())
                && lines.stream().anyMatch(Page::statesInterval);
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return export.head().stream()
                        .anyMatch(line -> Section.titled(Page.normalise(line)).isPresent())
                ? Optional.of(export.place(1) + ": this looks like an RMF-style report, but states no "
                        + "INTERVAL. Add a line like INTERVAL 15.00.000 below a title.")
                : Optional.empty();
    }

    @Override
    public void read(Reading reading) throws IOException {
        var report = new Report(reading);
        reading.export().forEachLine((line, number) -> report.add(Page.normalise(line), number));
        List<Interval> intervals = report.finish();
        new Hardware(reading, intervals).add();
        new PerformanceGroups(reading, intervals).add();
    }
}
