package headroom.parameterize.estimate;

import headroom.parameterize.demand.CenterDemands;
import headroom.parameterize.fit.Family;
import headroom.parameterize.fit.Row;
import headroom.parameterize.fit.Unknown;
import headroom.parameterize.system.MeasuredCenter;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The unknowns of one center, and its equations by the utilization law:
 *
 * <pre>busy = background + (sum of throughput x demand) x (1 + drift x (load - base load) + bias x (steal - mean steal))
 * </pre>
 *
 * <p>Demands are thus those of the base period's load (Lazowska et al. 1984, Algorithm 13.1). The term in steal is there
 * so that a host that slows down when its neighbours are busy is not taken to drift.
 */
final class CenterTerms {
    private static final double BUSY_NOISE = 0.02;
    private static final double CELL_NOISE = 0.1;

    /** The spreads of the beliefs: of a background load in shares of the busy time, and of the factors above. */
    private static final double BACKGROUND_SPREAD = 0.15;

    /** An idle machine still keeps some per cent of its capacity busy. */
    private static final double IDLE_SPREAD = 0.04;

    private static final double STEAL_BIAS_SPREAD = 1;
    static final double DRIFT_SPREAD = 0.5;

    final int center;
    final Family blockFamily;
    final Family cellFamily;
    private final Evidence evidence;
    private final int kinds;
    private final double meanSteal;

    CenterTerms(Evidence evidence, int center) {
        this.evidence = evidence;
        this.center = center;
        this.meanSteal = evidence.steal(center);
        this.kinds = evidence.kinds.size();
        blockFamily = new Family("busy " + center, BUSY_NOISE, true);
        cellFamily = new Family("cells " + center, CELL_NOISE, false);
    }

    /** The demands come first, in the order of the kinds. */
    int size() {
        return kinds + 4;
    }

    int background() {
        return kinds;
    }

    int drift() {
        return kinds + 1;
    }

    private int stealBias() {
        return kinds + 2;
    }

    /** Cells are too short for the law to hold in full, so they may scale the demands, and tell mainly their ratios. */
    private int cellScale() {
        return kinds + 3;
    }

    MeasuredCenter measured() {
        return evidence.centers.get(center);
    }

    List<Unknown> unknowns(CenterDemands start, double driftSpread) {
        RealVector demands = new ArrayRealVector(evidence.kinds.stream()
                .mapToDouble(kind -> start.demands().getOrDefault(kind.name(), 0.0))
                .toArray());
        double busy = evidence.all.measured(center)
                ? evidence.all.busy(center)
                : demands.dotProduct(evidence.all.throughputs);
        double meanDemand = busy / evidence.all.throughput();
        List<Unknown> unknowns = new ArrayList<>();
        for (int kind = 0; kind < kinds; kind++) {
            double own = demands.getEntry(kind);
            double scale = start.accounted() ? own : own + meanDemand / 2;
            boolean served = measured().serves(evidence.kinds.get(kind));
            unknowns.add(served && scale > 0 ? new Unknown(own, start.doubt() * scale, 0) : Unknown.fixed(0));
        }
        boolean queues = !(measured().service() instanceof Service.Delay);
        double backgroundSpread = queues
                ? Math.max(
                                BACKGROUND_SPREAD * busy,
                                Math.min(IDLE_SPREAD * measured().servers(), busy / 2))
                        * (start.accounted() ? start.doubt() : 1)
                : 0;
        unknowns.add(backgroundSpread > 0 ? new Unknown(start.background(), backgroundSpread, 0) : Unknown.fixed(0));
        unknowns.add(driftBelief(queues ? driftSpread : 0));
        unknowns.add(evidence.all.steal(center) > 0 ? new Unknown(0, STEAL_BIAS_SPREAD, -3) : Unknown.fixed(0));
        unknowns.add(new Unknown(0, cellScaleSpread(), -1));
        return unknowns;
    }

    /** Requests straddle a short cell's ends, and near saturation a cell's completions follow its service times. */
    private double cellScaleSpread() {
        double cellSeconds = evidence.all.window.seconds()
                / evidence.blocks.stream()
                        .mapToInt(block -> block.cells().size())
                        .sum();
        double response = evidence.base.meanResponse();
        return response > 0
                ? Math.min(1, 0.03 + 5 * response / cellSeconds + Math.pow(evidence.congestion(evidence.base), 4))
                : 1;
    }

    static Unknown driftBelief(double spread) {
        return spread > 0 ? new Unknown(0, spread, -1) : Unknown.fixed(0);
    }

    /** The servers that the requests would keep busy at the base period's demands. */
    double work(RealVector values, Sample sample) {
        return values.getSubVector(0, kinds).dotProduct(sample.throughputs);
    }

    double load(RealVector values, Sample sample) {
        return work(values, sample) / measured().servers();
    }

    double loadExcess(RealVector values, Sample sample) {
        return load(values, sample) - load(values, evidence.base);
    }

    /** The factor on the demands in this sample, from its load alone. */
    double driftFactor(RealVector values, Sample sample) {
        return 1 + values.getEntry(drift()) * loadExcess(values, sample);
    }

    /** The factor on the demands in this sample, from its load and its steal. */
    double factor(RealVector values, Sample sample) {
        return Math.max(0.1, driftFactor(values, sample) + values.getEntry(stealBias()) * stealExcess(sample));
    }

    /** The equations, made linear at these values, with this center's unknowns at an offset among so many. */
    List<Row> rows(RealVector values, int offset, int width) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < evidence.blocks.size(); index++) {
            Evidence.Block block = evidence.blocks.get(index);
            Sample whole = block.whole();
            if (!whole.measured(center) || !(evidence.all.busy(center) > 0)) {
                continue;
            }
            double work = work(values, whole);
            double factor = factor(values, whole);
            // Noise grows with the busy time, but does not vanish with it.
            double unit = (work + values.getEntry(background()) + evidence.all.busy(center)) / 2;

            var line = new ArrayRealVector(width);
            line.setSubVector(offset, whole.throughputs.mapMultiply(factor));
            line.setEntry(offset + background(), 1);
            line.setEntry(offset + drift(), work * loadExcess(values, whole));
            line.setEntry(offset + stealBias(), work * stealExcess(whole));
            rows.add(new Row(blockFamily, index, line, whole.busy(center) + work * (factor - 1), unit));

            for (Sample cell : block.cells()) {
                if (block.cells().size() > 1 && cell.measured(center)) {
                    var change = new ArrayRealVector(width);
                    change.setSubVector(
                            offset, cell.throughputs.subtract(whole.throughputs).mapMultiply(factor));
                    change.setEntry(offset + cellScale(), (work(values, cell) - work) * factor);
                    // The cells of a block add up to it, so they hold one piece of evidence fewer than their number.
                    double share = Math.sqrt(1 - 1.0 / block.cells().size());
                    rows.add(new Row(cellFamily, index, change, cell.busy(center) - whole.busy(center), unit * share));
                }
            }
        }
        return rows;
    }

    private double stealExcess(Sample sample) {
        return sample.steal(center) - meanSteal;
    }
}
