package headroom.ingest.rmf;

import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import headroom.ingest.read.Tracks;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The processor, the disks and the channels of a report (Lazowska et al. 1984, Tables 17.3 and 17.4). */
final class Hardware {
    static final String CPU = "cpu";

    private final Reading reading;
    private final List<Interval> intervals;

    Hardware(Reading reading, List<Interval> intervals) {
        this.reading = reading;
        this.intervals = intervals;
    }

    void add() {
        intervals.forEach(this::addProcessor);
        addDisks();
        addChannels();
    }

    private void addProcessor(Interval interval) {
        interval.fact(Fact.WAIT_PERCENTAGE).ifPresent(wait -> {
            ResourceDraft cpu = reading.resource("", CPU, Resource.Kind.CPU);
            cpu.tracks().get(Resource.Metric.UTILIZATION).add(interval.span, 1 - wait / 100);
            interval.fact(Fact.PROCESSORS)
                    .map(Double::intValue)
                    .or(() -> reading.statedServers(CPU))
                    .ifPresent(cpu::servers);
        });
    }

    private void addDisks() {
        Map<String, ResourceDraft> disks = new LinkedHashMap<>();
        for (Interval interval : intervals) {
            interval.devices.forEach((address, row) -> {
                ResourceDraft disk = add(address, Resource.Kind.DISK, row, interval.span);
                disks.put(address, disk);
                Row logical = interval.logicalChannels.get(row.text(Label.LOGICAL_CHANNEL));
                if (logical != null) {
                    physicalChannels(logical).forEach(number -> disk.link("ch" + number));
                }
            });
        }
        // The number of lightly used disks varies, so their busy time is taken as a share of the most there were.
        int others = intervals.stream()
                .flatMap(interval -> interval.otherDevices.stream())
                .mapToInt(Interval.OtherDevices::count)
                .max()
                .orElse(0);
        for (Interval interval : intervals) {
            interval.otherDevices.ifPresent(sum -> {
                ResourceDraft resource = reading.resource("", "other-disks", Resource.Kind.DISK);
                resource.servers(others);
                resource.tracks().get(Resource.Metric.UTILIZATION).add(interval.span, sum.busy() / others);
            });
        }
        disks.forEach((address, disk) -> {
            Series idle = Interval.idle(
                    intervals, interval -> !interval.devices.isEmpty() && !interval.devices.containsKey(address));
            disk.tracks().all().forEach(track -> track.otherwise(idle));
        });
    }

    private void addChannels() {
        Set<String> diskPaths = new HashSet<>();
        for (Interval interval : intervals) {
            for (Row device : interval.devices.values()) {
                Row logical = interval.logicalChannels.get(device.text(Label.LOGICAL_CHANNEL));
                if (logical != null) {
                    diskPaths.addAll(physicalChannels(logical));
                } else if (!interval.channels.isEmpty()) {
                    reading.export()
                            .notice(
                                    "unknown-path",
                                    device.line(),
                                    "no logical channel says which channels lead "
                                            + "to some disks, so those channels' busy time may be counted twice. Add that report.");
                }
            }
        }
        for (Interval interval : intervals) {
            interval.channels.forEach((number, row) -> add(
                            "ch" + number,
                            diskPaths.contains(number) ? Resource.Kind.DISK_PATH : Resource.Kind.CHANNEL,
                            row,
                            interval.span)
                    .link("ch" + number));
        }
    }

    private static List<String> physicalChannels(Row logical) {
        return List.of(logical.text(Label.PHYSICAL_CHANNELS).split(",", -1));
    }

    private ResourceDraft add(String name, Resource.Kind kind, Row row, Span span) {
        if (!row.has(Label.BUSY)) {
            throw reading.export()
                    .error(
                            row.line(),
                            "this row's table has no percentage busy. "
                                    + "Head that column % DEV BUSY or PERCENT CHANNEL BUSY.");
        }
        ResourceDraft resource = reading.resource("", name, kind);
        Tracks<Resource.Metric> tracks = resource.tracks();
        row.number(Label.COUNT)
                .ifPresent(count -> tracks.get(Resource.Metric.OPERATIONS).add(span, count / span.seconds()));
        row.utilization().ifPresent(busy -> {
            tracks.get(Resource.Metric.UTILIZATION).add(span, busy);
            // RMF's queue leaves out the request in service.
            row.number(Label.WAITING)
                    .ifPresent(waiting -> tracks.get(Resource.Metric.QUEUE).add(span, waiting + busy));
        });
        return resource;
    }
}
