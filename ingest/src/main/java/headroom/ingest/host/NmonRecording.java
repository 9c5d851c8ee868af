package headroom.ingest.host;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Joins nmon's rows to the times of their snapshots. People sort these files, which puts the times last, so the rows
 * of processors and disks wait until the recording ends.
 */
final class NmonRecording {
    private static final Pattern USED = Pattern.compile("CPU_ALL|CPU\\d{1,5}|LPAR|DISK(?:BUSY|XFER)\\d*");
    private static final Pattern SNAPSHOT = Pattern.compile("[Tt]\\d{1,9}");
    private static final Pattern WHOLE_END = Pattern.compile(".*[.,]\\d+|.*\\D\\d{4}");

    private record Line(String tag, List<String> header, String text, long number) {}

    private final Reading reading;
    private final Export export;
    private final char separator;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final Map<String, List<String>> headers = new HashMap<>();
    private final Map<Integer, Double> times = new TreeMap<>();
    private final Map<Integer, List<Line>> snapshots = new HashMap<>();
    private String hostName = "";
    private OptionalInt processors = OptionalInt.empty();
    private boolean shared;

    NmonRecording(Reading reading, char separator) {
        this.reading = reading;
        this.export = reading.export();
        this.separator = separator;
    }

    void add(String text, long line) {
        List<String> cells = Cells.split(text, separator);
        String tag = cells.get(0).toUpperCase(Locale.ROOT);
        boolean used = tag.equals("ZZZZ") || USED.matcher(tag).matches();
        if (tag.equals("AAA") && cells.size() > 2) {
            setting(cells);
        } else if (!used) {
            if (!tag.isEmpty()) {
                export.skip("section without processors or disks");
            }
        } else if (cells.size() < 3
                || (export.endsInside(line)
                        && !WHOLE_END.matcher(cells.get(cells.size() - 1)).matches())) {
            export.incomplete(line, "the row lacks its last values");
        } else if (!SNAPSHOT.matcher(cells.get(1)).matches()) {
            Reading.named(headers, tag, () -> cells);
        } else if (tag.equals("ZZZZ")) {
            time(cells, line);
        } else {
            row(tag, cells, text, line);
        }
    }

    void finish() {
        endRecording();
        hosts.values().forEach(Host::finish);
    }

    private void setting(List<String> cells) {
        if (cells.get(1).equalsIgnoreCase("progname") && !times.isEmpty()) {
            endRecording();
        } else if (cells.get(1).equalsIgnoreCase("host")) {
            hostName = Names.clean(cells.get(2));
        } else if (cells.get(1).equalsIgnoreCase("cpus")) {
            // AIX gives the most that there could be, and then those that there are.
            processors = OptionalInt.of(Host.count(cells.get(cells.size() - 1)));
        }
    }

    private void time(List<String> cells, long line) {
        if (cells.size() < 4) {
            export.incomplete(line, "the snapshot has no date");
        } else if (times.put(snapshot(cells), reading.times().parse(cells.get(3) + " " + cells.get(2))) != null) {
            throw new BadValue("snapshot " + cells.get(1) + " has a time already. Save each recording apart.");
        }
    }

    private void row(String tag, List<String> cells, String text, long line) {
        List<String> header = headers.get(tag);
        if (header == null && tag.matches("CPU\\d+")) {
            // A processor that was added during the recording has no header of its own.
            header = headers.getOrDefault("CPU_ALL", List.of()).stream()
                    .limit(cells.size())
                    .toList();
        }
        if (header == null) {
            throw new BadValue("no line above names the columns of " + tag + ". Use the file from its first line.");
        }
        if (cells.size() != header.size() && (tag.startsWith("DISK") || export.endsInside(line))) {
            export.incomplete(line, "the row has " + cells.size() + " values for " + header.size() + " columns");
            return;
        }
        shared |= tag.equals("LPAR") && new NmonRow(export, header, cells, line).isSharedPartition();
        snapshots.computeIfAbsent(snapshot(cells), number -> new ArrayList<>()).add(new Line(tag, header, text, line));
    }

    private void endRecording() {
        Host host = Reading.named(hosts, hostName, () -> new Host(reading, hostName));
        var clock = new SampleClock();
        int last = 0;
        for (var time : times.entrySet()) {
            Optional<Span> span = clock.next(time.getValue());
            if (span.isPresent() && time.getKey() == last + 1) {
                snapshots.getOrDefault(time.getKey(), List.of()).forEach(line -> measure(line, host, span.get()));
                snapshots.remove(time.getKey());
            }
            last = time.getKey();
        }
        snapshots.values().forEach(lines -> lines.forEach(line -> export.skip("first snapshot, or start unknown")));
        snapshots.clear();
        times.clear();
        headers.clear();
        shared = false;
    }

    private void measure(Line line, Host host, Span span) {
        var row = new NmonRow(export, line.header, Cells.split(line.text, separator), line.number);
        try {
            if (line.tag.startsWith("DISK")) {
                row.addDisks(host, span);
            } else if (shared != line.tag.equals("LPAR")) {
                export.skip(shared ? "logical processors of a shared partition" : "dedicated partition");
            } else if (shared) {
                row.addPartition(host, span);
            } else {
                row.addProcessor(host, processors, span);
            }
        } catch (BadValue e) {
            throw export.error(line.number, e);
        }
    }

    private static int snapshot(List<String> cells) {
        return Integer.parseInt(cells.get(1).substring(1));
    }
}
