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
            double time = delay;
            for (int k = 0; k < demands.length; k++) {
                time += demands[k] * stretches[k];
            }
            return time;
        }
    }
}
