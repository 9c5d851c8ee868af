package headroom.solve.mva;

import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the iterative methods share: a limit on their effort, a warning when they reach it, and results within capacity. */
abstract class Approximation implements ClosedMethod {
    /** The relative change at which rounds of redrawing stop: above the error that each round's iteration leaves. */
    private static final double ROUND_TOLERANCE = 1e-9;

    private static final int MOST_ROUNDS = 200;

    /** Lines that have not come to rest by then are swinging to and fro, so each keeps this share of its old place. */
    private static final int UNDAMPED_ROUNDS = 20;

    private static final double DAMPING = 0.7;

    /** A change that is left above this deserves a warning. */
    static final double UNSETTLED = 1e-6;

    /** Where one more customer takes this much off a speed, a queue's mean and spread no longer describe it well. */
    private static final double SHARP_DROP = 0.1;

    private static final double CELLS_PER_SECOND = 5e8;

    /** Iterates on the fixed point, from the queues that it has, and returns the last relative change. */
    abstract double iterate(FixedPoint point, Effort effort);

    /** It may take several times its estimate, and a small network a second more. */
    @Override
    public Stretches solve(Network network) {
        return solve(network, new Effort(mostWork(network)));
    }

    double mostWork(Network network) {
        return (1 + 4 * cost(network).seconds()) * CELLS_PER_SECOND;
    }

    Stretches solve(Network network, Effort effort) {
        return solve(new FixedPoint(network), effort);
    }

    Stretches solve(FixedPoint point, Effort effort) {
        Network network = point.network;
        double change = iterate(point, effort);
        var crowding = new Crowding(point);
        double[] ofOutsider = new double[point.totals.length];
        Arrays.setAll(ofOutsider, crowding::outsidersStretch);
        holdToCapacity(network, point.stretches);
        var warnings = new ArrayList<Warning>();
        if (!(change <= UNSETTLED)) {
            warnings.add(unsettled(change));
        }
        if (network.stations().stream().anyMatch(station -> station.speeds.dropsBy(SHARP_DROP))) {
            warnings.add(new Warning(
                    "falling-speed",
                    "A center's speed drops sharply as its queue grows, and there an approximation can be far off."
                            + " Check the results with the method exact or simulation."));
        }
        return new Stretches(point.stretches, ofOutsider, warnings);
    }

    /** Redraws the lines and settles on them, again and again until that moves nothing. Returns the last change. */
    static double inRounds(FixedPoint point, Effort effort, Runnable redraw) {
        for (int round = 1; ; round++) {
            double[] before = point.totals.clone();
            point.damp(round > UNDAMPED_ROUNDS ? DAMPING : 0);
            redraw.run();
            double unsettled = point.settle(effort);
            double change = Math.max(unsettled, point.changeSince(before));
            if (change <= Math.max(ROUND_TOLERANCE, 2 * effort.enough) || round == MOST_ROUNDS || !effort.isLeft()) {
                return change;
            }
        }
    }

    private Warning unsettled(double change) {
        return new Warning(
                "not-converged",
                String.format(
                        Locale.ROOT,
                        "The %s approximation had not settled when it stopped: a result still moved by %.2g%% in a"
                                + " step. Treat the results, and the queues above all, as rough.",
                        name(),
                        100 * change));
    }

    /** Where an estimate asks more of a station than it can do, the surplus must wait there. */
    private static void holdToCapacity(Network network, double[][] stretches) {
        List<Network.Chain> chains = network.chains();
        double[] cycleTimes = new double[chains.size()];
        Arrays.setAll(cycleTimes, c -> chains.get(c).cycleTime(stretches[c]));
        for (int k = 0; k < network.stations().size(); k++) {
            double busy = 0;
            for (int c = 0; c < cycleTimes.length; c++) {
                busy += chains.get(c).population * chains.get(c).demands[k] / cycleTimes[c];
            }
            double surplus = busy / network.stations().get(k).capacity() - 1;
            for (int c = 0; c < cycleTimes.length && surplus > 0; c++) {
                if (chains.get(c).demands[k] > 0) {
                    stretches[c][k] += surplus * cycleTimes[c] / chains.get(c).demands[k];
                    cycleTimes[c] *= 1 + surplus;
                }
            }
        }
    }
}
