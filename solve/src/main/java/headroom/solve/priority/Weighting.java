package headroom.solve.priority;

import headroom.solve.model.Preference.Bias;
import java.util.Arrays;
import java.util.List;

/**
 * Biased processor sharing, as factors on the residence times of plain processor sharing.
 *
 * <p>The equation of section 11.4.1 (Lazowska et al. 1984) weighs each customer that is found by its class's weight, and
 * overlooks that the favoured ones leave sooner. Here each pair of classes is in balance, as in the linear equations of
 * Fayolle, Mitrani and Iasnogorodski, which are exact for open classes with exponential service.
 */
final class Weighting {
    private static final int MOST_SWEEPS = 500;
    private static final double SETTLED = 1e-11;

    /** Keeps a class that has no load yet in the sums. */
    private static final double TRACE = 1e-12;

    private Weighting() {}

    static List<Stay> stays(Bias bias, Servers servers, List<Visitor> visitors) {
        double[] weights =
                visitors.stream().mapToDouble(one -> bias.weight(one.name())).toArray();
        double[] factors = new double[weights.length];
        Arrays.fill(factors, 1);
        double change = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
            double[] next = revised(visitors, weights, factors);
            change = 0;
            for (int c = 0; c < factors.length; c++) {
                change = Math.max(change, Math.abs(next[c] / factors[c] - 1));
                factors[c] = Math.sqrt(factors[c] * next[c]);
            }
        }
        double busy = visitors.stream().mapToDouble(Visitor::utilization).sum();
        var stays = new Stay[factors.length];
        Arrays.setAll(
                stays,
                c -> new Stay(
                        factors[c], 0, servers.waiting(0, busy - visitors.get(c).utilizationOfOne())));
        return List.of(stays);
    }

    /** The factors are scaled so that the work at the center is what it is without weights, which cannot change it. */
    private static double[] revised(List<Visitor> visitors, double[] weights, double[] factors) {
        double[] next = new double[factors.length];
        double work = 0;
        double weighted = 0;
        for (int c = 0; c < next.length; c++) {
            Visitor arriving = visitors.get(c);
            double found = 1;
            double felt = 1;
            for (int j = 0; j < next.length; j++) {
                Visitor other = visitors.get(j);
                double seen = other.queue() * other.seenBy(arriving);
                double pace = arriving.serviceTime() / other.serviceTime();
                found += seen;
                felt += seen * weights[j] * (1 + pace * factors[c] / factors[j]) / (weights[c] + pace * weights[j]);
            }
            next[c] = felt / found;
            double share = (arriving.utilization() + TRACE) * arriving.serviceTime();
            work += share;
            weighted += share * next[c];
        }
        for (int c = 0; c < next.length; c++) {
            next[c] *= work / weighted;
        }
        return next;
    }
}
