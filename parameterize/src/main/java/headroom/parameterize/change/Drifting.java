package headroom.parameterize.change;

import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import java.util.function.ToDoubleBiFunction;

/** Brings a changed model's demands to its own load, where they drift. */
public final class Drifting {
    private static final int MOST_ROUNDS = 30;
    private static final double SETTLED = 1e-5;

    private Drifting() {}

    /** The model at the fixed point of demands and load. */
    public static Model settled(Draft draft) {
        if (draft.drifts().values().stream().allMatch(drift -> drift.slope() == 0)) {
            return draft.model();
        }
        Solution before = QuickSolver.solve(draft.model());
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Solution last = before;
            Solution next = QuickSolver.solve(atLoadOf(last, draft));
            before = next;
            if (next.classes().keySet().stream()
                    .allMatch(name -> Math.abs(next.throughput(name) - last.throughput(name))
                            <= SETTLED * last.throughput(name))) {
                break;
            }
        }
        return atLoadOf(before, draft);
    }

    /** The model with the demands that go with this solution's throughputs. */
    public static Model atLoadOf(Solution solution, Draft draft) {
        return withFactors(draft, (center, drift) -> {
            double busy = center.demands().entrySet().stream()
                    .mapToDouble(demand -> demand.getValue() * solution.throughput(demand.getKey()))
                    .sum();
            return drift.factor(busy / Centers.capacity(center));
        });
    }

    /** The model with the demands that each center has when it is full, which set the highest throughput. */
    public static Model whenFull(Draft draft) {
        return withFactors(draft, (center, drift) -> {
            double factor = 1;
            for (int round = 0; round < MOST_ROUNDS; round++) {
                factor = (factor + drift.factor((1 - center.steal() - center.background()) / factor)) / 2;
            }
            return factor;
        });
    }

    private static Model withFactors(Draft draft, ToDoubleBiFunction<Center, Drift> factor) {
        return draft.model()
                .withCenters(draft.model().centers().stream()
                        .map(center -> draft.driftAt(center.name())
                                .map(drift -> SpeedChange.slowed(center, factor.applyAsDouble(center, drift))
                                        .withBackground(center.background()))
                                .orElse(center))
                        .toList());
    }
}
