package headroom.parameterize.system;

import headroom.ingest.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * Tells cores that are pinned to different work from a pool. A scheduler keeps the cores of a pool within a few per cent
 * of each other once they are busy; pinned cores differ by more, and by an amount that the requests explain.
 */
final class Pinning {
    private static final int PIECES = 24;
    private static final int FEWEST_PIECES = 6;
    private static final int MOST_CORES = 256;

    /** On a host that is less busy than this, schedulers pack work onto a few cores to save power. */
    private static final double BUSY_ENOUGH = 0.25;

    /** The least gap between two cores in the busiest third of the time, as a share of their mean. */
    private static final double PLAIN_GAP = 0.12;

    private static final double EXPLAINED = 0.8;

    private final List<Window> pieces;
    private final RealMatrix requests;
    private final DecompositionSolver regression;

    private Pinning(List<Window> pieces, List<Work> kinds) {
        this.pieces = pieces;
        // With few pieces for each kind, the kinds would explain any gap, and only their sum is used.
        boolean apart = 4 * kinds.size() <= pieces.size();
        requests = new Array2DRowRealMatrix(pieces.size(), apart ? kinds.size() : 1);
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (int kind = 0; kind < kinds.size(); kind++) {
                requests.addToEntry(piece, apart ? kind : 0, kinds.get(kind).throughput(pieces.get(piece)));
            }
        }
        regression = new SingularValueDecomposition(requests).getSolver();
    }

    /** The processor's cores in groups that do like work; a single group unless they are plainly pinned. */
    static List<List<Resource>> groups(List<Resource> cores, List<Work> kinds, Window clock) {
        List<Window> pieces = clock.pieces(clock.seconds() / PIECES);
        if (cores.size() < 2 || cores.size() > MOST_CORES || pieces.size() < FEWEST_PIECES) {
            return List.of(cores);
        }
        var pinning = new Pinning(pieces, kinds);
        List<RealVector> utilizations = cores.stream().map(pinning::utilization).toList();
        if (utilizations.stream().noneMatch(core -> core.getMaxValue() >= BUSY_ENOUGH)) {
            return List.of(cores);
        }
        // Single linkage, so that a smooth gradient across the cores stays one pool.
        List<List<Integer>> groups = new ArrayList<>();
        for (int core = 0; core < cores.size(); core++) {
            RealVector own = utilizations.get(core);
            List<List<Integer>> alike = groups.stream()
                    .filter(group -> group.stream().anyMatch(other -> !pinning.differ(own, utilizations.get(other))))
                    .toList();
            groups.removeAll(alike);
            groups.add(Stream.concat(alike.stream().flatMap(List::stream), Stream.of(core))
                    .sorted()
                    .toList());
        }
        return groups.stream()
                .map(group -> group.stream().map(cores::get).toList())
                .toList();
    }

    /** Such as cpu0, or cpu0-3+8 for cores 0 to 3 and 8. */
    static String name(List<Resource> group, List<Resource> cores) {
        var name = new StringBuilder(group.get(0).name());
        for (int i = 1; i < group.size(); i++) {
            int position = cores.indexOf(group.get(i));
            boolean follows = position == cores.indexOf(group.get(i - 1)) + 1;
            boolean followed = i + 1 < group.size() && cores.indexOf(group.get(i + 1)) == position + 1;
            if (!follows || !followed) {
                name.append(follows ? "-" : "+").append(group.get(i).name().replaceAll(".*\\D", ""));
            }
        }
        return name.toString();
    }

    private RealVector utilization(Resource core) {
        return new ArrayRealVector(pieces.stream()
                .mapToDouble(piece -> core.get(Resource.Metric.UTILIZATION)
                        .mean(piece.spans())
                        .orElse(0))
                .toArray());
    }

    private boolean differ(RealVector one, RealVector other) {
        RealVector gap = one.subtract(other);
        RealVector level = one.add(other).mapDivide(2);
        RealVector explained = requests.operate(regression.solve(gap));
        double busy = new Percentile().evaluate(level.toArray(), 200.0 / 3);
        RealVector busiest = level.map(value -> value >= busy ? 1 : 0);
        double plain =
                Math.max(PLAIN_GAP * level.ebeMultiply(busiest).getNorm(), MeasuredCenter.IDLE * busiest.getNorm());
        return explained.dotProduct(explained) > EXPLAINED * gap.dotProduct(gap)
                && explained.ebeMultiply(busiest).getNorm() > plain;
    }
}
