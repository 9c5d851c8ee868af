package headroom.solve.mva;

import java.util.Arrays;

/**
 * A center as closed customers find it, with the open classes' work concealed in its speed.
 *
 * <p>Everything is said in terms of <i>stretch</i>: residence time over demand, which in a separable network is the
 * same for all who find the same customers there. At a fixed rate this is the load concealment of Lazowska et al. 1984,
 * Algorithm 7.4. Otherwise, summing the open customers out of the product form leaves another load-dependent center.
 */
public final class Station {
    final Speeds speeds;
    final double openLoad;

    private final double spare;

    /** The stretch with 0, 1, ... closed customers present, for as long as one more does not make the speed steady. */
    private final double[] lightStretches;

    /** Open work brings {@code openLoad} seconds of demand a second, which must be less than the last speed. */
    public Station(Speeds speeds, double openLoad) {
        this.speeds = speeds;
        this.openLoad = openLoad;
        spare = speeds.at(speeds.steadyFrom()) - openLoad;
        lightStretches = new double[speeds.isDelay() ? 0 : speeds.steadyFrom() - 1];
        if (openLoad == 0) {
            for (int j = 0; j < lightStretches.length; j++) {
                lightStretches[j] = (j + 1) / speeds.at(j + 1);
            }
        } else if (lightStretches.length > 0) {
            double[] logWeights = logWeights();
            double least = speeds.isServers() ? 1 : 0;
            Arrays.setAll(lightStretches, j -> Math.max(least, Math.exp(logWeights[j + 1] - logWeights[j])));
        }
    }

    boolean isLoadDependent() {
        return speeds.steadyFrom() > 1;
    }

    /** The speed that open work leaves to a long queue of closed customers. */
    double spare() {
        return spare;
    }

    /** The most that closed customers can get. */
    double capacity() {
        return speeds.highest() - openLoad;
    }

    /** The stretch at the queue length that serves a customer fastest. */
    public double leastStretch() {
        double least = stretch(lightStretches.length);
        for (double stretch : lightStretches) {
            least = Math.min(least, stretch);
        }
        return least;
    }

    /** The worst stretch of one who finds no more than this many closed customers. */
    public double longestStretch(long mostPresent) {
        double longest = stretch(mostPresent);
        for (int j = 0; j < Math.min(mostPresent, lightStretches.length); j++) {
            longest = Math.max(longest, lightStretches[j]);
        }
        return longest;
    }

    /** The stretch of one who arrives to find this many closed customers. */
    double stretch(long present) {
        if (present < lightStretches.length) {
            return lightStretches[(int) present];
        }
        return speeds.isDelay() ? 1 : (present + 1) / spare;
    }

    /**
     * The weight of j closed customers is the j-th derivative, at the open load a, of the center's normalizing series,
     * whose n-th term is a^n over the product of the first n speeds. From the m-th on, at the steady speed s, the terms
     * make a geometric tail T. Differentiating (s - a) T gives its recurrence, which only adds. Logarithms, because the
     * terms overflow with some hundreds of servers.
     */
    private double[] logWeights() {
        int steady = speeds.steadyFrom();
        double[] logPowers = new double[steady + 1];
        double[] logSlowdowns = new double[steady + 1];
        for (int n = 1; n <= steady; n++) {
            logPowers[n] = logPowers[n - 1] + Math.log(openLoad) - Math.log(n);
            logSlowdowns[n] = logSlowdowns[n - 1] + Math.log(n / speeds.at(n));
        }
        double[] logWeights = logHeads(logPowers, logSlowdowns);
        double logFirst = Math.log(speeds.at(steady)) + logSlowdowns[steady];
        double logTail = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < steady; j++) {
            logTail = Logs.sum(Math.log(j) + logTail, logFirst + logPowers[steady - j]) - Math.log(spare);
            logWeights[j] = Logs.sum(logWeights[j], logTail);
        }
        return logWeights;
    }

    /** The derivatives of the terms before the tail. Equal servers have no slowdown there, so theirs is a running sum. */
    private double[] logHeads(double[] logPowers, double[] logSlowdowns) {
        int steady = speeds.steadyFrom();
        double[] logHeads = new double[steady];
        for (int j = steady - 1; j >= 0; j--) {
            if (speeds.isServers() && j < steady - 1) {
                logHeads[j] = Logs.sum(logHeads[j + 1], logPowers[steady - 1 - j]);
            } else {
                logHeads[j] = logSlowdowns[j];
                for (int n = j + 1; n < steady; n++) {
                    logHeads[j] = Logs.sum(logHeads[j], logSlowdowns[n] + logPowers[n - j]);
                }
            }
        }
        return logHeads;
    }
}
