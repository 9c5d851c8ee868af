package headroom.solve.mva;

import java.util.Arrays;

/**
 * A queueing center as closed customers find it, with the open classes' work concealed in its speed.
 *
 * <p>Everything is said in terms of <i>stretch</i>: residence time over demand, which in a separable network is the
 * same for all who find the same customers there. With one server this is the load concealment of Lazowska et al. 1984,
 * Algorithm 7.4. With several, summing the open customers out of the product form leaves a load-dependent center.
 */
public final class Station {
    private final int servers;
    private final double openLoad;

    /** The stretch with 0, 1, ... closed customers present, for as long as they leave a server over. */
    private final double[] lightStretches;

    /** A station at which open work keeps {@code openLoad} servers busy, which must be fewer than it has. */
    public Station(int servers, double openLoad) {
        this.servers = servers;
        this.openLoad = openLoad;
        this.lightStretches = new double[servers - 1];
        if (openLoad == 0) {
            Arrays.fill(lightStretches, 1);
        } else if (servers > 1) {
            double[] logWeights = logWeights(servers, openLoad);
            Arrays.setAll(lightStretches, j -> Math.max(1, Math.exp(logWeights[j + 1] - logWeights[j])));
        }
    }

    int servers() {
        return servers;
    }

    /** The servers that open work leaves to closed customers. */
    double spare() {
        return servers - openLoad;
    }

    /** The stretch of one who arrives to find this many closed customers; linear between whole numbers. */
    public double stretch(double present) {
        if (present >= lightStretches.length) {
            return (present + 1) / spare();
        }
        int whole = (int) present;
        double part = present - whole;
        return part == 0 ? lightStretches[whole] : (1 - part) * lightStretches[whole] + part * stretch(whole + 1);
    }

    /**
     * The weight of j closed customers is the j-th derivative, at the open load a, of the M/M/m normalizing series: the
     * first m terms of exp(a), and the geometric tail T = m / (m - a) * a^m / m!. Differentiating (m - a) T gives the
     * tail's recurrence, which only adds. Logarithms, because a^m / m! overflows with some hundreds of servers.
     */
    private static double[] logWeights(int servers, double openLoad) {
        double[] logTerms = new double[servers + 1];
        double[] logHeads = new double[servers + 1];
        for (int i = 1; i <= servers; i++) {
            logTerms[i] = logTerms[i - 1] + Math.log(openLoad) - Math.log(i);
            logHeads[i] = logSum(logHeads[i - 1], logTerms[i]);
        }
        double[] logWeights = new double[servers];
        double logTail = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < servers; j++) {
            logTail = logSum(Math.log(j) + logTail, Math.log(servers) + logTerms[servers - j])
                    - Math.log(servers - openLoad);
            logWeights[j] = logSum(logHeads[servers - 1 - j], logTail);
        }
        return logWeights;
    }

    private static double logSum(double logA, double logB) {
        return Math.max(logA, logB) + Math.log1p(Math.exp(-Math.abs(logA - logB)));
    }
}
