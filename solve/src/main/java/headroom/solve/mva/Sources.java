package headroom.solve.mva;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The rest of the network as each station sees it, for {@link FiniteSource}: so many independent sources of customers.
 *
 * <p>In the product form the stations are independent, but for their customers adding up to the populations N. Left to
 * itself, a station whose chains have the queues Q has the covariance diag(Q) + b Q Q', where its <i>bunching</i> b is
 * zero if nobody waits and about one at a single server. All together have V = diag(N) + the sum of b Q Q'. The more the
 * others vary, the less they slow down as one station fills, and so the more sources they amount to: q^2 / Q' W^-1 Q,
 * where q is the total of Q and W is V without this station's bunching. The station's {@link BirthDeath} process with
 * those sources then gives its stretch, and b anew.
 */
final class Sources {
    /** A single server's. A saturated station's would be unbounded, which adds no accuracy and unsettles the rounds. */
    private static final double MOST_BUNCHING = 1;

    /** The latest stretches, by station, and by station and chain. */
    final double[] ofOutsider;

    final double[][] ofChains;

    private final FixedPoint point;
    private final Effort effort;
    private final int chains;
    private final BirthDeath[] processes;
    private final double[] bunching;

    Sources(FixedPoint point, Effort effort) {
        this.point = point;
        this.effort = effort;
        chains = point.queues.length;
        processes = BirthDeath.ofEach(point.network);
        bunching = new double[processes.length];
        ofOutsider = new double[processes.length];
        ofChains = new double[processes.length][chains];
    }

    /** Redraws the fixed point's lines through new stretches, with these corrections by station and chain. */
    void redraw(double[][] corrections) {
        double[][] precision = precision();
        for (int k = 0; k < processes.length; k++) {
            double slope = renew(k, precision);
            double[] corrected = ofChains[k].clone();
            for (int c = 0; c < chains; c++) {
                corrected[c] += corrections[k][c];
            }
            point.draw(k, slope, corrected);
        }
        effort.spend(chains * (point.network.cells() + (double) chains * chains));
    }

    /** The inverse of V. */
    private double[][] precision() {
        double[][] covariance = new double[chains][chains];
        double[] bunched = new double[bunching.length];
        for (int c = 0; c < chains; c++) {
            double[] queue = point.queues[c];
            Arrays.setAll(bunched, k -> bunching[k] * queue[k]);
            for (int other = 0; other <= c; other++) {
                covariance[c][other] = Network.dot(bunched, point.queues[other]);
                covariance[other][c] = covariance[c][other];
            }
            covariance[c][c] += Math.max(1, point.populations[c]);
        }
        var matrix = new Array2DRowRealMatrix(covariance, false);
        return new LUDecomposition(matrix, 0).getSolver().getInverse().getData();
    }

    /** Renews a station's stretches and bunching, and returns how fast the stretches grow with its queue. */
    private double renew(int k, double[][] precision) {
        double queue = point.totals[k];
        if (queue <= 0) {
            ofOutsider[k] = point.network.stations().get(k).stretch(0);
            Arrays.fill(ofChains[k], ofOutsider[k]);
            return 0;
        }
        double[] mix = new double[chains];
        Arrays.setAll(mix, c -> point.queues[c][k] / queue);
        double[] pull = new double[chains];
        Arrays.setAll(pull, c -> Network.dot(precision[c], mix));
        double sources = Math.max(1, 1 / Network.dot(mix, pull) - bunching[k] * queue * queue);
        BirthDeath.Fit fit = processes[k].fit(queue, sources, point.visitors(k));
        effort.spend(fit.work());

        // By the arrival theorem, a chain finds the queue less what one more of its customers adds to it.
        double ownVariance = queue * (1 + bunching[k] * queue);
        double meanPull = point.overArrivals(k, pull);
        Arrays.setAll(ofChains[k], c -> fit.ownStretch() + fit.slope() * ownVariance * (meanPull - pull[c]));
        ofOutsider[k] = fit.stretch();
        bunching[k] = point.damped(bunching[k], bunching(queue, fit.variance(), sources - queue));
        return fit.steadySlope();
    }

    /** The station's own variance and that of the others make up the process's, as resistances in parallel do. */
    private static double bunching(double queue, double variance, double othersVariance) {
        if (variance >= othersVariance) {
            return MOST_BUNCHING;
        }
        double ownVariance = variance * othersVariance / (othersVariance - variance);
        return Math.max(0, Math.min(MOST_BUNCHING, (ownVariance / queue - 1) / queue));
    }
}
