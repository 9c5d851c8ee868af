package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** One host's processors and disks, named and related in the same way whichever monitor saw them. */
public final class Host {
    /** The kernel samples busy time by ticks, so a saturated device can show a little over 100%. */
    static final double MOST_SAMPLED = 1.1;

    private static final String CPU = "cpu";

    private final Reading reading;
    private final String name;
    private final Set<String> cores = new HashSet<>();
    private final Map<Span, Integer> coresOnline = new HashMap<>();
    private final Map<String, ResourceDraft> disks = new LinkedHashMap<>();
    private final Set<Span> diskIntervals = new LinkedHashSet<>();
    private OptionalInt processors = OptionalInt.empty();
    private long firstProcessorLine;

    public Host(Reading reading, String name) {
        this.reading = reading;
        this.name = name;
    }

    public void allProcessors(OptionalInt count, Span span, double busy, OptionalDouble steal, long line) {
        count.ifPresent(processor(CPU, span, busy, steal)::servers);
        processors = count;
        firstProcessorLine = firstProcessorLine == 0 ? line : firstProcessorLine;
    }

    public void core(String number, Span span, double busy, OptionalDouble steal) {
        processor(CPU + number, span, busy, steal).partOf(CPU);
        cores.add(number);
        coresOnline.merge(span, 1, Integer::sum);
    }

    public void disk(String device, Span span, Map<Resource.Metric, Double> metrics, long line) {
        ResourceDraft disk =
                disks.computeIfAbsent(device, unused -> reading.resource(name, device, Resource.Kind.DISK));
        metrics.forEach((metric, value) -> {
            boolean over = metric == Resource.Metric.UTILIZATION && value > 1;
            if (over) {
                reading.export()
                        .notice("over-100", line, device + " is a little above 100% busy, which is read as 100%.");
            }
            disk.tracks().get(metric).add(span, over ? 1 : value);
        });
        diskIntervals.add(span);
    }

    public void finish() {
        if (firstProcessorLine > 0) {
            countProcessors();
        }
        fillIdleDisks();
        Map<String, Double> operations = new LinkedHashMap<>();
        disks.forEach((device, disk) -> operations.put(
                device, disk.tracks().get(Resource.Metric.OPERATIONS).series().total()));
        disks.forEach((device, disk) -> BlockDevices.holder(device, operations).ifPresent(disk::partOf));
    }

    private ResourceDraft processor(String resource, Span span, double busy, OptionalDouble steal) {
        ResourceDraft processor = reading.resource(name, resource, Resource.Kind.CPU);
        processor.tracks().get(Resource.Metric.UTILIZATION).add(span, busy);
        steal.ifPresent(stolen -> processor.tracks().get(Resource.Metric.STEAL).add(span, stolen));
        return processor;
    }

    private void countProcessors() {
        if (processors.isEmpty()) {
            ResourceDraft all = reading.resource(name, CPU, Resource.Kind.CPU);
            reading.statedServers(name + "/" + CPU)
                    .or(() -> reading.statedServers(CPU))
                    .or(() -> cores.isEmpty() ? Optional.empty() : Optional.of(cores.size()))
                    .ifPresentOrElse(
                            all::servers, () -> all.uncounted(reading.export().place(firstProcessorLine)));
        }
        // The last interval may lack rows only because the file ends.
        long shortIntervals = coresOnline.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        interval -> -interval.getKey().end()))
                .skip(1)
                .filter(interval -> interval.getValue() < cores.size())
                .count();
        if (shortIntervals > 0) {
            reading.export()
                    .notice(
                            "processors-offline",
                            firstProcessorLine,
                            "processors were offline in " + shortIntervals + " of " + coresOnline.size()
                                    + " intervals. There cpu's utilization is of those online, which overstates demands.");
        }
    }

    /** With -z a monitor omits idle devices. The last interval is left alone, as the file may just end in it. */
    private void fillIdleDisks() {
        List<Span> intervals = diskIntervals.stream()
                .sorted(Comparator.comparingDouble(Span::start))
                .limit(Math.max(0, diskIntervals.size() - 1))
                .toList();
        Series idle = Series.zeroOver(intervals);
        disks.values().forEach(disk -> disk.tracks().all().forEach(track -> track.otherwise(idle)));
    }
}
