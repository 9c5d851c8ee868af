package headroom.parameterize.system;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What a disk's monitor showed in the intervals with about one rate of operations.
 *
 * @param queue zero if it was not measured
 * @param customers the most requests that could be at the disk; infinite for open arrivals
 */
record DiskLoad(double operations, double notIdle, double queue, double customers) {
    /** The rates within a level differ by no more than this factor. */
    private static final double WIDTH = 1.15;

    private static final int FEWEST_INTERVALS = 3;
    private static final double ENOUGH_SECONDS = 300;
    private static final int FEWEST_TO_CORRELATE = 8;

    /** In standard errors. */
    private static final double SIGNIFICANT = 3;

    /** With no waiting, chance alone moves an operation's time 0.71 times as much as the queue; in a full disk, as much. */
    private static final double STEADIER = 0.85;

    /** The levels from the lightest to the heaviest. A disk that is nearly idle does other work, and is left out. */
    static List<DiskLoad> levels(Resource disk, Window clock, ToDoubleFunction<Window> customers) {
        var byRate = new TreeMap<Long, List<Span>>();
        for (Span span : clock.spans()) {
            double rate = mean(disk, Resource.Metric.OPERATIONS, List.of(span));
            if (rate > 0 && mean(disk, Resource.Metric.NOT_IDLE, List.of(span)) >= MeasuredCenter.IDLE) {
                byRate.computeIfAbsent(Math.round(Math.log(rate) / Math.log(WIDTH)), any -> new ArrayList<>())
                        .add(span);
            }
        }
        int fewest = Math.min(
                FEWEST_INTERVALS,
                byRate.values().stream().mapToInt(List::size).max().orElse(0));
        return byRate.values().stream()
                .map(Window::new)
                .filter(level -> level.spans().size() >= fewest || level.seconds() >= ENOUGH_SECONDS)
                .map(level -> new DiskLoad(
                        mean(disk, Resource.Metric.OPERATIONS, level.spans()),
                        mean(disk, Resource.Metric.NOT_IDLE, level.spans()),
                        mean(disk, Resource.Metric.QUEUE, level.spans()),
                        customers.applyAsDouble(level)))
                .toList();
    }

    /**
     * Whether, in the intervals without idle time, the queue rises and falls with the rate while the time of an operation
     * holds. A full disk cannot do so: its rate is what it can do, whatever waits.
     */
    static boolean keepsUp(Resource disk, Window clock) {
        var queueByRate = new SimpleRegression();
        var times = new SummaryStatistics();
        var queues = new SummaryStatistics();
        for (Span span : clock.spans()) {
            double rate = mean(disk, Resource.Metric.OPERATIONS, List.of(span));
            double queue = mean(disk, Resource.Metric.QUEUE, List.of(span));
            if (rate > 0
                    && queue > 0
                    && mean(disk, Resource.Metric.NOT_IDLE, List.of(span)) >= Concurrency.NEVER_IDLE) {
                queueByRate.addData(Math.log(rate), Math.log(queue));
                times.addValue(Math.log(queue / rate));
                queues.addValue(Math.log(queue));
            }
        }
        return queueByRate.getN() >= FEWEST_TO_CORRELATE
                && queueByRate.getSlope() > SIGNIFICANT * queueByRate.getSlopeStdErr()
                && times.getStandardDeviation() < STEADIER * queues.getStandardDeviation();
    }

    static double mean(Resource disk, Resource.Metric metric, List<Span> spans) {
        return disk.get(metric).mean(spans).orElse(0);
    }

    /** How many times less busy time an operation takes here than at a lighter load. */
    double gainOver(DiskLoad lighter) {
        return (lighter.notIdle / lighter.operations) / (notIdle / operations);
    }

    /** How many times longer an operation waits and is served here than at a lighter load: Little's law. */
    double slowdownFrom(DiskLoad lighter) {
        return (queue / operations) / (lighter.queue / lighter.operations);
    }

    /** A queue that is longer than the users can make holds other work too, such as the writing back of a cache. */
    ManyServers servedBy(int servers) {
        return new ManyServers(servers, queue > 1.02 * customers ? Double.POSITIVE_INFINITY : customers);
    }

    /** The time of one operation, if the disk has so many servers. */
    double operationTime(int servers) {
        ManyServers device = servedBy(servers);
        double busy = (queue > 0 ? device.withQueue(queue) : device.withTimeNotIdle(notIdle)).busy();
        return Math.max(notIdle, busy) / operations;
    }
}
