package headroom.parameterize.device;

import headroom.ingest.Resource;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.DiskSpec;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.Window;
import headroom.solve.model.Disk;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A disk as far as a study and the exports describe it, which is all but its seek time (Lazowska et al. 1984, 10.7.1).
 *
 * @param service its measured busy time for each operation, contention included
 * @param uncached whether a measured hit ratio had to be left out
 */
record MeasuredDisk(Disk disk, DiskSpec spec, double service, String transferSource, boolean uncached) {
    /** A hit ratio is used only if the time that it would scale is mostly time disconnected, which misses cause. */
    private static final double MOSTLY = 0.75;

    static MeasuredDisk of(MeasuredCenter center, DiskSpec spec, List<List<String>> paths, Wiring wiring, Window base) {
        Resource device = center.parts().get(0);
        double operations = center.operations(base).orElseThrow();
        double service = center.busy(base).orElseThrow() / operations;
        OptionalDouble connect = each(device, Resource.Metric.CONNECTED, operations, base);
        OptionalDouble atChannels = channelTime(paths, wiring, base);
        // A channel that interleaves operations is busy for less than they are connected.
        boolean byChannels =
                atChannels.isPresent() && atChannels.getAsDouble() < connect.orElse(Double.POSITIVE_INFINITY);
        OptionalDouble held = byChannels ? atChannels : connect;
        if (spec.transfer().isEmpty() && held.isEmpty()) {
            throw spec.place()
                    .error("the exports give neither the connect time of " + center.name()
                            + " nor the busy time and count of its channels. State its `transfer`.");
        }

        OptionalDouble hits = spec.cache().isEmpty() ? wiring.hitRatio(device, base) : OptionalDouble.empty();
        double disconnect =
                each(device, Resource.Metric.DISCONNECTED, operations, base).orElse(0);
        boolean usable = hits.isPresent()
                && hits.getAsDouble() < 1
                && disconnect >= MOSTLY * (service - spec.transfer().orElse(held.orElse(0)));
        Disk.Cache cache = spec.cache().orElse(usable ? new Disk.Cache(hits.getAsDouble(), 1, 1) : Disk.Cache.NONE);

        double latency = spec.latency().orElse(spec.rotation() / 2);
        // Without rotational position sensing, the path is held through the latency too.
        double transfer = spec.transfer()
                .orElse((held.orElse(0) - (spec.rps() ? 0 : cache.misses() * latency)) / cache.overhead());
        if (transfer <= 0) {
            throw spec.place()
                    .error("an operation of " + center.name() + " holds its channel for "
                            + Figures.seconds(held.orElse(0)) + ", which is no more than its latency of "
                            + Figures.seconds(latency) + ". Add `rps: true`, or check `rpm`.");
        }
        var times = new Disk.Times(0, latency, transfer, spec.rotation());
        return new MeasuredDisk(
                new Disk(center.name(), times, spec.rps(), paths, spec.reconnection(), cache),
                spec,
                service,
                spec.transfer().isPresent()
                        ? stated(spec)
                        : byChannels ? "its channels' busy time for each operation" : "its connect time",
                hits.isPresent() && !usable);
    }

    static String stated(DiskSpec spec) {
        return "stated at " + spec.place().where();
    }

    String name() {
        return disk.center();
    }

    private static OptionalDouble each(Resource device, Resource.Metric metric, double operations, Window base) {
        return device.get(metric).mean(base.spans()).stream()
                .filter(mean -> mean > 0)
                .map(mean -> mean / operations)
                .findAny();
    }

    private static OptionalDouble channelTime(List<List<String>> paths, Wiring wiring, Window base) {
        double busy = 0;
        double operations = 0;
        for (String name : paths.stream().map(path -> path.get(0)).distinct().toList()) {
            Optional<Resource> channel = wiring.channel(name).filter(one -> Wiring.rate(one, base) > 0);
            OptionalDouble utilization = channel.map(
                            one -> one.get(Resource.Metric.UTILIZATION).mean(base.spans()))
                    .orElse(OptionalDouble.empty());
            if (utilization.isPresent()) {
                busy += utilization.getAsDouble();
                operations += Wiring.rate(channel.orElseThrow(), base);
            }
        }
        return busy > 0 ? OptionalDouble.of(busy / operations) : OptionalDouble.empty();
    }
}
