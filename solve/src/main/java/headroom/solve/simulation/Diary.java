package headroom.solve.simulation;

import java.util.Arrays;
import java.util.stream.Stream;

/** What one replica keeps beyond means: each response time, and the time spent at each number of requests in progress. */
final class Diary {
    /** Response times are counted in bins that lie 1% apart. The first holds all under 0.0001 of the demand. */
    private static final double STEP = 0.01;

    private static final int BIN_OF_ONE = 920;

    private final Plan plan;
    private final Histogram[] responses;

    /** By class, and last for all classes together. */
    private final Histogram[] loads;

    private final int[] counts;
    private final double[] since;

    Diary(Plan plan, double now) {
        this.plan = plan;
        responses = new Histogram[plan.kinds.size()];
        counts = new int[plan.model.classes().size() + 1];
        since = new double[counts.length];
        loads = Stream.generate(Histogram::new).limit(counts.length).toArray(Histogram[]::new);
        restart(now);
    }

    void begin(Kind kind, double now) {
        add(kind.owner(), 1, now);
        add(counts.length - 1, 1, now);
    }

    /** Response times are kept as multiples of the kind's demand. */
    void complete(Kind kind, double began, double now) {
        add(kind.owner(), -1, now);
        add(counts.length - 1, -1, now);
        responses[kind.index()].add(kind.demand() > 0 ? bin((now - began) / kind.demand()) : 0, 1);
    }

    void restart(double now) {
        Arrays.setAll(responses, unused -> new Histogram());
        Arrays.stream(loads).forEach(Histogram::clear);
        Arrays.fill(since, now);
    }

    void addTo(Totals totals, double now) {
        for (int i = 0; i < loads.length; i++) {
            add(i, 0, now);
            totals.loads.get(i).addAll(loads[i]);
        }
        plan.kinds.forEach(kind -> totals.responses.get(kind.index()).addAll(responses[kind.index()]));
    }

    /** The multiple of the demand that a bin stands for. */
    static double multiple(int bin) {
        return bin == 0 ? 0 : Math.exp(STEP * (bin - BIN_OF_ONE));
    }

    private static int bin(double multiple) {
        return (int) Math.max(0, Math.rint(Math.log(multiple) / STEP) + BIN_OF_ONE);
    }

    private void add(int position, int change, double now) {
        loads[position].add(counts[position], now - since[position]);
        since[position] = now;
        counts[position] += change;
    }
}
