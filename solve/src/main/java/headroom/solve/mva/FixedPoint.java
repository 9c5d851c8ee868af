package headroom.solve.mva;

import java.util.Arrays;

/**
 * The iteration under every approximation (Lazowska et al. 1984, Algorithm 7.3): stretches give throughputs, those give
 * queues, and queues give stretches again.
 *
 * <p>Here a stretch is a straight line in the queue that an arrival {@linkplain #found finds}. At first the lines are
 * Schweitzer's for a fixed rate; the approximations differ in how they {@linkplain #draw redraw} them.
 *
 * <p>With N customers a plain iteration may need N steps, so every two are extrapolated along their path (Varadhan and
 * Roland's squared extrapolation).
 */
final class FixedPoint {
    /** The relative change in a step at which the iteration has settled. */
    private static final double TOLERANCE = 1e-11;

    final Network network;

    /** By chain. They may differ from the network's, and may be zero. */
    final double[] populations;

    final double[] throughputs;

    /** By chain and station. */
    final double[][] queues;

    final double[][] stretches;

    /** By station: the queue of all chains. */
    final double[] totals;

    private final double[][] intercepts;
    private final double[] slopes;
    private final double[] leastStretches;

    /** The queues and their totals before each of the last two steps. */
    private final double[][][] earlierQueues;

    private final double[][] earlierTotals;
    private double longestLeap;
    private double damping;

    FixedPoint(Network network) {
        this.network = network;
        int chains = network.chains().size();
        int stations = network.stations().size();
        populations = new double[chains];
        throughputs = new double[chains];
        queues = new double[chains][stations];
        stretches = new double[chains][stations];
        totals = new double[stations];
        intercepts = new double[chains][];
        slopes = new double[stations];
        leastStretches = new double[stations];
        earlierQueues = new double[2][chains][stations];
        earlierTotals = new double[2][stations];
        for (int k = 0; k < stations; k++) {
            slopes[k] = 1 / network.stations().get(k).spare();
            leastStretches[k] = network.stations().get(k).leastStretch();
        }
        for (int c = 0; c < chains; c++) {
            populations[c] = network.chains().get(c).population;
            intercepts[c] = slopes.clone();
        }
    }

    /** The mean queue less the arrival's own part in it. With less than one customer, it finds none of its chain. */
    double found(int chain, int station) {
        return totals[station] - queues[chain][station] / Math.max(1, populations[chain]);
    }

    /** The mean of a value by chain over a station's arrivals, each weighted by its demand; zero if there are none. */
    double overArrivals(int station, double[] byChain) {
        double work = 0;
        double sum = 0;
        for (int c = 0; c < queues.length; c++) {
            double brought = throughputs[c] * network.chains().get(c).demands[station];
            work += brought;
            sum += brought * byChain[c];
        }
        return work > 0 ? sum / work : 0;
    }

    /** The most customers that a station can have. */
    double visitors(int station) {
        double visitors = 0;
        for (int c = 0; c < queues.length; c++) {
            visitors += network.chains().get(c).demands[station] > 0 ? Math.ceil(populations[c]) : 0;
        }
        return visitors;
    }

    /** Sets a station's lines: each chain's passes through its stretch at the queue that it now finds. */
    void draw(int station, double slope, double[] stretchesByChain) {
        slopes[station] = damped(slopes[station], slope);
        for (int c = 0; c < queues.length; c++) {
            double intercept = stretchesByChain[c] - slope * found(c, station);
            intercepts[c][station] = damped(intercepts[c][station], intercept);
        }
    }

    double damped(double old, double renewed) {
        return damping * old + (1 - damping) * renewed;
    }

    /** From now on a line that is redrawn keeps this share of the old one. */
    void damp(double share) {
        damping = share;
    }

    /** Sets a chain's lines to the fixed-rate ones, for an arrival who finds this many more customers. */
    void drawFixedRate(int chain, double[] corrections) {
        for (int k = 0; k < slopes.length; k++) {
            intercepts[chain][k] = slopes[k] * (1 + corrections[k]);
        }
    }

    /** Starts the next iteration from these queues. */
    void moveTo(double[][] start) {
        for (int c = 0; c < queues.length; c++) {
            System.arraycopy(start[c], 0, queues[c], 0, totals.length);
        }
        addUp();
    }

    /** Starts the next iteration where that of a similar network ended, if it has as many chains and stations. */
    void resume(FixedPoint earlier) {
        if (earlier.queues.length == queues.length && earlier.totals.length == totals.length) {
            moveTo(earlier.queues);
            System.arraycopy(earlier.throughputs, 0, throughputs, 0, throughputs.length);
        }
    }

    /** Iterates until a step changes next to nothing or the effort is spent, and returns the last change. */
    double settle(Effort effort) {
        longestLeap = 4;
        for (int steps = 0; ; steps++) {
            // The third step of three only calms what the leap before it stirred up.
            int phase = steps % 3;
            double change = step(earlierQueues[phase / 2], earlierTotals[phase / 2]);
            if (!effort.spend(network.cells()) || change <= Math.max(TOLERANCE, effort.enough)) {
                return change;
            }
            if (phase == 2) {
                leap();
            }
        }
    }

    /** Renews every queue from the last ones, which it keeps in the arrays given. Returns the largest relative change. */
    private double step(double[][] lastQueues, double[] lastTotals) {
        System.arraycopy(totals, 0, lastTotals, 0, totals.length);
        Arrays.fill(totals, 0);
        double change = 0;
        for (int c = 0; c < queues.length; c++) {
            double[] last = queues[c];
            queues[c] = lastQueues[c];
            lastQueues[c] = last;
            renewStretches(c, last, lastTotals);
            double throughput = populations[c] / network.chains().get(c).cycleTime(stretches[c]);
            change = Math.max(change, throughput == 0 ? 0 : Math.abs(1 - throughputs[c] / throughput));
            throughputs[c] = throughput;
            renewQueues(c);
        }
        return Math.max(change, changeSince(lastTotals));
    }

    /** The largest relative change in a station's queue. */
    double changeSince(double[] lastTotals) {
        double change = 0;
        for (int k = 0; k < totals.length; k++) {
            double moved = Math.abs(totals[k] - lastTotals[k]);
            if (moved > change * (1 + totals[k])) {
                change = moved / (1 + totals[k]);
            }
        }
        return change;
    }

    private void renewStretches(int chain, double[] queue, double[] lastTotals) {
        double ownPart = 1 / Math.max(1, populations[chain]);
        double[] stretch = stretches[chain];
        double[] intercept = intercepts[chain];
        for (int k = 0; k < stretch.length; k++) {
            stretch[k] = Math.max(leastStretches[k], intercept[k] + slopes[k] * (lastTotals[k] - ownPart * queue[k]));
        }
    }

    private void renewQueues(int chain) {
        double throughput = throughputs[chain];
        double[] demands = network.chains().get(chain).demands;
        double[] stretch = stretches[chain];
        double[] queue = queues[chain];
        for (int k = 0; k < queue.length; k++) {
            double renewed = throughput * demands[k] * stretch[k];
            queue[k] = renewed;
            totals[k] += renewed;
        }
    }

    /** Jumps as many steps ahead as the bend in the last two suggests, but never so far that a queue halves. */
    private void leap() {
        double speed = 0;
        double bend = 0;
        for (int k = 0; k < totals.length; k++) {
            double first = earlierTotals[1][k] - earlierTotals[0][k];
            double turn = totals[k] - earlierTotals[1][k] - first;
            speed += first * first;
            bend += turn * turn;
        }
        double length = speed < longestLeap * longestLeap * bend ? Math.sqrt(speed / bend) : longestLeap;
        while (length > 1 && halvesAQueue(length)) {
            length /= 2;
        }
        longestLeap = Math.max(length == longestLeap ? 4 * length : length, longestLeap);
        if (length > 1 && speed > 0) {
            for (int c = 0; c < queues.length; c++) {
                leap(length, earlierQueues[0][c], earlierQueues[1][c], queues[c]);
            }
            addUp();
        }
    }

    private boolean halvesAQueue(double length) {
        for (int k = 0; k < totals.length; k++) {
            if (ahead(length, earlierTotals[0][k], earlierTotals[1][k], totals[k]) < totals[k] / 2) {
                return true;
            }
        }
        return false;
    }

    private static void leap(double length, double[] first, double[] second, double[] third) {
        for (int k = 0; k < third.length; k++) {
            third[k] = ahead(length, first[k], second[k], third[k]);
        }
    }

    private static double ahead(double length, double first, double second, double third) {
        return first + 2 * length * (second - first) + length * length * ((third - second) - (second - first));
    }

    void addUp() {
        Arrays.fill(totals, 0);
        for (double[] queue : queues) {
            for (int k = 0; k < totals.length; k++) {
                totals[k] += queue[k];
            }
        }
    }
}
