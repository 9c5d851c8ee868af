package headroom.solve.mva;

import java.util.Arrays;
import java.util.List;

/**
 * The distribution of the closed customers at one center, gathered during a {@link Convolution} of the network without
 * it. When the rest holds the lattice's current vector, the center holds what is left of the population.
 */
final class Marginal {
    private final Wide constantWithout;
    private final List<int[]> populations;

    /** By chain and number of its customers: the log of D^n / n!. */
    private final double[][] logPowers;

    /** By queue length: the log of the product of the stretches that its customers found as they came. */
    private final double[] logStretches;

    /** By population and queue length. */
    private final double[][] logWeights;

    /** For each of these population vectors, the last of which is the largest in every chain. */
    Marginal(Station station, double[] demands, Wide constantWithout, List<int[]> populations) {
        this.constantWithout = constantWithout;
        this.populations = populations;
        int[] largest = populations.get(populations.size() - 1);
        logPowers = new double[largest.length][];
        for (int c = 0; c < largest.length; c++) {
            logPowers[c] = new double[largest[c] + 1];
            for (int n = 1; n <= largest[c]; n++) {
                logPowers[c][n] = logPowers[c][n - 1] + Math.log(demands[c] / n);
            }
        }
        logStretches = new double[Arrays.stream(largest).sum() + 1];
        for (int length = 1; length < logStretches.length; length++) {
            logStretches[length] = logStretches[length - 1] + Math.log(station.stretch(length - 1));
        }
        logWeights = new double[populations.size()][logStretches.length];
        Arrays.stream(logWeights).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    }

    /** Adds the states in which the rest of the network holds these customers. */
    void add(int[] elsewhere) {
        double logRest = constantWithout.log();
        for (int i = 0; i < logWeights.length; i++) {
            int[] population = populations.get(i);
            double logWeight = logRest;
            int length = 0;
            for (int c = 0; c < population.length; c++) {
                int here = population[c] - elsewhere[c];
                logWeight += here < 0 ? Double.NEGATIVE_INFINITY : logPowers[c][here];
                length += here;
            }
            if (logWeight > Double.NEGATIVE_INFINITY) {
                logWeights[i][length] = Logs.sum(logWeights[i][length], logWeight + logStretches[length]);
            }
        }
    }

    /** The chance of each queue length, once the lattice is done. */
    double[] chances(Neighbours neighbours) {
        double[] chances = new double[logStretches.length];
        for (int i = 0; i < logWeights.length; i++) {
            Logs.addNormalized(logWeights[i], neighbours.share(populations.get(i)), chances, 0);
        }
        return chances;
    }
}
