package headroom.solve.mva;

import headroom.solve.Warning;
import headroom.solve.model.Intensity;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Schweitzer's method on a series of models that differ little. Each starts from the queues of the one before, and none is
 * built as a model or written out as a solution, which at hundreds of centers takes longer than solving it.
 */
public final class ResumedMva {
    private static final Schweitzer METHOD = new Schweitzer();
    private static final double ENOUGH = Approximation.UNSETTLED / 2;

    /** A start this close takes about a fifth of the steps. */
    private static final double SHARE_OF_STEPS = 0.2;

    private @Nullable FixedPoint last;

    /** The first class's residence time at each center. Demands are by class and center. */
    public double[] residences(
            List<Intensity> classes, double[][] demands, List<Speeds> centers, Consumer<Warning> warnings) {
        var parts = new Decomposition(classes, demands, centers);
        var point = new FixedPoint(parts.network);
        if (last != null) {
            point.resume(last);
        }
        Stretches stretches = METHOD.solve(point, new Effort(METHOD.mostWork(parts.network), ENOUGH));
        last = point;
        stretches.warnings.forEach(warnings);
        return parts.residences(0, stretches);
    }

    /** The estimated time of the latest model. */
    public double seconds() {
        return last == null ? 0 : SHARE_OF_STEPS * METHOD.cost(last.network).seconds();
    }
}
