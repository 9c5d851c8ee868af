package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code sadf -d} prints: sar's sections as delimited rows, each section under a header of its own. */
final class SadfCsv implements Format {
    private static final Pattern HEADER =
            Pattern.compile("(?i)[\"#\\h]*hostname[\" ]*([;,\\t|])[\" ]*interval\\W+timestamp");
    private static final Pattern ZONED = Pattern.compile("(.*:\\d\\d) (?![AP]M)([A-Z]{3,5})");

    @Override
    public String name() {
        return "sadf -d";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return Cells.separator(Opening.of(export), HEADER).isPresent();
    }

    @Override
    public void read(Reading reading) throws IOException {
        var pass = new Pass(
                reading, Cells.separator(Opening.of(reading.export()), HEADER).orElseThrow());
        reading.export().forEachLine(pass::add);
        pass.finish();
    }

    private static final class Pass {
        private final Reading reading;
        private final Export export;
        private final char separator;
        private final Map<String, SadfHost> hosts = new LinkedHashMap<>();
        private List<String> header = List.of();
        private boolean anySection;

        Pass(Reading reading, char separator) {
            this.reading = reading;
            this.export = reading.export();
            this.separator = separator;
        }

        void add(String text, long line) {
            List<String> cells = Cells.split(text, separator);
            Matcher names = HEADER.matcher(text);
            if (names.lookingAt()) {
                beginSection(Cells.split(
                        text.toLowerCase(Locale.ROOT), names.group(1).charAt(0)));
            } else if (cells.size() > 3 && cells.get(1).equals("-1")) {
                SarLine.restartCount(text).stream()
                        .filter(count -> cells.get(3).contains("RESTART"))
                        .forEach(count -> host(cells).host.restart(time(cells.get(2)), count));
                export.skip("restart or comment");
            } else if (cells.size() == 1 && !export.endsInside(line)) {
                if (!cells.get(0).isEmpty()) {
                    export.skip("note");
                }
            } else if (header.isEmpty()) {
                export.skip("section without processors or disks");
            } else {
                SysstatRow.of(export, header, cells, line).ifPresent(row -> add(host(cells), row));
            }
        }

        void finish() {
            if (!anySection) {
                throw new BadValue("the export has neither processors nor disks. Run sadf -d FILE -- -u -P ALL -d -p.");
            }
            hosts.values().forEach(each -> each.host.finish());
        }

        private void beginSection(List<String> columns) {
            if (columns.stream().anyMatch(column -> column.endsWith("[...]"))) {
                throw new BadValue("each line holds a whole interval, as with sadf -dh. Export it without -h.");
            }
            boolean used = columns.containsAll(List.of("cpu", "%idle"))
                    || columns.containsAll(List.of("dev", "tps"))
                    || columns.contains(SysstatRow.MAJOR_FAULTS)
                    || columns.contains(SysstatRow.SWAPPED_IN);
            header = used ? columns : List.of();
            anySection |= used;
        }

        private void add(SadfHost to, SysstatRow row) {
            to.span(time(row.text("timestamp")), row.text("interval"), row.line())
                    .ifPresent(span -> {
                        if (row.has("dev")) {
                            row.addDevice(to.host, span);
                        } else if (row.isPaging()) {
                            row.addPaging(to.host, span);
                        } else {
                            row.addProcessor(to.host, OptionalInt.empty(), span);
                        }
                    });
        }

        private SadfHost host(List<String> cells) {
            String name = Names.clean(cells.get(0));
            return Reading.named(hosts, name.toLowerCase(Locale.ROOT), () -> new SadfHost(reading, name));
        }

        private double time(String stamp) {
            Matcher zoned = ZONED.matcher(stamp);
            return zoned.matches()
                    ? SampleClock.time(reading.times(), zoned.group(1), zoned.group(2))
                    : reading.times().parse(stamp);
        }
    }
}
