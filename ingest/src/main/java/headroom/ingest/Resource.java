package headroom.ingest;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A measured device.
 *
 * @param whole the resource that this one is a part of: {@code cpu} for {@code cpu0}
 * @param files the exports that it was read from
 */
public record Resource(
        String name, Kind kind, int servers, Optional<String> whole, Map<Metric, Series> series, List<String> files) {
    public Resource {
        series = Map.copyOf(series);
        files = List.copyOf(files);
    }

    public enum Kind {
        CPU,
        DISK,
        /** A channel whose busy time no measured device repeats, such as a tape channel. */
        CHANNEL,
        /** A channel that leads to measured disks, whose busy times already hold its own. */
        DISK_PATH,
        /** A figure to look at that makes no center, such as a cache's misses: the disks' times hold its effect. */
        INDICATOR,
        OTHER
    }

    public enum Metric {
        /** Busy time as a fraction of all servers' time, without steal. */
        UTILIZATION,
        /** The fraction of all servers' time that the hypervisor gave to others. */
        STEAL,
        /** The fraction of its servers that were online, where the monitor tells. */
        ONLINE,
        /** Operations a second. */
        OPERATIONS,
        /** Requests waiting or in service. */
        QUEUE,
        /**
         * The fraction of time with any request in progress, where a disk's utilization is no more than that. It is no
         * measure of capacity for a device that serves several requests at once.
         */
        NOT_IDLE
    }

    /** The metric's series; empty if it was not measured. */
    public Series get(Metric metric) {
        return series.getOrDefault(metric, Series.empty());
    }

    /** Utilization as monitors print it: a share of the servers that were online at the time, and not of all. */
    public Series utilizationOfOnline() {
        Series utilization = get(Metric.UTILIZATION);
        var printed = new Series.Builder();
        for (int step = 0; step < utilization.size(); step++) {
            Span span = utilization.span(step);
            double online = get(Metric.ONLINE).mean(List.of(span)).orElse(1);
            printed.add(span.start(), span.end(), online > 0 ? utilization.value(step) / online : 0);
        }
        return printed.build();
    }

    /** Whether it is one of this processor's cores, and not another kind of part such as a container. */
    public boolean isCoreOf(String processor) {
        return whole.equals(Optional.of(processor))
                && name.startsWith(processor)
                && name.substring(processor.length()).matches("\\d+");
    }
}
