package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of one pass over a sar report: which host, which section, and how far each section's time has come. */
final class SarReport {
    private static final Pattern RESTART_COUNT = Pattern.compile("\\(([1-9]\\d{0,4}) CPU\\)");

    private final Reading reading;
    private final Export export;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final Map<List<String>, SectionClock> clocks = new HashMap<>();
    private String hostName = "";
    private OptionalInt processors = OptionalInt.empty();
    private @Nullable LocalDate date;
    private @Nullable SarLine header;
    private @Nullable SectionClock clock;

    SarReport(Reading reading) {
        this.reading = reading;
        this.export = reading.export();
    }

    void add(String text, long line) {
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

    void finish() {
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
        Matcher count = RESTART_COUNT.matcher(text);
        if (count.find()) {
            processors = OptionalInt.of(Integer.parseInt(count.group(1)));
        }
        export.skip("restart");
    }

    private void beginSection(SarLine line) {
        header = line.headsProcessors() || line.headsDevices() ? line : null;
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
        int expected = columns.cells().size();
        if (row.cells().size() != expected) {
            export.incomplete(line, "the row has " + row.cells().size() + " values for " + expected + " columns");
            return;
        }
        if (export.endsInside(line)
                && Numbers.lostDecimals(
                        row.cells().get(expected - 1), row.cells().get(expected - 2))) {
            export.incomplete(line, "its last value has lost digits");
            return;
        }
        Optional<Span> span = section.row(row.time());
        if (span.isEmpty()) {
            export.skip("start of the interval unknown, or clock set back");
            return;
        }
        Host host = hosts.computeIfAbsent(hostName, name -> new Host(reading, name));
        var values = new Values(columns, row);
        if (columns.headsDevices()) {
            device(host, span.get(), values, line);
        } else {
            processor(host, span.get(), values, line);
        }
    }

    private void processor(Host host, Span span, Values values, long line) {
        double total = values.columns.cells().stream()
                .filter(column -> column.startsWith("%"))
                .mapToDouble(values::fraction)
                .sum();
        if (total == 0) {
            export.skip("all zeros: a bad sample or an offline processor");
            return;
        }
        double steal = values.fraction("%steal");
        double notBusy = values.fraction("%idle") + values.fraction("%iowait") + steal;
        if (notBusy > Host.MOST_SAMPLED) {
            throw new BadValue("%idle, %iowait and %steal add up to more than 100%. Correct or remove the row.");
        }
        String id = values.text("CPU");
        OptionalDouble stolen = values.has("%steal") ? OptionalDouble.of(Math.min(1, steal)) : OptionalDouble.empty();
        if (Numbers.isDigits(id)) {
            host.core(id, span, Math.max(0, 1 - notBusy), stolen);
        } else {
            host.allProcessors(processors, span, Math.max(0, 1 - notBusy), stolen, line);
        }
        export.useRow();
    }

    private void device(Host host, Span span, Values values, long line) {
        Map<Resource.Metric, Double> metrics = new EnumMap<>(Resource.Metric.class);
        metrics.put(Resource.Metric.OPERATIONS, values.number("tps"));
        if (values.has("%util")) {
            metrics.put(Resource.Metric.UTILIZATION, values.fraction("%util"));
        }
        Stream.of("aqu-sz", "avgqu-sz")
                .filter(values::has)
                .forEach(column -> metrics.put(Resource.Metric.QUEUE, values.number(column)));
        host.disk(Names.clean(values.text("DEV")), span, metrics, line);
        export.useRow();
    }

    /** A row's cells by the names of their columns. */
    private record Values(SarLine columns, SarLine row) {
        boolean has(String column) {
            return columns.column(column) >= 0;
        }

        String text(String column) {
            return row.cells().get(columns.column(column));
        }

        double number(String column) {
            return Numbers.UNGROUPED.parse(text(column).replace("%", ""), column);
        }

        /** A percentage as a fraction; zero if this version of sar lacks the column. */
        double fraction(String column) {
            double fraction = has(column) ? number(column) / 100 : 0;
            if (fraction > Host.MOST_SAMPLED) {
                throw new BadValue(
                        column + " is " + text(column) + ", which is above 100%. Correct or remove the row.");
            }
            return fraction;
        }
    }
}
