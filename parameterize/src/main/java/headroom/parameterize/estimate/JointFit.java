package headroom.parameterize.estimate;

import headroom.parameterize.fit.NormalEquations;
import headroom.parameterize.fit.RobustFit;
import headroom.parameterize.fit.Row;
import headroom.parameterize.fit.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The model fitted to busy times and response times together, by Gauss-Newton steps from the regression.
 *
 * @param unknowns the beliefs that it was fitted under
 * @param delayed whether the measured resources leave a significant part of the response times unexplained
 */
record JointFit(Network network, List<Unknown> unknowns, RobustFit fit, boolean delayed) {
    private static final int MOST_REPLAYS = 30;
    private static final int MOST_STEPS = 6;

    /** A step that moves no response time by more than this has settled. */
    private static final double SETTLED = 0.03;

    /** The chi-square that a delay must explain, beyond one for each kind: two standard deviations. */
    private static final double SIGNIFICANT = 3;

    private static final double MATERIAL = 0.03;

    /** A delay of this share is there, however badly a constant one fits. */
    private static final double OBVIOUS = 0.3;

    /** The fit, with the response times of the blocks that {@code timed} accepts. */
    static JointFit of(Network network, Predicate<Evidence.Block> timed, boolean mayDelay) {
        Evidence evidence = network.evidence;
        Map<Integer, Replay> replays = new LinkedHashMap<>();
        List<Integer> usable = IntStream.range(0, evidence.blocks.size())
                .filter(index -> timed.test(evidence.blocks.get(index))
                        && evidence.blocks.get(index).whole().meanResponse() > 0)
                .boxed()
                .toList();
        Evidence.thinned(usable, MOST_REPLAYS)
                .forEach(index -> replays.put(
                        index, new Replay(network, evidence.blocks.get(index).whole())));

        List<Unknown> unknowns = unknowns(network, CenterFit::unknowns, mayDelay);
        RealVector values = new ArrayRealVector(network.width());
        for (CenterFit center : network.joint) {
            // Halfway to the split by response times, since a regression of a fixed mix may lie anywhere.
            RealVector believed = new ArrayRealVector(
                    center.unknowns().stream().mapToDouble(Unknown::expected).toArray());
            values.setSubVector(network.offset(center), center.fit().values().combine(0.5, 0.5, believed));
        }
        RobustFit fit = settled(network, values, replays, unknowns);

        List<Unknown> undelayed = unknowns(network, CenterFit::unknowns, false);
        NormalEquations equations = fit.equations(row -> true);
        RealVector delays = network.delays(fit.values());
        double share = evidence.all.overTimed(delays::getEntry) / evidence.all.meanResponse();
        if (share > OBVIOUS
                || (share > MATERIAL
                        && equations.misfit(undelayed) - equations.misfit(unknowns) > SIGNIFICANT + network.kinds())) {
            List<Unknown> alike = withLikeDelays(network, unknowns, share);
            return new JointFit(network, alike, new RobustFit(fit.rows(), alike), true);
        }
        return new JointFit(
                network, undelayed, settled(network, equations.solve(undelayed), replays, undelayed), false);
    }

    private static RobustFit settled(
            Network network, RealVector start, Map<Integer, Replay> replays, List<Unknown> unknowns) {
        RealVector values = start;
        RobustFit fit = step(network, values, replays, unknowns);
        for (int step = 1; step < MOST_STEPS && moved(fit, values) > SETTLED; step++) {
            values = fit.values();
            fit = step(network, values, replays, unknowns);
        }
        return fit;
    }

    /** Once there is a delay, a kind's is believed to lie about halfway between the common time and the common share. */
    private static List<Unknown> withLikeDelays(Network network, List<Unknown> unknowns, double share) {
        Sample all = network.evidence.all;
        List<Unknown> alike = new ArrayList<>(unknowns);
        for (int kind = 0; kind < network.kinds(); kind++) {
            if (all.timed(kind)) {
                double expected = share * (all.response(kind) + all.meanResponse()) / 2;
                alike.set(network.delayOffset() + kind, new Unknown(expected, expected, 0));
            }
        }
        return alike;
    }

    /**
     * Whether the response times confirm a drift that the busy times alone only hint at: there a rising demand can pass
     * for less background load, and a falling one for more.
     */
    boolean confirmsDrift(CenterFit center) {
        int term = network.offset(center) + center.terms().drift();
        List<Unknown> drifting = new ArrayList<>(unknowns);
        drifting.set(term, CenterTerms.driftBelief(CenterTerms.DRIFT_SPREAD));
        NormalEquations equations = fit.equations(row -> true);
        double gain = equations.misfit(unknowns) - equations.misfit(drifting);
        return center.agreesWith(equations.solve(drifting).getEntry(term), gain, network.evidence);
    }

    /** The joint centers' beliefs, as {@code each} states them, and then the delay's. */
    static List<Unknown> unknowns(Network network, Function<CenterFit, List<Unknown>> each, boolean delayed) {
        List<Unknown> unknowns = new ArrayList<>();
        network.joint.forEach(center -> unknowns.addAll(each.apply(center)));
        Sample all = network.evidence.all;
        for (int kind = 0; kind < network.kinds(); kind++) {
            unknowns.add(delayed && all.timed(kind) ? new Unknown(0, all.response(kind), 0) : Unknown.fixed(0));
        }
        return unknowns;
    }

    private static RobustFit step(
            Network network, RealVector values, Map<Integer, Replay> replays, List<Unknown> unknowns) {
        List<Row> rows = new ArrayList<>(ResponseRows.at(values, network, replays));
        for (CenterFit center : network.joint) {
            rows.addAll(center.terms().rows(network.at(center, values), network.offset(center), network.width()));
        }
        return new RobustFit(rows, unknowns);
    }

    private static double moved(RobustFit fit, RealVector before) {
        RealVector after = fit.values();
        return fit.rows().stream()
                .filter(ResponseRows::holds)
                .mapToDouble(row -> Math.abs(row.residual(after) - row.residual(before)))
                .max()
                .orElse(0);
    }

    boolean hasResponses() {
        return fit.rows().stream().anyMatch(ResponseRows::holds);
    }
}
