package headroom.parameterize.estimate;

import headroom.parameterize.Intensities;
import headroom.parameterize.setup.Dispatch;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Preference;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The steady stretches, cut into blocks. Neighbouring intervals share their luck, so a block is the unit of evidence;
 * the shorter cells in it only show how a change of mix moves the busy time.
 */
final class Evidence {
    private static final int AIMED_BLOCKS = 40;
    private static final int MOST_BLOCKS = 300;
    private static final int MOST_CELLS_A_BLOCK = 12;
    private static final double SHORTEST_BLOCK = 20;
    private static final double SHORTEST_CELL = 5;

    /** In mean response times: requests that straddle an end are then too few to matter. */
    private static final double RESPONSES_A_BLOCK = 30;

    private static final double RESPONSES_A_CELL = 10;

    record Block(int stretch, Sample whole, List<Sample> cells) {}

    final MeasuredSystem system;
    final List<Work> kinds;
    final List<MeasuredCenter> centers;
    final List<Sample> stretches;
    final List<Block> blocks;
    final Sample base;
    final Sample all;

    /** By center. A fit that overlooked them would put a low class's waiting down to something else. */
    final Map<String, Preference> preferences = new HashMap<>();

    Evidence(MeasuredSystem system, List<Window> steady, Window basePeriod, List<Setup.CenterSpec> stated) {
        this.system = system;
        for (Setup.CenterSpec spec : stated) {
            Dispatch dispatch = spec.dispatch();
            if (!(dispatch.preference() instanceof Preference.None)) {
                List<CustomerClass> classes = system.classes().stream()
                        .map(one -> Intensities.offered(one, basePeriod))
                        .toList();
                preferences.put(
                        spec.name().text(), Dispatch.resolved(dispatch.preference(), classes, dispatch.place()));
            }
        }
        kinds = system.kinds();
        centers = system.centers();
        base = new Sample(system, basePeriod);
        all = new Sample(system, Window.joining(steady));
        stretches = thinned(steady, MOST_BLOCKS).stream()
                .map(window -> new Sample(system, window))
                .toList();

        double response = all.meanResponse();
        double blockSeconds =
                Math.max(Math.max(SHORTEST_BLOCK, RESPONSES_A_BLOCK * response), all.window.seconds() / AIMED_BLOCKS);
        double cellSeconds = Math.max(SHORTEST_CELL, RESPONSES_A_CELL * response);
        List<Block> cut = new ArrayList<>();
        for (int stretch = 0; stretch < stretches.size(); stretch++) {
            for (Window block : stretches.get(stretch).window.pieces(blockSeconds)) {
                List<Window> cells = block.pieces(Math.max(cellSeconds, block.seconds() / MOST_CELLS_A_BLOCK));
                cut.add(new Block(
                        stretch,
                        new Sample(system, block),
                        cells.stream().map(cell -> new Sample(system, cell)).toList()));
            }
        }
        blocks = Spikes.removed(system, cut);
    }

    /** At most so many of the things, evenly spread. */
    static <T> List<T> thinned(List<T> things, int most) {
        return things.size() <= most
                ? things
                : IntStream.range(0, most)
                        .mapToObj(i -> things.get((int) ((long) i * (things.size() - 1) / (most - 1))))
                        .toList();
    }

    /** The sample's highest utilization, steal included. */
    double congestion(Sample sample) {
        return IntStream.range(0, centers.size())
                .filter(center ->
                        sample.measured(center) && !(centers.get(center).service() instanceof Service.Delay))
                .mapToDouble(center -> sample.busy(center) / centers.get(center).servers() + sample.steal(center))
                .max()
                .orElse(0);
    }

    /** The mean steal that the requests met. A host steals only from a guest that has work, so idle time says less. */
    double steal(int center) {
        double requests = stretches.stream()
                .mapToDouble(stretch -> stretch.throughput() * stretch.window.seconds())
                .sum();
        return stretches.stream()
                        .mapToDouble(stretch -> stretch.steal(center) * stretch.throughput() * stretch.window.seconds())
                        .sum()
                / requests;
    }

    double highestUtilization(int center) {
        return stretches.stream()
                .filter(stretch -> stretch.measured(center))
                .mapToDouble(
                        stretch -> stretch.busy(center) / centers.get(center).servers())
                .max()
                .orElse(0);
    }

    /**
     * Each kind's response time as a multiple of the mean, over all blocks: the best guide to its size where nothing else
     * tells. One if it was not measured.
     */
    double size(int kind) {
        double sum = 0;
        double completions = 0;
        for (Block block : blocks) {
            Sample sample = block.whole();
            if (sample.timed(kind)) {
                sum += sample.completions(kind) * sample.response(kind) / sample.meanResponse();
                completions += sample.completions(kind);
            }
        }
        return completions > 0 ? sum / completions : 1;
    }
}
