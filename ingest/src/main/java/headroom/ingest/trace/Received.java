package headroom.ingest.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The service that visits received, by each guess at how their center serves. The true guess alone gives the same mean
 * whatever the queue that a visit found, and that holds for any distribution of service times.
 */
final class Received {
    /** A center that ever holds more is not followed job by job. */
    static final int MOST_PRESENT = 2 * Station.RANKS;

    private static final int LEVELS = 32;
    private static final int POOLED = 30;

    /** Times are taken to vary by this cv at least, since a clock rounds them. */
    private static final double LEAST_CV = 0.05;

    /** The rows of one visit's seconds. */
    static final int BY_PLACE = 0;

    static final int BY_QUEUE = 1;

    /** Each has a row for each class and queue found. */
    private final Grid byPlace = new Grid();

    private final Grid byQueue = new Grid();
    private final Grid stays = new Grid();

    /**
     * How far the means are from equal.
     *
     * @param share their standard deviation, as a share of the class's mean
     */
    record Fit(double chiSquare, double freedom, double share) {}

    /** A whole visit, with its seconds by its place in the order of arrival and by the length of the queue. */
    void add(int workload, int found, Grid seconds, double stay) {
        int row = workload * LEVELS + Math.min(found, LEVELS - 1);
        byPlace.addRow(row, seconds, BY_PLACE);
        byQueue.addRow(row, seconds, BY_QUEUE);
        stays.add(row, Station.COUNT, 1);
        stays.add(row, Station.SUM, stay);
        stays.add(row, Station.SQUARES, stay * stay);
    }

    Fit inOrder(int classes, int servers) {
        return fit(classes, row -> byPlace.row(row, place -> place < servers ? 1 : 0));
    }

    /** Takes the center's speed by the length of its queue. */
    Fit shared(int classes, IntToDoubleFunction speed) {
        return fit(classes, row -> byQueue.row(row, present -> speed.applyAsDouble(present) / present));
    }

    private Fit fit(int classes, IntToDoubleFunction service) {
        double chiSquare = 0;
        double squares = 0;
        double freedom = 0;
        double visits = 0;
        for (int c = 0; c < classes; c++) {
            List<int[]> pools = pools(c);
            double count = sum(pools, row -> stays.get(row, Station.COUNT));
            double mean = sum(pools, service) / count;
            if (pools.size() > 1 && mean > 0) {
                double apart = 0;
                for (int[] pool : pools) {
                    double its = sum(List.of(pool), row -> stays.get(row, Station.COUNT));
                    apart += its * Math.pow(sum(List.of(pool), service) / its / mean - 1, 2);
                }
                chiSquare += apart / variation(pools.subList(0, 1));
                squares += apart;
                freedom += pools.size() - 1;
                visits += count;
            }
        }
        return new Fit(chiSquare, freedom, Math.sqrt(squares / Math.max(1, visits)));
    }

    /** The squared cv of the stays of those who found the shortest queues, which are nearest to pure service. */
    private double variation(List<int[]> first) {
        double count = sum(first, row -> stays.get(row, Station.COUNT));
        double total = sum(first, row -> stays.get(row, Station.SUM));
        double squared =
                total > 0 ? sum(first, row -> stays.get(row, Station.SQUARES)) * count / (total * total) - 1 : 1;
        return Math.max(LEAST_CV * LEAST_CV, squared);
    }

    /** The first row of each and one past its last. Visits that are too few for a last pool are left out. */
    private List<int[]> pools(int workload) {
        var pools = new ArrayList<int[]>();
        int from = workload * LEVELS;
        double held = 0;
        for (int row = from; row < (workload + 1) * LEVELS; row++) {
            held += stays.get(row, Station.COUNT);
            if (held >= POOLED) {
                pools.add(new int[] {from, row + 1});
                from = row + 1;
                held = 0;
            }
        }
        return pools;
    }

    private static double sum(List<int[]> pools, IntToDoubleFunction amount) {
        return pools.stream()
                .flatMapToDouble(pool -> IntStream.range(pool[0], pool[1]).mapToDouble(amount))
                .sum();
    }
}
