package headroom.solve.mva;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chandy and Neuse's Linearizer. Schweitzer assumes that taking a customer away leaves each chain spread over the
 * stations as before. This solves the network without one customer of each chain in turn, notes how the spreads shift,
 * and corrects the next round by that. Summing the shifts over the chains once a round, as de Souza e Silva and Muntz
 * do, keeps a step as cheap as Schweitzer's.
 */
final class Linearizer extends Approximation {
    /** A further round moves the results by less than the method's own error. */
    private static final int MOST_CORRECTIONS = 2;

    /** So does a second one, if the first moved no throughput by more than this. */
    private static final double SMALL_CORRECTION = 0.01;

    @Override
    public String name() {
        return "linearizer";
    }

    @Override
    public Cost cost(Network network) {
        double networks = network.chains().size() + 1;
        return new Cost(
                networks * MOST_CORRECTIONS * (Schweitzer.seconds(network) + Crowding.seconds(network)),
                (16 * networks + 64) * network.cells());
    }

    @Override
    double iterate(FixedPoint point, Effort effort) {
        var rounds = new Rounds(point, effort);
        double change = rounds.solveFull();
        for (int round = 0; round < MOST_CORRECTIONS && effort.isLeft(); round++) {
            double[] before = point.throughputs.clone();
            change = Math.max(rounds.solveReduced(), rounds.solveFull());
            if (IntStream.range(0, before.length)
                    .allMatch(c -> Math.abs(point.throughputs[c] - before[c]) <= SMALL_CORRECTION * before[c])) {
                break;
            }
        }
        return change;
    }

    private static final class Rounds {
        private final FixedPoint point;
        private final Crowding crowding;
        private final Effort effort;
        private final double[] populations;
        private final int chains;

        /** By chain and station: the latest queues at the full population. */
        private final double[][] full;

        /** By the chain that lacks a customer, then by chain and station: the queues, and the shift in the spread. */
        private final double[][][] reduced;

        private final double[][][] shifts;

        /** By arriving chain and station: the customers that it finds beyond Schweitzer's, at the full population. */
        private final double[][] corrections;

        private final double[][] reducedCorrections;
        private boolean first = true;

        Rounds(FixedPoint point, Effort effort) {
            this.point = point;
            this.effort = effort;
            crowding = new Crowding(point);
            populations = point.populations.clone();
            chains = populations.length;
            int stations = point.totals.length;
            full = new double[chains][stations];
            reduced = new double[chains][chains][stations];
            shifts = new double[chains][chains][stations];
            corrections = new double[chains][stations];
            reducedCorrections = new double[chains][stations];
        }

        double solveFull() {
            return solve(full, corrections);
        }

        double solveReduced() {
            double change = 0;
            for (int absent = 0; absent < chains; absent++) {
                point.populations[absent] = without(absent, absent);
                for (int c = 0; c < chains; c++) {
                    double fewer = Math.min(1, without(c, absent));
                    System.arraycopy(corrections[c], 0, reducedCorrections[c], 0, corrections[c].length);
                    add(-fewer, shifts[c][absent], reducedCorrections[c]);
                    if (first) {
                        add(without(absent, c) / populations[c], full[c], reduced[absent][c]);
                    }
                }
                change = Math.max(change, solve(reduced[absent], reducedCorrections));
                point.populations[absent] = populations[absent];
            }
            first = false;
            for (int absent = 0; absent < chains; absent++) {
                noteShifts(absent);
            }
            return change;
        }

        private double solve(double[][] queues, double[][] applied) {
            point.moveTo(queues);
            double change = crowding.settle(applied, effort);
            for (int c = 0; c < chains; c++) {
                System.arraycopy(point.queues[c], 0, queues[c], 0, queues[c].length);
            }
            return change;
        }

        private void noteShifts(int absent) {
            Arrays.fill(corrections[absent], 0);
            for (int c = 0; c < chains; c++) {
                double left = without(absent, c);
                if (left > 0) {
                    double[] shift = shifts[absent][c];
                    Arrays.fill(shift, 0);
                    add(1 / left, reduced[absent][c], shift);
                    add(-1 / populations[c], full[c], shift);
                    add(left, shift, corrections[absent]);
                }
            }
        }

        /** A chain's population when a customer of the absent one is taken away. */
        private double without(int absent, int chain) {
            return chain == absent ? Math.max(0, populations[chain] - 1) : populations[chain];
        }

        private static void add(double factor, double[] terms, double[] sums) {
            for (int k = 0; k < sums.length; k++) {
                sums[k] += factor * terms[k];
            }
        }
    }
}
