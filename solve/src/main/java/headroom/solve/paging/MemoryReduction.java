package headroom.solve.paging;

import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import headroom.solve.model.work.MemoryWork;

/** Turns each domain's swapping and paging into demands. It takes a model with no mix and no periods. */
public record MemoryReduction(Solver inner) implements Solver {
    /** About how many models it solves for one, which share the time. */
    public static int models(Model model) {
        int count = 1;
        for (var domain : model.domains()) {
            count *= (domain.memory().swapping().isPresent() ? 4 : 1)
                    * (domain.memory().paging().isPresent() ? 10 : 1);
            count = Math.min(count, 1000);
        }
        return count;
    }

    @Override
    public Solution solve(Model model) {
        Solver solver = inner;
        for (MemoryWork work : MemoryWork.of(model)) {
            if (work.domain().memory().paging().isPresent()) {
                solver = new PagingReduction(work, solver);
            }
        }
        for (MemoryWork work : MemoryWork.of(model)) {
            if (work.domain().memory().swapping().isPresent()) {
                solver = new SwappingReduction(work, solver);
            }
        }
        return solver.solve(model);
    }
}
