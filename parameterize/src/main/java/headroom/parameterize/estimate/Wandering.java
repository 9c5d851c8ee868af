package headroom.parameterize.estimate;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.fit.Family;
import headroom.parameterize.fit.Noise;
import headroom.parameterize.fit.Row;
import headroom.parameterize.range.Factor;
import headroom.parameterize.range.Scatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How the machine itself varied from block to block, and so how a new measurement as long as the base period may differ
 * from the model: by steal and speed, which queueing magnifies, and by scatter that it does not.
 */
final class Wandering {
    private static final int FEWEST_BLOCKS = 4;

    /** With too few blocks to tell: the spread of a machine's speed, and of its steal as a share of the mean. */
    private static final double USUAL_SPEED_SPREAD = 0.02;

    private static final double USUAL_STEAL_SPREAD = 0.5;

    /** Even a machine that held perfectly steady may not do so on another day. */
    private static final double LEAST_SPEED_SPREAD = 0.005;

    private static final Family STEAL = new Family("steal", 0.01, true);

    private final JointFit joint;
    private final Network network;
    private final Evidence evidence;
    private final RealVector values;
    private final double blocksInBase;
    private final double delayPerSteal;

    /** One center's departures in each block, scaled so that their sum with normal weights has the spread to expect. */
    private record Departures(String center, RealVector steal, RealVector speed) {}

    Wandering(JointFit joint, RealVector values) {
        this.joint = joint;
        this.network = joint.network();
        this.evidence = network.evidence;
        this.values = values;
        this.blocksInBase = evidence.base.window.seconds() * evidence.blocks.size() / evidence.all.window.seconds();
        this.delayPerSteal = delayPerSteal();
    }

    /** A guest that wakes must wait for its host, so a part of the unexplained delay may come and go with steal. */
    private double delayPerSteal() {
        var line = new SimpleRegression();
        for (Row row : joint.fit().rows()) {
            if (row.family().equals(ResponseRows.LEVEL)) {
                Sample block = evidence.blocks.get(row.block()).whole();
                double steal = network.joint.stream()
                        .mapToDouble(fit -> block.steal(fit.terms().center))
                        .average()
                        .orElse(0);
                line.addData(steal, row.residual(values) * row.unit() * block.meanResponse());
            }
        }
        double delay = evidence.all.overTimed(network.delays(values)::getEntry);
        return delay > 0 && line.getSlope() > 2 * line.getSlopeStdErr() ? line.getSlope() / delay : 0;
    }

    /** Steal and speed move together, and so do a host's cores, so the range gives all of them the same block weights. */
    List<Factor> factors(boolean withSteal) {
        List<Departures> all = network.joint.stream().map(this::departures).toList();
        boolean stolen = withSteal && all.stream().anyMatch(one -> one.steal().getNorm() > 0);
        List<Factor> factors = new ArrayList<>();
        factors.add(new Factor(
                "the machine", Factor.Use.RANGE, (draft, normal) -> moved(draft, all, normal, stolen, true)));
        factors.add(new Factor(
                "the machine's speed from minute to minute",
                Factor.Use.RANKING,
                (draft, normal) -> moved(draft, all, normal, false, true)));
        if (stolen) {
            factors.add(
                    new Factor("steal", Factor.Use.RANKING, (draft, normal) -> moved(draft, all, normal, true, false)));
        }
        return factors;
    }

    private Draft moved(Draft draft, List<Departures> all, DoubleSupplier normal, boolean steal, boolean speed) {
        var weights = new ArrayRealVector(
                DoubleStream.generate(normal).limit(evidence.blocks.size()).toArray());
        double anotherDay = LEAST_SPEED_SPREAD * normal.getAsDouble();
        Draft moved = draft;
        for (Departures one : all) {
            double slowdown = speed ? Math.exp(one.speed().dotProduct(weights) + anotherDay) : 1;
            double stolen = steal ? one.steal().dotProduct(weights) : 0;
            moved = moved.withCenter(
                    network.delayName,
                    delay -> SpeedChange.slowed(delay, Math.max(0.01, 1 + delayPerSteal * stolen / all.size())));
            moved = moved.withCenter(
                    one.center(),
                    center -> SpeedChange.slowed(center, slowdown)
                            .withSteal(Math.max(0, Math.min(0.9, center.steal() + stolen))));
        }
        return moved;
    }

    private Departures departures(CenterFit fit) {
        int center = fit.terms().center;
        int blocks = evidence.blocks.size();
        String name = fit.terms().measured().name();
        if (blocks < FEWEST_BLOCKS) {
            RealVector even = new ArrayRealVector(blocks, 1 / Math.sqrt(blocks));
            return new Departures(
                    name,
                    even.mapMultiply(USUAL_STEAL_SPREAD * evidence.all.steal(center)),
                    even.mapMultiply(USUAL_SPEED_SPREAD));
        }
        double[] steal = evidence.blocks.stream()
                .mapToDouble(block -> block.whole().steal(center) - evidence.all.steal(center))
                .toArray();
        Noise stealNoise = Noise.of(STEAL, steal, 1);
        double inWhole = stealNoise.shareInMeanOf(blocks);
        // The mean steal is an estimate too, and has taken up a part of the variation.
        double stealShare = (stealNoise.shareInMeanOf(blocksInBase) + inWhole) / (1 - inWhole) / blocks;

        double[] speed = Noise.tamed(slowdowns(fit));
        Noise speedNoise = joint.fit().noise(fit.terms().blockFamily);
        double speedShare =
                machineShare(fit) * speedNoise.shareInMeanOf(blocksInBase) / Math.max(1, speedNoise.freedom());
        return new Departures(
                name,
                new ArrayRealVector(steal).mapMultiply(Math.sqrt(stealShare)),
                new ArrayRealVector(speed).mapMultiply(Math.sqrt(speedShare)));
    }

    /** By how much each block's busy time exceeded the model's at its load. */
    private double[] slowdowns(CenterFit fit) {
        CenterTerms terms = fit.terms();
        RealVector own = network.at(fit, values);
        return evidence.blocks.stream()
                .map(Evidence.Block::whole)
                .mapToDouble(block -> {
                    double expected =
                            terms.work(own, block) * terms.driftFactor(own, block) + own.getEntry(terms.background());
                    return block.measured(terms.center)
                            ? (block.busy(terms.center) - expected)
                                    / Math.max(expected, evidence.all.busy(terms.center))
                            : 0;
                })
                .toArray();
    }

    /** The part of the blocks' variance that is the machine's: what the noise of their cells does not account for. */
    private double machineShare(CenterFit fit) {
        Noise blocks = joint.fit().noise(fit.terms().blockFamily);
        Noise cells = joint.fit().noise(fit.terms().cellFamily);
        if (cells.freedom() == 0) {
            return Math.max(0.25, blocks.correlation());
        }
        double cellsABlock = evidence.blocks.stream()
                .mapToInt(block -> block.cells().size())
                .average()
                .orElse(1);
        return Math.max(blocks.correlation(), 1 - Math.pow(cells.level() / blocks.level(), 2) / cellsABlock);
    }

    Scatter scatter() {
        Map<String, Double> busy = new HashMap<>();
        for (CenterFit fit : network.fits) {
            Noise noise = (network.joint.contains(fit) ? joint.fit() : fit.fit()).noise(fit.terms().blockFamily);
            double share = network.joint.contains(fit) ? 1 - machineShare(fit) : 1;
            busy.put(
                    fit.terms().measured().name(),
                    noise.level() * Math.sqrt(share * noise.shareInMeanOf(blocksInBase)));
        }
        Noise level = joint.fit().noise(ResponseRows.LEVEL);
        Noise contrast = joint.fit().noise(ResponseRows.CONTRAST);
        double bias = joint.fit().rows().stream()
                .filter(row -> row.family().equals(ResponseRows.LEVEL))
                .mapToDouble(row -> row.residual(values) * row.unit())
                .average()
                .orElse(0);
        return new Scatter(
                evidence.base.window.seconds(),
                busy,
                level.level() * Math.sqrt(level.shareInMeanOf(blocksInBase)),
                network.kinds() > 1 ? contrast.level() / Math.sqrt(Math.max(1, blocksInBase)) : 0,
                Math.log(Math.max(0.1, 1 + bias)));
    }
}
