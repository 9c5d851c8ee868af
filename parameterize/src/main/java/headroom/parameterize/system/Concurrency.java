package headroom.parameterize.system;

import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * How many requests a disk serves at once, where its monitor gives only the time in which it was not idle.
 *
 * @param fewest the fewest servers that could have done what was seen
 * @param operationTime seconds of service for one operation
 * @param overlap the mean number in service while it is not idle, at the heaviest load; if it is undecided, the number
 *     that there may be
 */
public record Concurrency(
        Evidence evidence, int servers, boolean ceilingSeen, int fewest, double operationTime, double overlap) {
    /** Up to this share of waiting, the queue tells the number in service whatever the pattern of arrivals. */
    static final double LITTLE_WAITING = 0.1;

    /** Beyond this, the time not idle no longer grows with the load. */
    static final double NEVER_IDLE = 0.995;

    public enum Evidence {
        STATED,
        /** At a heavier load an operation takes less busy time, and no longer. */
        LOADS,
        /** The queue is too short for one server that is so busy. */
        QUEUE,
        /** The disk is busy, and nothing tells; it is modelled as serving one at a time. */
        UNDECIDED
    }

    /** The disk with its utilization as a share of all its servers, which is what a model's utilization is. */
    Resource appliedTo(Resource disk) {
        if (servers == 1) {
            return disk;
        }
        Series notIdle = disk.get(Resource.Metric.NOT_IDLE);
        var utilization = new Series.Builder();
        for (int step = 0; step < notIdle.size(); step++) {
            Span span = notIdle.span(step);
            double busy = Math.max(notIdle.value(step), inService(disk, notIdle.value(step), List.of(span)));
            utilization.add(span.start(), span.end(), Math.min(1, busy / servers));
        }
        Map<Resource.Metric, Series> series = new EnumMap<>(disk.series());
        series.put(Resource.Metric.UTILIZATION, utilization.build());
        return new Resource(disk.name(), disk.kind(), servers, disk.whole(), series, disk.files(), disk.links());
    }

    /** The interval's own figures where they settle it, so that a change of mix shows; else the utilization law. */
    private double inService(Resource disk, double notIdle, List<Span> interval) {
        if (notIdle == 0) {
            return 0;
        }
        var device = new ManyServers(servers, Double.POSITIVE_INFINITY);
        double queue = DiskLoad.mean(disk, Resource.Metric.QUEUE, interval);
        double byLaw = operationTime * DiskLoad.mean(disk, Resource.Metric.OPERATIONS, interval);
        if (queue == 0) {
            return byLaw > 0
                    ? byLaw
                    : device.withTimeNotIdle(Math.min(NEVER_IDLE, notIdle)).busy();
        }
        ManyServers.State state = device.withQueue(queue);
        return state.waitingShare() < LITTLE_WAITING || byLaw == 0 ? state.busy() : Math.min(queue, byLaw);
    }
}
