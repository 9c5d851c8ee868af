package headroom.parameterize.estimate;

import headroom.parameterize.fit.Family;
import headroom.parameterize.fit.Noise;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Takes out the odd cell whose busy time the requests do not explain: a cron job, or a monitor's glitch. */
final class Spikes {
    private static final int FEWEST_CELLS = 3;
    private static final double DEVIATIONS = 4;

    /** A smaller excess, as a share of capacity, cannot move a block's mean by much. */
    private static final double LEAST_EXCESS = 0.05;

    private static final Family CELLS = new Family("cells", 0.1, false);

    private Spikes() {}

    static List<Evidence.Block> removed(MeasuredSystem system, List<Evidence.Block> blocks) {
        Set<Sample> spikes = new HashSet<>();
        for (int center = 0; center < system.centers().size(); center++) {
            spikes.addAll(at(center, system.centers().get(center).servers(), blocks));
        }
        return blocks.stream()
                .map(block -> {
                    List<Sample> kept = block.cells().stream()
                            .filter(cell -> !spikes.contains(cell))
                            .toList();
                    // Most of a block is no spike, but the way that the system was then.
                    return kept.size() == block.cells().size()
                                    || 2 * kept.size() <= block.cells().size()
                            ? block
                            : new Evidence.Block(
                                    block.stretch(),
                                    new Sample(
                                            system,
                                            Window.joining(kept.stream()
                                                    .map(cell -> cell.window)
                                                    .toList())),
                                    kept);
                })
                .toList();
    }

    /** Compares each cell's busy time per request with its block's median, which a spike does not move. */
    private static List<Sample> at(int center, int servers, List<Evidence.Block> blocks) {
        Map<Sample, Double> expected = new LinkedHashMap<>();
        for (Evidence.Block block : blocks) {
            List<Sample> cells = block.cells().stream()
                    .filter(cell -> cell.measured(center) && cell.throughput() > 0)
                    .toList();
            if (cells.size() >= FEWEST_CELLS) {
                double demand = new Median()
                        .evaluate(cells.stream()
                                .mapToDouble(cell -> cell.busy(center) / cell.throughput())
                                .toArray());
                cells.stream()
                        .filter(cell -> demand > 0)
                        .forEach(cell -> expected.put(cell, demand * cell.throughput()));
            }
        }
        ToDoubleFunction<Map.Entry<Sample, Double>> excess =
                cell -> cell.getKey().busy(center) / cell.getValue() - 1;
        double noise = Noise.of(
                        CELLS, expected.entrySet().stream().mapToDouble(excess).toArray(), 0)
                .level();
        return expected.entrySet().stream()
                .filter(cell -> Math.abs(excess.applyAsDouble(cell)) > DEVIATIONS * noise)
                .filter(cell -> Math.abs(cell.getKey().busy(center) - cell.getValue()) > LEAST_EXCESS * servers)
                .map(Map.Entry::getKey)
                .toList();
    }
}
