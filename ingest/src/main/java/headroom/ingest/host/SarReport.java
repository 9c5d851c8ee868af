package headroom.ingest.host;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Times;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The state of one pass over a sar report: which host, which section, and how far each section's time has come. */
final class SarReport {
    private final Reading reading;
    private final Export export;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final Map<List<String>, SectionClock> clocks = new HashMap<>();
    private String hostName = "";
    private OptionalInt processors = OptionalInt.empty();
    private @Nullable LocalDate date;
    private @Nullable SarLine header;
    private @Nullable SectionClock clock;

    private SarReport(Reading reading) {
        this.reading = reading;
        this.export = reading.export();
    }

    static void read(Reading reading) throws IOException {
        var report = new SarReport(reading);
        reading.export().forEachLine(report::add);
        report.finish();
    }

    private void add(String text, long line) {
        if (text.isBlank()) {
            return;
        }
        Optional<SarLine> timed = SarLine.of(text);
        if (timed.isEmpty()) {
            Banner.of(text).ifPresentOrElse(this::begin, () -> untimed(text, line));
        } else if (timed.get().isRestart()) {
            restart(text);
        } else if (timed.get().isComment()) {
            export.skip("comment");
        } else if (timed.get().isHeader()) {
            beginSection(timed.get());
        } else if (header == null || clock == null) {
            export.skip("section without processors or disks");
        } else {
            row(header, clock, timed.get(), line);
        }
    }

    private void finish() {
        if (hosts.isEmpty() && clocks.isEmpty()) {
            throw new BadValue("this sar report has neither processors nor disks. Run sar -u -P ALL -d -p.");
        }
        hosts.values().forEach(Host::finish);
    }

    private void begin(Banner banner) {
        reading.times().use(Times.Clock.DATED);
        date = reading.times().dates().parse(banner.date());
        hostName = banner.host();
        processors = banner.processors();
        clocks.clear();
        header = null;
    }

    /** Averages start with a word, in whatever language; a line that starts like a time is a damaged row. */
    private void untimed(String text, long line) {
        if (header != null && Character.isDigit(text.strip().charAt(0))) {
            export.incomplete(line, "the row has no time and values");
        } else {
            export.skip("average or note");
        }
    }

    private void restart(String text) {
        clocks.values().forEach(SectionClock::restart);
        SarLine.restartCount(text).ifPresent(count -> processors = OptionalInt.of(count));
        export.skip("restart");
    }

    private void beginSection(SarLine line) {
        header = line.headsProcessors() || line.headsDevices() || line.headsPaging() ? line : null;
        if (header != null) {
            if (date == null) {
                reading.times().use(Times.Clock.TIME_OF_DAY);
            }
            clock = clocks.computeIfAbsent(
                    line.cells(),
                    columns -> date == null
                            ? new SectionClock(LocalDate.EPOCH, line.time(), ZoneOffset.UTC)
                            : new SectionClock(
                                    date, line.time(), reading.times().zone()));
            clock.header(line.time());
        }
    }

    private void row(SarLine columns, SectionClock section, SarLine row, long line) {
        Optional<SysstatRow> values = SysstatRow.of(export, columns.cells(), row.cellsUnder(columns), line);
        if (values.isEmpty()) {
            return;
        }
        Optional<Span> span = section.row(row.time());
        if (span.isEmpty()) {
            export.skip("start of the interval unknown, or clock set back");
            return;
        }
        Host host = hosts.computeIfAbsent(hostName, name -> new Host(reading, name));
        if (columns.headsDevices()) {
            values.get().addDevice(host, span.get());
        } else if (columns.headsPaging()) {
            values.get().addPaging(host, span.get());
        } else {
            values.get().addProcessor(host, processors, span.get());
        }
    }
}
