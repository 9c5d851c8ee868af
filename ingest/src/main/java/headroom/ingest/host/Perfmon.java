package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.Span;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Table;
import headroom.ingest.text.Times;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A log of Windows performance counters as CSV or TSV, from Performance Monitor, logman, relog or typeperf. */
final class Perfmon implements Format {
    private static final Pattern MARK = Pattern.compile("(?i)\\(PDH-[CT]SV 4\\.0\\)");
    private static final Pattern BIAS = Pattern.compile("\\((-?\\d{1,3})\\)$");

    /** Windows writes the month first in every language. */
    private static final Pattern AS_WRITTEN =
            Pattern.compile("(0\\d|1[012])/(\\d\\d)/(\\d{4})( \\d\\d:\\d\\d:\\d\\d\\.\\d{3})");

    private static final Pattern LOCAL = Pattern.compile("(?i).*:\\d\\d:\\d\\d([.,]\\d+)?( ?[AP]M)?");
    private static final Pattern MINUTES = Pattern.compile("(?i)[^:]*:\\d\\d( ?[AP]M)?");

    @Override
    public String name() {
        return "perfmon";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return isMarked(export) && table(export).isPresent();
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return Optional.of(export.place(1) + ": perfmon's header is cut off, or too long to read. "
                        + "Keep the processors' and disks' counters with relog FILE -cf COUNTERS -f csv -o NEW.")
                .filter(message -> isMarked(export));
    }

    @Override
    public void read(Reading reading) throws IOException {
        Export export = reading.export();
        Table table = table(export).orElseThrow();
        List<PerfmonHost> hosts;
        try {
            hosts = hosts(reading, table);
        } catch (BadValue e) {
            throw export.error(table.line(), e);
        }
        String offset = offset(table.firstRow().get(0));
        var clock = new SampleClock();
        table.forEachRow(true, (cells, line) -> {
            Optional<Span> span = clock.next(time(reading.times(), cells.get(0), offset));
            boolean measured = false;
            for (PerfmonHost host : hosts) {
                measured |= span.isPresent() && host.add(cells, span.get(), line);
            }
            if (measured) {
                export.useRow();
            } else {
                export.skip(span.isPresent() ? "no values" : "start of the interval unknown");
            }
        });
        hosts.forEach(PerfmonHost::finish);
    }

    private static boolean isMarked(Export export) {
        return Opening.of(export).anyMatch(line -> MARK.matcher(line).find());
    }

    private static Optional<Table> table(Export export) {
        return Table.find(
                export,
                cells -> MARK.matcher(cells.get(0)).lookingAt() && cells.get(1).startsWith("\\"));
    }

    private static List<PerfmonHost> hosts(Reading reading, Table table) {
        List<String> header = table.firstRow();
        Map<String, List<PerfmonColumn>> byHost = IntStream.range(1, header.size())
                .mapToObj(i -> PerfmonColumn.of(i, header.get(i), reading.options()))
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(
                        column -> column.counter().host(), LinkedHashMap::new, Collectors.toList()));
        if (byHost.isEmpty()) {
            throw new BadValue("no counter is a processor's or a disk's in a known language. Log "
                    + "Processor(*)\\% Processor Time, or map its name to `cpu utilization (%)` under `columns:`.");
        }
        return byHost.entrySet().stream()
                .map(host -> new PerfmonHost(reading, host.getKey(), host.getValue(), table.line()))
                .toList();
    }

    /** The bias is the minutes that local time is behind UTC. typeperf states none. */
    private static String offset(String firstHeader) {
        Matcher bias = BIAS.matcher(firstHeader);
        return bias.find() ? " " + ZoneOffset.ofTotalSeconds(-60 * Integer.parseInt(bias.group(1))) : "";
    }

    private static double time(Times times, String stamp, String offset) {
        if (MINUTES.matcher(stamp).matches()) {
            throw new BadValue("the time " + Names.quote(stamp)
                    + " has lost its seconds, as when a spreadsheet saves it. Use the file as the monitor wrote it.");
        }
        Matcher written = AS_WRITTEN.matcher(stamp);
        String clear = written.matches() ? written.replaceFirst("$3-$1-$2$4") : stamp;
        return times.parse(LOCAL.matcher(clear).matches() ? clear + offset : clear);
    }
}
