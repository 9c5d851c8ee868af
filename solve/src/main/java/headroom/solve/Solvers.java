package headroom.solve;

import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.mva.ClosedMethod;
import headroom.solve.mva.ExactCost;
import headroom.solve.mva.ExactMva;
import headroom.solve.mva.Schweitzer;
import headroom.solve.mva.SeparableSolver;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.Interpolation;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.SaturationReduction;
import headroom.solve.reduction.StealReduction;
import java.util.List;
import java.util.Locale;

/** The solvers by name, each a nest of reductions around a method for separable networks, and the choice among them. */
public final class Solvers {
    private static final double AUTOMATIC_SECONDS = 1;
    private static final double FORCED_SECONDS = 120;

    private static final Solver EXACT = new Interpolation(byPeriod(new ExactMva()));
    private static final Solver SCHWEITZER = byPeriod(new Schweitzer());

    private Solvers() {}

    /** Exact where that is estimated to take about a second or less, and Schweitzer's approximation otherwise. */
    public static Solver automatic() {
        return simplifying(model -> (exactCost(model).fits(AUTOMATIC_SECONDS) ? EXACT : SCHWEITZER).solve(model));
    }

    /** The solver called auto, exact or schweitzer. */
    public static Solver named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "auto" -> automatic();
            case "exact" -> simplifying(Solvers::exactOrRefused);
            case "schweitzer" -> simplifying(SCHWEITZER);
            default -> {
                var known = List.of("auto", "exact", "schweitzer");
                throw new ModelException("no method is called " + Names.quoted(name) + ". The methods are "
                        + String.join(", ", known) + "." + Names.suggestion(name, known));
            }
        };
    }

    /** The reductions that come before the choice of a method. */
    private static Solver simplifying(Solver inner) {
        return new MixReduction(new StealReduction(inner));
    }

    /** Saturation lies outside background load, because the rates that fit must leave that load as it is. */
    private static Solver byPeriod(ClosedMethod method) {
        return new HistoryReduction(new SaturationReduction(new BackgroundReduction(new SeparableSolver(method))));
    }

    private static Solution exactOrRefused(Model model) {
        ExactCost cost = exactCost(model);
        if (!cost.fits(FORCED_SECONDS)) {
            throw new ModelException("the exact method would need too much "
                    + (cost.seconds() > FORCED_SECONDS ? "time" : "memory")
                    + " for these classes and populations. Use the method auto or schweitzer.");
        }
        return EXACT.solve(model);
    }

    private static ExactCost exactCost(Model model) {
        return Interpolation.wholePeriods(model)
                .map(periods -> ExactCost.of(model, periods))
                .orElse(ExactCost.ENDLESS);
    }
}
