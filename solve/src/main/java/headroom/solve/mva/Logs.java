package headroom.solve.mva;

import java.util.Arrays;

/** Arithmetic on weights that are held as their logarithms. */
final class Logs {
    /** A weight this far below another adds nothing to it. */
    static final double NEGLIGIBLE = 40;

    private Logs() {}

    /** At least one of the weights must be more than zero. */
    static double sum(double logA, double logB) {
        double gap = Math.abs(logA - logB);
        return Math.max(logA, logB) + (gap > NEGLIGIBLE ? 0 : Math.log1p(Math.exp(-gap)));
    }

    /** Scales the weights to add up to {@code total}, and adds them to the sums from {@code first} on. */
    static void addNormalized(double[] logWeights, double total, double[] sums, int first) {
        double peak = Arrays.stream(logWeights).max().orElseThrow();
        double[] weights =
                Arrays.stream(logWeights).map(log -> Math.exp(log - peak)).toArray();
        double scale = total / Arrays.stream(weights).sum();
        for (int i = 0; i < weights.length; i++) {
            sums[first + i] += scale * weights[i];
        }
    }
}
