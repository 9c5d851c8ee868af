package headroom.parameterize.system;

import java.util.function.DoubleUnaryOperator;

/**
 * A device with several servers and exponential service, fed by Poisson arrivals or by a number of customers: the
 * birth-death queues M/M/c and M/M/c//N.
 *
 * @param customers infinite for Poisson arrivals
 */
record ManyServers(int servers, double customers) {
    /** More customers than this arrive much as a Poisson stream does. */
    private static final int MANY = 500;

    private static final int HALVINGS = 40;
    private static final double RESCALE = 1e100;

    /**
     * @param busy the mean number of busy servers
     * @param queue the mean number waiting or in service
     */
    record State(double idle, double busy, double queue) {
        double waitingShare() {
            return 1 - busy / queue;
        }
    }

    State withBusy(double busy) {
        return at(root(load -> at(load).busy(), busy));
    }

    State withQueue(double queue) {
        return at(root(load -> at(load).queue(), queue));
    }

    State withTimeNotIdle(double share) {
        return at(root(load -> 1 - at(load).idle(), share));
    }

    /**
     * The shortest queue that one server can have when it is so busy, which is with constant service times: the formula
     * of Pollaczek and Khinchine, or for few customers that of Takács.
     */
    static double shortestQueueOfOne(double busy, double customers) {
        if (customers > MANY) {
            return busy + busy * busy / (2 * (1 - busy));
        }
        long count = Math.max(1, Math.round(customers));
        DoubleUnaryOperator busyAt = load -> {
            double ratio = load / (1 - load);
            double term = 1;
            double sum = 1;
            for (int k = 1; k < count; k++) {
                term *= (count - k) * Math.expm1(k * ratio) / k;
                sum += term;
            }
            return 1 - 1 / (1 + count * ratio * sum);
        };
        double load = root(busyAt, busy);
        return count - busy * (1 - load) / load;
    }

    /** The load runs from 0 to 1: the utilization, or the share of its time that a lone customer would spend here. */
    private State at(double load) {
        boolean open = customers > MANY;
        long last = open ? servers : Math.max(1, Math.round(customers));
        double weight = 1;
        double idle = 1;
        double all = 1;
        double busy = 0;
        double queue = 0;
        for (int present = 1; present <= last; present++) {
            int serving = Math.min(present, servers);
            weight *= (open ? load * servers : (last - present + 1) * load / (1 - load)) / serving;
            all += weight;
            busy += serving * weight;
            queue += present * weight;
            if (all > RESCALE) {
                weight /= RESCALE;
                idle /= RESCALE;
                all /= RESCALE;
                busy /= RESCALE;
                queue /= RESCALE;
            }
        }
        // The states in which somebody waits are a geometric series.
        double waiting = open ? weight * load / (1 - load) : 0;
        all += waiting;
        return new State(
                idle / all, (busy + servers * waiting) / all, (queue + (servers + 1 / (1 - load)) * waiting) / all);
    }

    /** By halving, since a measured value may lie beyond what any load gives, and the nearest load is then wanted. */
    private static double root(DoubleUnaryOperator rising, double value) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
