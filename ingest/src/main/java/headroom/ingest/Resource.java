package headroom.ingest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A measured device.
 *
 * @param whole the resource that this one is a part of: {@code cpu} for {@code cpu0}
 * @param files the exports that it was read from
 * @param links what it has in common with other resources: a disk shares a link with each channel that leads to it, and
 *     with its cache
 */
public record Resource(
        String name,
        Kind kind,
        int servers,
        Optional<String> whole,
        Map<Metric, Series> series,
        List<String> files,
        Set<String> links) {
    /** The indicator whose operations are the page faults that need a disk. */
    public static final String PAGE_FAULTS = "page-faults";

    /** The indicator whose operations are the pages read from swap space. */
    public static final String SWAPPED_IN = "pages-swapped-in";

    public Resource {
        series = Map.copyOf(series);
        files = List.copyOf(files);
        links = Set.copyOf(links);
    }

    public Resource(
            String name,
            Kind kind,
            int servers,
            Optional<String> whole,
            Map<Metric, Series> series,
            List<String> files) {
        this(name, kind, servers, whole, series, files, Set.of());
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
        NOT_IDLE,
        /** The mean number of a disk's operations that are connected to a channel. */
        CONNECTED,
        /** The mean number of a disk's operations that are disconnected, as for a seek or a miss in the cache. */
        DISCONNECTED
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
