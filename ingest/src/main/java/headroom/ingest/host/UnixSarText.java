package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.Span;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Times;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sar of AIX, HP-UX and Solaris, which stamps only the first row of each interval. */
final class UnixSarText implements Format {
    private static final Pattern BANNER =
            Pattern.compile("\\h*(AIX|HP-UX|SunOS)\\h+(\\S+)\\h.{1,80}\\h(\\d\\d/\\d\\d/\\d{2,4})\\h*");
    private static final Pattern LOGICAL_PROCESSORS = Pattern.compile("lcpu=(\\d+)");
    private static final Pattern TIME_ALONE = Pattern.compile("\\d\\d:\\d\\d:\\d\\d\\h*");

    /** Solaris also lists controllers, paths, slices and volumes, which repeat the work of these. */
    private static final Pattern SOLARIS_DISK = Pattern.compile("(?:s?sd|dad|cmdk|vdc|xdf|blkdev)\\d+");

    private static final Map<String, String> AS_SYSSTAT =
            Map.of("%wio", "%iowait", "device", "dev", "%busy", "%util", "r+w/s", "tps");

    @Override
    public String name() {
        return "Unix sar";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return Opening.of(export).anyMatch(BANNER.asMatchPredicate())
                && Opening.of(export).anyMatch(line -> SarLine.of(line).isPresent());
    }

    @Override
    public void read(Reading reading) throws IOException {
        var pass = new Pass(reading);
        reading.export().forEachLine(pass::add);
        if (pass.hosts.isEmpty()) {
            throw new BadValue("this sar report has no rows of processors or disks. Run sar -u, and sar -d.");
        }
        pass.hosts.values().forEach(Host::finish);
    }

    private static final class Pass {
        private final Reading reading;
        private final Export export;
        private final Map<String, Host> hosts = new LinkedHashMap<>();
        private String hostName = "";
        private boolean solaris;
        private OptionalInt processors = OptionalInt.empty();
        private @Nullable LocalDate date;
        private @Nullable SectionClock clock;
        private List<String> header = List.of();
        private Optional<Span> span = Optional.empty();

        Pass(Reading reading) {
            this.reading = reading;
            export = reading.export();
        }

        void add(String text, long line) {
            Matcher banner = BANNER.matcher(text);
            Matcher logical = LOGICAL_PROCESSORS.matcher(text);
            // HP-UX prints the time alone when every disk was idle.
            boolean idle = TIME_ALONE.matcher(text).matches() && !export.endsInside(line);
            Optional<SarLine> timed = SarLine.of(idle ? text + " 0" : text);
            if (banner.matches()) {
                begin(banner);
            } else if (logical.find()) {
                processors = OptionalInt.of(Host.count(logical.group(1)));
            } else if (timed.isPresent()) {
                timed(timed.get(), idle, line);
            } else if (!text.isBlank()) {
                untimed(text, line);
            }
        }

        private void begin(Matcher banner) {
            reading.times().use(Times.Clock.DATED);
            solaris = banner.group(1).equals("SunOS");
            hostName = Names.clean(banner.group(2));
            date = reading.times().dates().parse(banner.group(3));
            processors = OptionalInt.empty();
            header = List.of();
            span = Optional.empty();
        }

        private void timed(SarLine row, boolean idle, long line) {
            span = Optional.empty();
            if (row.column("restarts") >= 0) {
                Optional.ofNullable(clock).ifPresent(SectionClock::restart);
                export.skip("restart");
            } else if (row.isHeader() && date != null) {
                beginSection(row, date);
            } else if (header.isEmpty() || clock == null) {
                export.skip("section without processors or disks");
            } else {
                span = clock.row(row.time());
                if (idle) {
                    span.ifPresent(in -> host().otherDisksIdle(in));
                } else {
                    row(row.cells(), line);
                }
            }
        }

        private void beginSection(SarLine names, LocalDate day) {
            if (names.column("%entc") >= 0) {
                throw new BadValue("on a shared partition sar's percentages are of a capacity that it does not "
                        + "state. Record with nmon -f instead.");
            }
            List<String> columns = names.cells().stream()
                    .map(name -> AS_SYSSTAT.getOrDefault(name, name))
                    .toList();
            if (clock == null || !columns.equals(header)) {
                clock = new SectionClock(day, names.time(), reading.times().zone());
            }
            clock.header(names.time());
            header = columns.contains("%idle") || columns.containsAll(List.of("dev", "%util")) ? columns : List.of();
        }

        private void untimed(String text, long line) {
            if (!Character.isWhitespace(text.charAt(0))) {
                span = Optional.empty();
            }
            if (span.isPresent() && (header.contains("dev") || header.contains("cpu"))) {
                row(Cells.words(text), line);
            } else {
                export.skip("average, note or further section");
            }
        }

        private void row(List<String> cells, long line) {
            // Whole numbers do not show whether they have lost digits.
            if (export.endsInside(line)) {
                export.incomplete(line, "its last value may have lost digits");
            } else {
                SysstatRow.of(export, header, cells, line).ifPresent(this::measure);
            }
        }

        private void measure(SysstatRow row) {
            if (span.isEmpty()) {
                export.skip("start of the interval unknown, or clock set back");
            } else if (!row.has("dev")) {
                row.addProcessor(host(), processors, span.get());
            } else if (!solaris || SOLARIS_DISK.matcher(row.device()).matches()) {
                row.addDevice(host(), span.get());
            } else {
                export.skip("controller, path, slice or volume");
            }
        }

        private Host host() {
            return Reading.named(hosts, hostName, () -> new Host(reading, hostName));
        }
    }
}
