package headroom.parameterize.estimate;

import headroom.parameterize.fit.Family;
import headroom.parameterize.fit.Row;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The equations that the model's response times equal the measured ones, made linear at some values of the unknowns.
 *
 * <p>A longer demand costs its own kind the center's stretch, and costs everybody the congestion that it adds. The second
 * part depends on little but the added load, so one more solution for each center gives the whole Jacobian.
 *
 * <p>A busy minute slows all kinds at once. So a block gives one row for their common level, and one for each kind's
 * departure from it, which is far less noisy, and is what tells the kinds apart.
 */
final class ResponseRows {
    static final Family LEVEL = new Family("response level", 0.1, true);
    static final Family CONTRAST = new Family("response contrast", 0.05, false);

    /** With fewer completions than this, a kind's mean is more chance than misfit. */
    private static final double PLENTY = 400;

    /** Past this elasticity a block is too near saturation to have reached the model's steady state. */
    private static final double MOST_ELASTICITY = 15;

    private static final double STEP = 0.002;

    private final Network network;
    private final RealVector values;
    private final List<Row> rows = new ArrayList<>();

    private record Line(int kind, RealVector slopes, double target, double weight) {}

    private ResponseRows(Network network, RealVector values) {
        this.network = network;
        this.values = values;
    }

    /** The rows of the replayed blocks, by their positions in the evidence. */
    static List<Row> at(RealVector values, Network network, Map<Integer, Replay> replays) {
        return replays.entrySet().parallelStream()
                .flatMap(replay -> new ResponseRows(network, values).of(replay.getKey(), replay.getValue()).stream())
                .toList();
    }

    static boolean holds(Row row) {
        return row.family().equals(LEVEL) || row.family().equals(CONTRAST);
    }

    private List<Row> of(int block, Replay replay) {
        Sample sample = replay.sample;
        List<Center> centers = network.centersDuring(sample, values);
        Solution solution = replay.solve(centers);
        if (solution.saturation().isPresent()) {
            return rows;
        }
        List<Line> lines = IntStream.range(0, network.kinds())
                .filter(replay::compares)
                .mapToObj(kind -> new Line(
                        kind, new ArrayRealVector(network.width()), 0, 1 / (1 + PLENTY / sample.completions(kind))))
                .toList();
        for (CenterFit fit : network.joint) {
            RealVector own = network.at(fit, values);
            double step = STEP * Math.max(fit.terms().work(own, sample), 0.01) / sample.throughput();
            addSlopes(lines, replay, centers, solution, fit.terms().center, step, Optional.of(fit));
        }
        addSlopes(lines, replay, centers, solution, centers.size() - 1, STEP * sample.meanResponse(), Optional.empty());

        // The level counts in shares of the modelled time or, while that is still far too short, of the measured one,
        // so that it is fitted to the mean. Departures from it are ratios, which no error in the level can flatter.
        List<Line> shares = lines.stream()
                .map(line -> {
                    double modelled = replay.response(solution, line.kind());
                    double scale = Math.max(modelled, sample.response(line.kind()) / 2);
                    return linear(line, scale, (sample.response(line.kind()) - modelled) / scale);
                })
                .toList();
        double level = replay.meanResponse(solution) / sample.meanResponse();
        List<Line> ratios = lines.stream()
                .map(line -> {
                    double modelled = replay.response(solution, line.kind());
                    // The logarithm goes on as a straight line near zero, or a demand that starts there would never
                    // leave.
                    double scale = Math.max(modelled, level * sample.response(line.kind()) / 2);
                    return linear(line, scale, Math.log(sample.response(line.kind()) / scale) + 1 - modelled / scale);
                })
                .toList();
        addRows(block, shares, ratios);
        return rows;
    }

    private Line linear(Line line, double scale, double residual) {
        RealVector slopes = line.slopes().mapDivide(scale);
        return new Line(line.kind(), slopes, residual + slopes.dotProduct(values), line.weight());
    }

    private void addSlopes(
            List<Line> lines,
            Replay replay,
            List<Center> centers,
            Solution solution,
            int index,
            double step,
            Optional<CenterFit> fit) {
        Center center = centers.get(index);
        List<Center> slower = new ArrayList<>(centers);
        slower.set(index, Replay.added(center, step));
        Solution moved = replay.solve(slower);

        Sample sample = replay.sample;
        int offset = fit.map(network::offset).orElse(network.delayOffset());
        double factor = fit.map(one -> one.terms().factor(network.at(one, values), sample))
                .orElse(1.0);
        double served = IntStream.range(0, network.kinds())
                .filter(kind -> center.demands()
                        .containsKey(network.evidence.kinds.get(kind).name()))
                .mapToDouble(sample.throughputs::getEntry)
                .sum();
        for (Line line : lines) {
            double stretch = replay.stretch(solution, center, line.kind());
            double slope = (replay.response(moved, line.kind()) - replay.response(solution, line.kind())) / step;
            double perBusyServer = served > 0 ? (slope - stretch) / served : 0;
            line.slopes().setSubVector(offset, sample.throughputs.mapMultiply(perBusyServer * factor));
            line.slopes().addToEntry(offset + line.kind(), stretch * factor);
            fit.ifPresent(one -> {
                RealVector own = network.at(one, values);
                double perFactor = line.slopes()
                                .getSubVector(offset, network.kinds())
                                .dotProduct(own.getSubVector(0, network.kinds()))
                        / factor;
                line.slopes().setEntry(offset + one.terms().background(), perBusyServer);
                line.slopes()
                        .setEntry(
                                offset + one.terms().drift(),
                                perFactor * one.terms().loadExcess(own, sample));
            });
        }
    }

    private void addRows(int block, List<Line> shares, List<Line> ratios) {
        Line level = mean(shares);
        double elasticity = level.slopes().dotProduct(values);
        if (shares.isEmpty() || !(elasticity < MOST_ELASTICITY)) {
            return;
        }
        rows.add(new Row(LEVEL, block, level.slopes(), level.target(), levelUnit(elasticity)));
        Line common = mean(ratios);
        for (Line line : ratios) {
            if (ratios.size() > 1) {
                double unit = Math.sqrt((1 - line.weight() / common.weight()) / line.weight());
                rows.add(new Row(
                        CONTRAST,
                        block,
                        line.slopes().subtract(common.slopes()),
                        line.target() - common.target(),
                        unit));
            }
        }
    }

    /** The weighted mean of the lines, with the sum of their weights. */
    private Line mean(List<Line> lines) {
        double weights = lines.stream().mapToDouble(Line::weight).sum();
        RealVector slopes = new ArrayRealVector(network.width());
        double target = 0;
        for (Line line : lines) {
            slopes.combineToSelf(1, line.weight() / weights, line.slopes());
            target += line.target() * line.weight() / weights;
        }
        return new Line(0, slopes, target, weights);
    }

    /** Queueing magnifies chance as it magnifies everything else. */
    private static double levelUnit(double elasticity) {
        return Math.sqrt((1 + Math.max(1, elasticity * elasticity)) / 2);
    }
}
