package headroom.parameterize;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Model;

/** The solver for fits, ranges and searches, which evaluate hundreds of neighbouring models and compare them. */
public final class QuickSolver {
    private static final Solver SOLVER = Solvers.of(SolveOptions.defaults().withSeconds(0.002));

    private QuickSolver() {}

    /** Submodels are solved in place, since solving them apart takes hundreds of times as long. */
    public static Solution solve(Model model) {
        return SOLVER.solve(model.withoutMethods());
    }
}
