package headroom.ingest.host;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Times;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One pass over iostat's reports. A report starts at a timestamp or, without those, where a table comes again. */
final class IostatReports {
    private static final Pattern STAMP =
            Pattern.compile("(?i)\\h*(?:Time:\\h*)?((?:\\d.{5,20})?\\d\\d:\\d\\d:\\d\\d.{0,12}?)\\h*");
    private static final Pattern ZONE_NAME = Pattern.compile(" (?![AP]M|UTC|GMT)[A-Z]{3,5}$");

    private final Reading reading;
    private final Export export;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final Set<List<String>> tables = new HashSet<>();
    private final Map<String, SysstatRow> devices = new LinkedHashMap<>();
    private Optional<Banner> banner = Optional.empty();
    private SampleClock clock = new SampleClock();
    private Optional<Span> span = Optional.empty();
    private List<String> header = List.of();
    private String wrappedName = "";
    private double lastTime = Double.NaN;
    private long untimedReports;

    IostatReports(Reading reading) {
        this.reading = reading;
        export = reading.export();
    }

    /** The columns that a header names, as sar calls them; none for any other line. */
    static List<String> columns(String line) {
        List<String> words = Cells.words(line.toLowerCase(Locale.ROOT));
        if (words.get(0).equals("avg-cpu:") && words.contains("%idle")) {
            return words.subList(1, words.size());
        }
        List<String> columns = words.stream()
                .map(word -> word.equals("device") || word.equals("device:") ? "dev" : word)
                .toList();
        boolean figures =
                Stream.of("tps", "rrqm/s", "wrqm/s", "drqm/s", "aqu-sz").anyMatch(words::contains);
        return figures && !columns.equals(words) ? columns : List.of();
    }

    void add(String text, long line) {
        if (text.isBlank()) {
            return;
        }
        Optional<Banner> start = Banner.of(text);
        Matcher stamp = STAMP.matcher(text);
        List<String> columns = columns(text);
        if (start.isPresent()) {
            beginCapture(start.get());
        } else if (stamp.matches() && !export.endsInside(line)) {
            beginTimedReport(stamp.group(1));
        } else if (!columns.isEmpty()) {
            beginTable(columns);
        } else if (header.isEmpty() && !export.endsInside(line)) {
            export.skip("note");
        } else {
            row(Cells.words(wrappedName + " " + text), line);
        }
    }

    void finish() {
        endReport();
        if (hosts.isEmpty()) {
            throw new BadValue("there is no whole report but the first, which holds averages since boot. "
                    + "Give iostat an interval: iostat -xt 5.");
        }
        hosts.values().forEach(Host::finish);
    }

    private void beginCapture(Banner next) {
        if (untimedReports > 0) {
            throw new BadValue("a second capture starts here, and the first has no times. "
                    + "Save each in a file of its own, or capture with iostat -xt.");
        }
        endReport();
        banner = Optional.of(next);
        clock = new SampleClock();
        lastTime = Double.NaN;
    }

    private void beginTimedReport(String stamp) {
        if (untimedReports > 0) {
            throw new BadValue("reports with and without times are mixed. Save each capture in a file of its own.");
        }
        endReport();
        String local = ZONE_NAME.matcher(stamp).replaceFirst("");
        // Old versions print the time of day alone, below the banner's date.
        boolean dateless = local.indexOf(':') <= 2;
        double time = reading.times()
                .parse(dateless ? banner.map(first -> first.date() + " ").orElse("") + local : local);
        lastTime = dateless && !Double.isNaN(lastTime) ? Times.nearest(time, lastTime) : time;
        span = clock.next(lastTime);
    }

    private void beginTable(List<String> columns) {
        boolean timed = !Double.isNaN(lastTime);
        if (timed && tables.contains(columns)) {
            throw new BadValue("this report has no time, unlike those above it. Add its time, or remove it.");
        }
        if (!timed && (untimedReports == 0 || tables.contains(columns))) {
            if (reading.times().clock() != Times.Clock.NONE) {
                throw new BadValue("reports with and without times are mixed. Save each capture in a file of its own.");
            }
            endReport();
            reading.countRowsForTime();
            untimedReports++;
            span = untimedReports == 1
                    ? Optional.empty()
                    : Optional.of(new Span(untimedReports - 2.0, untimedReports - 1.0));
        }
        tables.add(columns);
        header = columns;
        if (columns.contains("dev")) {
            span.ifPresent(in -> host().otherDisksIdle(in));
        }
    }

    private void row(List<String> cells, long line) {
        // A long name stands on a line of its own.
        boolean wraps = cells.size() == 1 && header.indexOf("dev") == 0 && !export.endsInside(line);
        wrappedName = wraps ? cells.get(0) : "";
        if (!wraps) {
            SysstatRow.of(export, header, cells, line).ifPresent(this::measure);
        }
    }

    private void measure(SysstatRow row) {
        if (span.isEmpty()) {
            export.skip("averages since boot, or start of the interval unknown");
        } else if (row.has("dev")) {
            devices.put(
                    row.device(),
                    Reading.named(devices, row.device(), () -> row).with(row));
        } else {
            row.addProcessor(host(), banner.map(Banner::processors).orElse(OptionalInt.empty()), span.get());
        }
    }

    /** With -h a device's figures are spread over several tables, so they are added only now. */
    private void endReport() {
        for (SysstatRow row : devices.values()) {
            try {
                row.addDevice(host(), span.orElseThrow());
            } catch (BadValue e) {
                throw export.error(row.line(), e);
            }
            if (!row.has("%util")) {
                export.notice("no-disk-busy", row.line(), "the disks have no busy time. Capture with iostat -xt.");
            }
        }
        devices.clear();
        tables.clear();
        header = List.of();
        wrappedName = "";
    }

    private Host host() {
        String name = banner.map(Banner::host).orElse("");
        return Reading.named(hosts, name, () -> new Host(reading, name));
    }
}
