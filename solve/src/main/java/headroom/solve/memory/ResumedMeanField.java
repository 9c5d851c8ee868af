package headroom.solve.memory;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.model.Model;
import headroom.solve.mva.ResumedMva;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.Starts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The aggregate method for the rounds of a reduction on a large model. The rounds differ little, so every iteration inside
 * starts where it ended in the round before, and stops sooner. An instance serves one solution, in one thread.
 */
public final class ResumedMeanField implements Solver {
    final Starts starts = new Starts();
    private final Map<List<Integer>, ResumedMva> points = new HashMap<>();
    private final SolveOptions options;
    private final Solver otherwise;

    /** The other solver takes the models that have no domain, and those that the method cannot take. */
    public ResumedMeanField(SolveOptions options, Solver otherwise) {
        this.options = options;
        this.otherwise = otherwise;
    }

    @Override
    public Solution solve(Model model) {
        if (model.domains().isEmpty()) {
            return otherwise.solve(model);
        }
        try {
            return new BackgroundReduction(plain -> MeanField.resume(plain, options, this)).solve(model);
        } catch (TooLargeException e) {
            return otherwise.solve(model);
        }
    }

    /** For one population of a curve. Two curves that share a key only start further from their answers. */
    ResumedMva point(int top, int population, int parts) {
        return points.computeIfAbsent(List.of(top, population, parts), unused -> new ResumedMva());
    }
}
