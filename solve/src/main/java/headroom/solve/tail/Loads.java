package headroom.solve.tail;

import headroom.solve.LoadDistribution;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.contention.LockReduction;
import headroom.solve.model.Intensity;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import headroom.solve.model.ResourceManager;
import headroom.solve.simulation.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Chooses the method for a load distribution: exact for a separable model that is all closed or all open. */
public final class Loads {
    private static final double HARDLY_EVER = 1e-6;
    private static final double USEFUL_PRECISION = 0.1;

    /** The chance in the tail that is cut off. */
    private static final double TAIL = 1e-12;

    private Loads() {}

    public static Optional<LoadDistribution> of(Model model, Solution solution, SolveOptions options) {
        if (solution.classes().values().stream().anyMatch(one -> Double.isInfinite(one.response()))
                || model.classes().isEmpty()) {
            return Optional.empty();
        }
        Model limited = model.withDomains(model.domains().stream()
                .filter(domain -> !domain.memory().equals(Memory.NONE)
                        || domain.pacing()
                        || model.span(ResourceManager.class).isPresent()
                        || !Simulated.waiting(domain, solution, HARDLY_EVER).isEmpty())
                .toList());
        Optional<LoadDistribution> exact = Optional.empty();
        boolean separable = limited.domains().isEmpty() && !Omissions.any(limited);
        if (separable && isAll(Intensity.Closed.class, limited)) {
            exact = ClosedLoads.of(limited, options.seconds());
        } else if (separable && isAll(Intensity.Open.class, limited)) {
            exact = OpenLoads.of(limited, options.seconds());
        }
        return exact.or(() -> Sample.ofLoads(LockReduction.laidOut(limited), options)
                .filter(sample -> limited.classes().stream()
                        .allMatch(one -> one.intensity().isIdle() || sample.precision(one.name()) <= USEFUL_PRECISION))
                .map(sample -> new LoadDistribution(sample.solution().method(), sample.totalLoad(), sample.loads())));
    }

    static double[] withoutTail(double[] chances) {
        int length = chances.length;
        double cut = 0;
        while (length > 1 && cut + chances[length - 1] < TAIL) {
            cut += chances[--length];
        }
        return Arrays.copyOf(chances, length);
    }

    static List<Double> listed(double[] chances) {
        return Arrays.stream(withoutTail(chances)).boxed().toList();
    }

    private static boolean isAll(Class<? extends Intensity> type, Model model) {
        return model.classes().stream().allMatch(one -> type.isInstance(one.intensity()));
    }
}
