package headroom.solve.priority;

import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;

/**
 * How waiting at several servers compares with waiting at one of their whole speed. The ratios are exact for Poisson
 * arrivals with one exponential service time, and are taken to hold otherwise.
 */
final class Servers {
    private static final double STEP = 1e-5;
    private static final double RESCALE = 1e100;

    private final Speeds speeds;

    Servers(Service service) {
        speeds = new Speeds(service);
    }

    /** Seconds of demand served a second when the queue is long. */
    double capacity() {
        return speeds.at(Integer.MAX_VALUE);
    }

    double highest() {
        return speeds.highest();
    }

    /** How many times longer a lone customer's service is than at the one fast server. */
    double slowness() {
        return capacity() / speeds.at(1);
    }

    /**
     * For the load between two utilizations, which preempts all that is above them. Its customers are those of the
     * higher utilization less those of the lower, since a rank is blind to the ranks below it.
     */
    double waiting(double from, double to) {
        if (speeds.steadyFrom() == 1) {
            return 1;
        }
        double low = Math.min(from, 1 - 2 * STEP);
        double high = Math.max(low + STEP, Math.min(to, 1 - STEP));
        double stretch = (customers(high) - customers(low)) / (high - low);
        return Math.max(0, (stretch - slowness()) / (1 / ((1 - low) * (1 - high)) - 1));
    }

    /** The mean of the birth-death process, whose tail is geometric. */
    private double customers(double utilization) {
        double weight = 1;
        double total = 1;
        double moment = 0;
        int steady = speeds.steadyFrom();
        for (int n = 1; n <= steady; n++) {
            weight *= utilization * capacity() / speeds.at(n);
            total += weight;
            moment += n * weight;
            if (total > RESCALE) {
                weight /= RESCALE;
                total /= RESCALE;
                moment /= RESCALE;
            }
        }
        double tail = weight * utilization / (1 - utilization);
        return (moment + tail * (steady + 1 / (1 - utilization))) / (total + tail);
    }
}
