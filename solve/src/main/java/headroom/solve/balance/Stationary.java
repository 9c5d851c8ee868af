package headroom.solve.balance;

import headroom.solve.hierarchy.TooLargeException;
import java.util.Arrays;
import java.util.List;

/**
 * The probabilities at which the flow into each state of a chain equals the flow out (Lazowska et al. 1984, section 8.5.1).
 *
 * <p>Gauss-Seidel sweeps settle neighbouring states quickly, but take very long to move probability far. Between sweeps,
 * each {@link Levels} therefore moves it in one step: iterative aggregation and disaggregation.
 */
final class Stationary {
    /** No probability falls below this, so that ratios of flows stay defined far out in a tail. */
    static final double FLOOR = 1e-200;

    /** Aggregation can overshoot. It is weakened whenever so many rounds have not halved the change. */
    private static final int PATIENCE = 15;

    final double[] chances;

    private final Chain incoming;
    private final double[] outflows;
    private int sweeps;

    /**
     * Solves the chain.
     *
     * @param guides numberings of the states that no transition changes by more than one
     * @param tolerance for the sum of the errors in all probabilities
     */
    Stationary(Chain chain, List<int[]> guides, double tolerance, double mostSweeps) {
        incoming = chain.transposed();
        chances = new double[chain.states()];
        outflows = new double[chances.length];
        for (int s = 0; s < chances.length; s++) {
            for (int t = chain.starts[s]; t < chain.starts[s + 1]; t++) {
                outflows[s] += chain.rates[t];
            }
            if (outflows[s] == 0) {
                chances[s] = 1;
                return;
            }
        }
        Arrays.fill(chances, 1.0 / chances.length);
        iterate(guides.stream().map(guide -> new Levels(chain, guide)).toList(), tolerance, mostSweeps);
    }

    int sweeps() {
        return sweeps;
    }

    private void iterate(List<Levels> aggregations, double tolerance, double mostSweeps) {
        double[] before = new double[chances.length];
        double lastChange = Double.POSITIVE_INFINITY;
        double leastChange = lastChange;
        int fruitless = 0;
        double strength = 1;
        while (sweeps < mostSweeps) {
            System.arraycopy(chances, 0, before, 0, chances.length);
            for (Levels levels : aggregations) {
                levels.balance(chances, strength);
            }
            sweep(0, chances.length, 1);
            sweep(chances.length - 1, -1, -1);
            double change = normalize(before);
            // The changes still to come form a geometric series.
            if (change < 1e-14 || (sweeps > 4 && change < tolerance * (1 - change / lastChange))) {
                return;
            }
            if (change < leastChange / 2) {
                leastChange = change;
                fruitless = 0;
            } else if (++fruitless % PATIENCE == 0) {
                strength *= 0.7;
            }
            lastChange = change;
        }
        throw new TooLargeException("its balance equations settle too slowly");
    }

    private void sweep(int from, int to, int direction) {
        int[] starts = incoming.starts;
        int[] sources = incoming.targets;
        double[] rates = incoming.rates;
        for (int s = from; s != to; s += direction) {
            double inflow = 0;
            for (int t = starts[s]; t < starts[s + 1]; t++) {
                inflow += chances[sources[t]] * rates[t];
            }
            chances[s] = inflow / outflows[s] + FLOOR;
        }
        sweeps++;
    }

    /** Returns the distance from the earlier probabilities. */
    private double normalize(double[] before) {
        double sum = 0;
        for (double chance : chances) {
            sum += chance;
        }
        double change = 0;
        for (int s = 0; s < chances.length; s++) {
            chances[s] /= sum;
            change += Math.abs(chances[s] - before[s]);
        }
        return change;
    }
}
