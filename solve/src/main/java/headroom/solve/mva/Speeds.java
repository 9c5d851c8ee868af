package headroom.solve.mva;

import headroom.solve.model.Service;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A center's speed, in seconds of demand a second, by the number of customers at it. */
public final class Speeds {
    private final Service service;
    private final int steadyFrom;
    private final double highest;

    public Speeds(Service service) {
        this.service = service;
        if (service instanceof Service.LoadDependent dependent) {
            List<Double> speeds = dependent.speeds();
            int length = speeds.size();
            while (length > 1 && speeds.get(length - 2).equals(speeds.get(length - 1))) {
                length--;
            }
            steadyFrom = length;
            highest = Collections.max(speeds);
        } else if (service instanceof Service.Queueing queueing) {
            steadyFrom = queueing.servers();
            highest = queueing.servers();
        } else {
            steadyFrom = Integer.MAX_VALUE;
            highest = Double.POSITIVE_INFINITY;
        }
    }

    /** With at least one customer. */
    public double at(int customers) {
        int counted = Math.min(customers, steadyFrom);
        return service instanceof Service.LoadDependent dependent
                ? dependent.speeds().get(counted - 1)
                : counted;
    }

    /** The fewest customers from which the speed no longer changes. */
    public int steadyFrom() {
        return steadyFrom;
    }

    public double highest() {
        return highest;
    }

    /** Whether one more customer ever takes more than this fraction off the speed. */
    public boolean dropsBy(double fraction) {
        return !isServers() && IntStream.range(1, steadyFrom).anyMatch(n -> at(n + 1) < (1 - fraction) * at(n));
    }

    /**
     * The share of the highest speed that is still to be had with this mean queue. It is below one only past the peak of a
     * center that slows under load, which is full at that utilization.
     */
    public double reachable(double queue) {
        if (isServers()) {
            return 1;
        }
        double present = Math.max(1, Math.min(queue, steadyFrom));
        int whole = (int) present;
        double between = at(whole) + (present - whole) * (at(whole + 1) - at(whole));
        double beyond = IntStream.rangeClosed(whole + 1, steadyFrom)
                .mapToDouble(this::at)
                .max()
                .orElse(0);
        return Math.max(between, beyond) / highest;
    }

    boolean isDelay() {
        return service instanceof Service.Delay;
    }

    /** Whether each customer is served at speed one for as long as there are servers. */
    boolean isServers() {
        return !(service instanceof Service.LoadDependent);
    }
}
