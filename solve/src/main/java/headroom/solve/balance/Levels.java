package headroom.solve.balance;

/** A chain's states in levels, between which it moves one at a time. Taken whole, the levels form a birth-death chain. */
final class Levels {
    private final int[] levels;
    private final double[] upRates;
    private final double[] downRates;
    private final int lowest;
    private final int highest;

    Levels(Chain chain, int[] levels) {
        this.levels = levels;
        upRates = new double[levels.length];
        downRates = new double[levels.length];
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int s = 0; s < levels.length; s++) {
            least = Math.min(least, levels[s]);
            most = Math.max(most, levels[s]);
            for (int t = chain.starts[s]; t < chain.starts[s + 1]; t++) {
                int step = levels[chain.targets[t]] - levels[s];
                upRates[s] += step > 0 ? chain.rates[t] : 0;
                downRates[s] += step < 0 ? chain.rates[t] : 0;
            }
        }
        lowest = least;
        highest = most;
    }

    /** Scales each level's probabilities this fraction of the way to where the flows between them balance. */
    void balance(double[] chances, double strength) {
        double[] masses = new double[highest + 1];
        double[] ups = new double[highest + 1];
        double[] downs = new double[highest + 1];
        for (int s = 0; s < levels.length; s++) {
            masses[levels[s]] += chances[s];
            ups[levels[s]] += chances[s] * upRates[s];
            downs[levels[s]] += chances[s] * downRates[s];
        }
        double[] logMasses = new double[highest + 1];
        double peak = 0;
        for (int n = lowest + 1; n <= highest; n++) {
            logMasses[n] = logMasses[n - 1] + logRate(ups[n - 1], masses[n - 1]) - logRate(downs[n], masses[n]);
            peak = Math.max(peak, logMasses[n]);
        }
        double[] factors = new double[highest + 1];
        for (int n = lowest; n <= highest; n++) {
            factors[n] = Math.exp(strength * (logMasses[n] - peak - Math.log(masses[n])));
        }
        for (int s = 0; s < levels.length; s++) {
            chances[s] = chances[s] * factors[levels[s]] + Stationary.FLOOR;
        }
    }

    private static double logRate(double flow, double mass) {
        return Math.log(flow / mass + Stationary.FLOOR);
    }
}
