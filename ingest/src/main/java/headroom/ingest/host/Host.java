package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Numbers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** One host's processors and disks, named and related in the same way whichever monitor saw them. */
public final class Host {
    /** The kernel samples busy time by ticks, so a saturated device can show a little over 100%. */
    public static final double MOST_SAMPLED = 1.1;

    private final Reading reading;
    private final String name;
    private final Processors processors;
    private final Map<String, ResourceDraft> disks = new LinkedHashMap<>();
    private final Set<Span> diskIntervals = new LinkedHashSet<>();

    public Host(Reading reading, String name) {
        this.reading = reading;
        this.name = name;
        processors = new Processors(reading, name);
    }

    /** A measured percentage as a fraction. */
    static double fraction(double percent, String what) {
        if (percent / 100 > MOST_SAMPLED) {
            throw new BadValue(String.format(
                    Locale.ROOT, "%s is %.2f, which is above 100%%. Correct or remove the row.", what, percent));
        }
        return percent / 100;
    }

    /** A number of processors. */
    static int count(String text) {
        double count = Numbers.UNGROUPED.parse(text, "the number of processors");
        if (count < 1 || count > Short.MAX_VALUE) {
            throw new BadValue("no host has " + Numbers.show(count) + " processors. Correct the number.");
        }
        return (int) count;
    }

    /** Busy and stolen time as shares of the processors that are online. */
    public void allProcessors(OptionalInt count, Span span, double busy, OptionalDouble steal, long line) {
        processors.total(count, span, busy, steal, line);
    }

    public void core(String number, Span span, double busy, OptionalDouble steal) {
        processors.core(number, span, busy, steal);
    }

    /** From this time on the host has that many processors, whatever its rows say. */
    void restart(double time, int count) {
        processors.restart(time, count);
    }

    public void disk(String device, Span span, Map<Resource.Metric, Double> metrics, long line) {
        ResourceDraft disk =
                disks.computeIfAbsent(device, unused -> reading.resource(name, device, Resource.Kind.DISK));
        disk.busyWheneverUsed();
        metrics.forEach((metric, value) -> {
            boolean over = metric == Resource.Metric.UTILIZATION && value > 1;
            if (over) {
                reading.export()
                        .notice("over-100", line, device + " is a little above 100% busy, which is read as 100%.");
            }
            disk.tracks().get(metric).add(span, over ? 1 : value);
        });
    }

    /** A rate to look at, which makes no center. */
    void indicator(String indicator, Span span, double rate) {
        reading.resource(name, indicator, Resource.Kind.INDICATOR)
                .tracks()
                .get(Resource.Metric.OPERATIONS)
                .add(span, rate);
    }

    /** Says that a disk without a row in this interval was idle: with -z, sysstat omits those. */
    void otherDisksIdle(Span span) {
        diskIntervals.add(span);
    }

    public void finish() {
        processors.finish();
        fillIdleDisks();
        Map<String, Double> operations = new LinkedHashMap<>();
        disks.forEach((device, disk) -> operations.put(
                device, disk.tracks().get(Resource.Metric.OPERATIONS).series().total()));
        disks.forEach((device, disk) -> BlockDevices.holder(device, operations).ifPresent(disk::partOf));
    }

    /** The last interval is left alone, as the file may just end in it. */
    private void fillIdleDisks() {
        List<Span> intervals = diskIntervals.stream()
                .sorted(Comparator.comparingDouble(Span::start))
                .limit(Math.max(0, diskIntervals.size() - 1))
                .toList();
        Series idle = Series.zeroOver(intervals);
        disks.values().forEach(disk -> disk.tracks().all().forEach(track -> track.otherwise(idle)));
    }
}
