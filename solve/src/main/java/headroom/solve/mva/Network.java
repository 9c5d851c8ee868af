package headroom.solve.mva;

import java.util.List;

/**
 * The closed part of a separable model: the classes that have customers, and the queueing centers that they visit.
 *
 * @param chains in the order that indexes a method's results
 */
record Network(List<Chain> chains, List<Station> stations) {
    /** One closed class. Its arrays are for hot loops, and nothing writes to them. */
    static final class Chain {
        final double population;

        /** Think time and the demands at delay centers. */
        final double delay;

        /** By station. */
        final double[] demands;

        Chain(double population, double delay, double[] demands) {
            this.population = population;
            this.delay = delay;
            this.demands = demands;
        }

        /** The time from one completion to a customer's next, given the stretch at each station. */
        double cycleTime(double[] stretches) {
            return delay + dot(demands, stretches);
        }
    }

    /** The customers of all chains, with fractions of a population rounded up. */
    double mostCustomers() {
        double customers = 0;
        for (Chain chain : chains) {
            customers += Math.ceil(chain.population);
        }
        return customers;
    }

    /** The size of one step of an iteration: its residence times, and as many again as its overhead is worth. */
    double cells() {
        return (chains.size() + 1.0) * (stations.size() + 20);
    }

    boolean isFixedRate() {
        return stations.stream().noneMatch(Station::isLoadDependent);
    }

    boolean hasWholePopulations() {
        for (Chain chain : chains) {
            if (chain.population != Math.floor(chain.population)) {
                return false;
            }
        }
        return true;
    }

    /** In four sums, so that no addition waits for the one before it. */
    static double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k < left.length - 3; k += 4) {
            first += left[k] * right[k];
            second += left[k + 1] * right[k + 1];
            third += left[k + 2] * right[k + 2];
            fourth += left[k + 3] * right[k + 3];
        }
        for (; k < left.length; k++) {
            first += left[k] * right[k];
        }
        return (first + second) + (third + fourth);
    }
}
