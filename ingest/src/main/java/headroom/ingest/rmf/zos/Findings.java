package headroom.ingest.rmf.zos;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import headroom.ingest.read.Track;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Times;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The figures of one file's reports. They are entered only at its end, since a later page may give an interval's
 * length, the systems that it covers, or the most processors that were online.
 */
final class Findings {
    private record Entry(Heading heading, long line, Consumer<Span> enter) {}

    private final Reading reading;
    private final List<Entry> entries = new ArrayList<>();
    private final NavigableMap<LocalDateTime, Long> lengths = new TreeMap<>();
    private final Map<List<String>, NavigableSet<Integer>> online = new HashMap<>();
    private final Map<String, Track> users = new HashMap<>();
    private final ServiceClasses classes;
    private boolean anyUsers;

    Findings(Reading reading) {
        this.reading = reading;
        this.classes = new ServiceClasses(reading);
    }

    Export export() {
        return reading.export();
    }

    Reading reading() {
        return reading;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    void note(Heading heading) {
        lengths.merge(heading.start(), heading.seconds(), Math::max);
    }

    void add(Heading heading, long line, Consumer<Span> enter) {
        note(heading);
        entries.add(new Entry(heading, line, enter));
        export().useRow();
    }

    /** A type of processor: the mean number online, and the share of that time in which they were busy. */
    void processors(Heading heading, long line, Engine engine, double count, double busy) {
        NavigableSet<Integer> counts =
                online.computeIfAbsent(List.of(heading.host(), engine.resource), unused -> new TreeSet<>());
        counts.add(Math.max(1, (int) Math.ceil(count - 0.01)));
        add(heading, line, span -> {
            int servers = counts.last();
            ResourceDraft resource = reading.resource(heading.host(), engine.resource, Resource.Kind.CPU);
            resource.servers(servers);
            resource.tracks().get(Resource.Metric.UTILIZATION).add(span, Math.min(1, busy * count / servers));
            if (counts.size() > 1) {
                export().notice(
                                "changing-servers",
                                line,
                                engine.resource + " had from " + counts.first() + " to " + servers
                                        + " processors online." + " The model has " + servers
                                        + "; report on a period with one configuration.");
            }
        });
    }

    /** A volume, with as many servers as it ever had parallel access volumes. Its utilization counts busy servers. */
    void volume(Heading heading, long line, Volume row, double exposures, Map<Resource.Metric, Double> metrics) {
        String serial = row.serial();
        String controlUnit = unitLink(row.controlUnit());
        add(heading, line, span -> {
            ResourceDraft volume = reading.resource(heading.host(), serial, Resource.Kind.DISK);
            volume.growsTo((int) Math.ceil(Math.max(1, exposures)));
            volume.link(controlUnit);
            volume.link(volumeLink(serial));
            metrics.forEach((metric, value) -> volume.tracks().get(metric).add(span, value));
        });
    }

    /** A channel, with the operations a second that took it and the logical control units that it leads to. */
    void channelUse(Heading heading, long line, String id, double rate, List<String> controlUnits) {
        add(heading, line, span -> {
            ResourceDraft channel = reading.resource(heading.host(), "ch" + id, Resource.Kind.DISK_PATH);
            controlUnits.forEach(unit -> channel.link(unitLink(unit)));
            channel.tracks().get(Resource.Metric.OPERATIONS).add(span, rate);
        });
    }

    /** The volumes behind a cache. */
    void cached(Heading heading, long line, String subsystem, List<String> serials) {
        add(heading, line, span -> {
            ResourceDraft cache = reading.resource(heading.host(), "cache-" + subsystem, Resource.Kind.INDICATOR);
            serials.forEach(serial -> cache.link(volumeLink(serial)));
        });
    }

    /** Reports differ in how many leading zeros they print. */
    private static String unitLink(String controlUnit) {
        return "LCU " + controlUnit.replaceFirst("^0+", "");
    }

    private static String volumeLink(String serial) {
        return "volume " + serial;
    }

    /** The time of a FICON or ESCON channel is in its volumes' service; the others carry no class's I/O. */
    void channel(Heading heading, long line, String id, String type, double busy) {
        Resource.Kind kind = type.matches("(FC|CNC).*") ? Resource.Kind.DISK_PATH : Resource.Kind.INDICATOR;
        add(
                heading,
                line,
                span -> track(heading, "ch" + id, kind, Resource.Metric.UTILIZATION)
                        .add(span, busy));
    }

    void indicator(Heading heading, long line, String name, Resource.Metric metric, double value) {
        add(
                heading,
                line,
                span -> track(heading, name, Resource.Kind.INDICATOR, metric).add(span, value));
    }

    /** Operations counted over the whole interval. */
    void count(Heading heading, long line, String name, double operations) {
        add(
                heading,
                line,
                span -> track(heading, name, Resource.Kind.INDICATOR, Resource.Metric.OPERATIONS)
                        .add(span, operations / span.seconds()));
    }

    void cache(Heading heading, long line, String subsystem, double requests, double misses) {
        count(heading, line, "cache-" + subsystem, requests);
        count(heading, line, "cache-" + subsystem + "-misses", misses);
    }

    void pageFaults(Heading heading, long line, double rate) {
        indicator(heading, line, Resource.PAGE_FAULTS, Resource.Metric.OPERATIONS, rate);
    }

    void tsoUsers(Heading heading, long line, double count) {
        anyUsers |= count > 0;
        add(heading, line, span -> {
            if (anyUsers) {
                users("TSO", List.of()).add(span, count);
            }
        });
    }

    Track users(String name, List<String> workloads) {
        return users.computeIfAbsent(name, unused -> reading.population(name, workloads));
    }

    void group(Group group) {
        classes.declare(group);
        add(group.heading, group.line, span -> classes.add(group, span));
    }

    /** A system whose work the sysplex's workload report holds. */
    void coveredSystem(String system) {
        classes.cover(system);
    }

    void finish() {
        reading.times().use(Times.Clock.DATED);
        entries.sort(Comparator.comparing(entry -> entry.heading().start()));
        for (Entry entry : entries) {
            try {
                entry.enter().accept(span(entry.heading()));
            } catch (BadValue e) {
                throw export().error(entry.line(), e);
            }
        }
        classes.finish();
    }

    private Track track(Heading heading, String name, Resource.Kind kind, Resource.Metric metric) {
        return reading.resource(heading.host(), name, kind).tracks().get(metric);
    }

    private Span span(Heading heading) {
        long seconds = heading.seconds() > 0 ? heading.seconds() : lengths.getOrDefault(heading.start(), 0L);
        if (seconds == 0) {
            throw new BadValue("this report's heading states no INTERVAL. Export it with its whole lines.");
        }
        // Starts are printed in whole seconds, so an interval may seem to miss the next, or run into it, by one.
        LocalDateTime end = heading.start().plusSeconds(seconds);
        LocalDateTime next = lengths.ceilingKey(end.minusSeconds(1));
        if (seconds > 1 && next != null && !next.isAfter(end.plusSeconds(1))) {
            seconds = Duration.between(heading.start(), next).toSeconds();
        }
        double start = (double) heading.start().atZone(reading.times().zone()).toEpochSecond();
        return new Span(start, start + (double) seconds);
    }
}
