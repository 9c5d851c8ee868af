package headroom.solve.mva;

import headroom.solve.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Schweitzer's approximate MVA (Lazowska et al. 1984, Algorithm 7.3): an arriving customer finds the mean queues, less
 * its own part in them. Populations may be fractional; with less than one customer, an arrival finds none of its class.
 */
final class Schweitzer implements ClosedMethod {
    private static final double TOLERANCE = 1e-11;

    /** Residence times to work out before giving up: a second or two, so that small networks get more iterations. */
    private static final double DEFAULT_EFFORT = 4e8;

    private final double effort;

    Schweitzer() {
        this(DEFAULT_EFFORT);
    }

    Schweitzer(double effort) {
        this.effort = effort;
    }

    @Override
    public String name() {
        return "schweitzer";
    }

    @Override
    public Cost cost(Network network) {
        return new Cost(1e-6 * network.chains().size() * (network.stations().size() + 20), 0);
    }

    @Override
    public Stretches solve(Network network) {
        var iteration = new Iteration(network);
        double effortEach =
                (network.chains().size() + 1.0) * (network.stations().size() + 20);
        double change = iteration.step();
        for (double spent = effortEach; change > TOLERANCE && spent < effort; spent += effortEach) {
            change = iteration.step();
        }
        return iteration.result(change > TOLERANCE ? List.of(notConverged(change)) : List.of());
    }

    private static Warning notConverged(double change) {
        return new Warning(
                "not-converged",
                String.format(
                        Locale.ROOT,
                        "Schweitzer's approximation had not settled when it stopped: a queue still moved by %.2g%% in"
                                + " a step. Treat the results, and the queues above all, as rough.",
                        100 * change));
    }

    private static final class Iteration {
        private final Network network;
        private final StretchEstimate[] estimates;

        /** By chain and station. */
        private final double[][] queues;

        private final double[][] stretches;

        /** By station: the queue of all chains, and the population of those that visit it. */
        private final double[] totals;

        private final double[] visitors;

        Iteration(Network network) {
            this.network = network;
            int stations = network.stations().size();
            estimates = new StretchEstimate[stations];
            Arrays.setAll(estimates, k -> new StretchEstimate(network.stations().get(k)));
            queues = new double[network.chains().size()][stations];
            stretches = new double[queues.length][stations];
            totals = new double[stations];
            visitors = new double[stations];
            for (Network.Chain chain : network.chains()) {
                for (int k = 0; k < stations; k++) {
                    visitors[k] += chain.demands[k] > 0 ? chain.population : 0;
                }
            }
        }

        /** Renews every queue from the last ones, and returns the largest relative change. */
        double step() {
            double change = 0;
            for (int c = 0; c < queues.length; c++) {
                change = Math.max(change, step(network.chains().get(c), queues[c], stretches[c]));
            }
            Arrays.fill(totals, 0);
            for (double[] queue : queues) {
                for (int k = 0; k < totals.length; k++) {
                    totals[k] += queue[k];
                }
            }
            return change;
        }

        private double step(Network.Chain chain, double[] queue, double[] stretch) {
            double ownPart = Math.min(1, 1 / chain.population);
            double self = Math.min(1, chain.population);
            for (int k = 0; k < queue.length; k++) {
                stretch[k] = estimates[k].at(totals[k] - ownPart * queue[k], visitors[k] - self);
            }
            double throughput = chain.population / chain.cycleTime(stretch);
            double change = 0;
            for (int k = 0; k < queue.length; k++) {
                double renewed = throughput * chain.demands[k] * stretch[k];
                double moved = Math.abs(renewed - queue[k]);
                if (moved > change * (1 + renewed)) {
                    change = moved / (1 + renewed);
                }
                queue[k] = renewed;
            }
            return change;
        }

        Stretches result(List<Warning> warnings) {
            holdToCapacity();
            double[] ofOutsider = new double[totals.length];
            Arrays.setAll(ofOutsider, k -> estimates[k].at(totals[k], visitors[k]));
            return new Stretches(stretches, ofOutsider, warnings);
        }

        /** The fixed point is within capacity, but a step short of it may not be. The surplus must wait there. */
        private void holdToCapacity() {
            List<Network.Chain> chains = network.chains();
            double[] cycleTimes = new double[chains.size()];
            Arrays.setAll(cycleTimes, c -> chains.get(c).cycleTime(stretches[c]));
            for (int k = 0; k < totals.length; k++) {
                double busy = 0;
                for (int c = 0; c < cycleTimes.length; c++) {
                    busy += chains.get(c).population * chains.get(c).demands[k] / cycleTimes[c];
                }
                double surplus = busy / network.stations().get(k).spare() - 1;
                for (int c = 0; c < cycleTimes.length && surplus > 0; c++) {
                    if (chains.get(c).demands[k] > 0) {
                        stretches[c][k] += surplus * cycleTimes[c] / chains.get(c).demands[k];
                        cycleTimes[c] *= 1 + surplus;
                    }
                }
            }
        }
    }
}
