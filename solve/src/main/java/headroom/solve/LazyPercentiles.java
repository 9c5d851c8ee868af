package headroom.solve;

import headroom.solve.model.Model;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A solution's percentiles, worked out when they are first asked for, since most solutions never are. They follow from
 * the rest of it, and so take no part in its equality.
 */
public final class LazyPercentiles {
    static final LazyPercentiles UNKNOWN = new LazyPercentiles(LazyPercentiles::unknown, LazyPercentiles::unknown);

    private final Supplier<Percentiles> estimating;
    private final Supplier<Percentiles> solving;
    private @Nullable Percentiles estimated;
    private @Nullable Percentiles solved;

    LazyPercentiles(Model model, Solution solution, SolveOptions options) {
        this(() -> Percentiles.estimate(model, solution), () -> Percentiles.of(model, solution, unhurried(options)));
    }

    /** A search gives each of its many solutions little time, but asks for accurate percentiles at only a few. */
    private static SolveOptions unhurried(SolveOptions options) {
        return options.withSeconds(
                Math.max(options.seconds(), SolveOptions.defaults().seconds()));
    }

    private LazyPercentiles(Supplier<Percentiles> estimating, Supplier<Percentiles> solving) {
        this.estimating = estimating;
        this.solving = solving;
    }

    synchronized Percentiles estimated() {
        if (estimated == null) {
            estimated = estimating.get();
        }
        return estimated;
    }

    synchronized Percentiles solved() {
        if (solved == null) {
            solved = solving.get();
        }
        return solved;
    }

    private static Percentiles unknown() {
        throw new IllegalStateException("Only a solution from Solvers knows its model. Use Percentiles.of.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LazyPercentiles;
    }

    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return "on request";
    }
}
