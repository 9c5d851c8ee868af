package headroom.solve;

import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.mva.Separable;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.SaturationReduction;
import headroom.solve.reduction.StealReduction;
import java.util.List;
import java.util.Locale;

/** The solvers by name, each a nest of reductions around a method for separable networks, and the choice among them. */
public final class Solvers {
    private Solvers() {}

    /** Exact where that is estimated to take about a second or less, and Schweitzer's approximation otherwise. */
    public static Solver automatic() {
        return named("auto");
    }

    /** The solver for one of the {@link #methods}, with the default options. */
    public static Solver named(String name) {
        return of(SolveOptions.defaults().withMethod(name));
    }

    /** What {@link SolveOptions#method} may be. */
    public static List<String> methods() {
        return Separable.METHODS;
    }

    /** The solver that the options describe. */
    public static Solver of(SolveOptions options) {
        String method = options.method().toLowerCase(Locale.ROOT);
        if (!methods().contains(method)) {
            throw new ModelException("no method is called " + Names.quoted(options.method()) + ". The methods are "
                    + String.join(", ", methods()) + "." + Names.suggestion(method, methods()));
        }
        return simplifying(model -> byPeriod(options.withSeconds(options.seconds()
                        / HistoryReduction.distinctPeriods(model).size()))
                .solve(model));
    }

    /** The reductions that come before the choice of a method. */
    private static Solver simplifying(Solver inner) {
        return new MixReduction(new StealReduction(inner));
    }

    /** Saturation lies outside background load, because the rates that fit must leave that load as it is. */
    private static Solver byPeriod(SolveOptions options) {
        return new HistoryReduction(new SaturationReduction(new BackgroundReduction(Separable.solver(options))));
    }
}
