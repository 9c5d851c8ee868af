package headroom.ingest.rmf;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** RMF-style reports of CPU, channel, device and workload activity by performance group. */
public final class RmfText implements Format {
    private static final Pattern MODERN = Pattern.compile(
            "z/OS\\h+V\\d.*(SYSTEM ID|SYSPLEX)|MODE ?= ?(GOAL|COMPAT)|REPORT BY: POLICY|<ddsml|SERVICE CLASS ?=");
    private static final String NOT_READ = "this is a report of OS/390 or z/OS RMF, whose layout is not read: only "
            + "reports by performance group are. Put its figures in a measurement CSV.";

    @Override
    public String name() {
        return "RMF-style report";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        List<String> lines = export.head().stream().map(Page::normalise).toList();

        return firstModernLine(export).isEmpty()
                && lines.stream()
                        .anyMatch(line -> Section.titled(line)
                                .filter(title -> title != Section.OTHER)
                                .isPresent())
                && lines.stream().anyMatch(Page::statesInterval);
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return firstModernLine(export).stream()
                .mapToObj(line -> export.place(line) + ": " + NOT_READ)
                .findFirst()
                .or(() -> export.head().stream()
                                .anyMatch(line ->
                                        Section.titled(Page.normalise(line)).isPresent())
                        ? Optional.of(export.place(1) + ": this looks like an RMF-style report, but states no "
                                + "INTERVAL. Add a line like INTERVAL 15.00.000 below a title.")
                        : Optional.empty());
    }

    @Override
    public void read(Reading reading) throws IOException {
        var report = new Report(reading);
        reading.export().forEachLine((line, number) -> {
            if (MODERN.matcher(line).find()) {
                throw new BadValue(NOT_READ);
            }
            report.add(Page.normalise(line), number);
        });
        List<Interval> intervals = report.finish();
        new Hardware(reading, intervals).add();
        new PerformanceGroups(reading, intervals).add();
    }

    private static OptionalInt firstModernLine(Export export) {
        return IntStream.rangeClosed(1, export.head().size())
                .filter(line -> MODERN.matcher(export.head().get(line - 1)).find())
                .findFirst();
    }
}
