package headroom.solve;

import headroom.solve.balance.GlobalBalance;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.memory.MeanField;
import headroom.solve.memory.Sharing;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import headroom.solve.mva.Separable;
import headroom.solve.priority.PriorityMva;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.Interpolation;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.UnreachedLimits;
import headroom.solve.simulation.HybridSimulation;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes an analytic method, by name or by cost, for a stable model with no mix, steal or periods. Costs are counts of
 * operations, so the same model always gets the same method.
 */
final class Choice implements Solver {
    static final double FORCED_SECONDS = 120;

    /**
     * With less time than this, a model with domains gets the cheap method whatever its size. An estimator that solves
     * many neighbouring models can then rely on results that do not jump from one method to another.
     */
    static final double LEAST_SECONDS_FOR_A_CHOICE = 0.02;

    /** A limit at which customers wait for a smaller share of their time than this changes no figure that is shown. */
    private static final double HARDLY_EVER = 1e-9;

    /** One with less waiting than this changes response times by less than a percent, and is worth little time. */
    private static final double SELDOM = 0.01;

    private static final double SHARE_FOR_SELDOM = 0.05;

    /** A simulation with wider intervals than this is no better than the cheap method. */
    private static final double USEFUL_PRECISION = 0.02;

    private static final double USEFUL_PRECISION_WITH_PRIORITY = 0.05;

    /** How many times its budget a simulation may take, since the cheap method is far rougher, above all with priority. */
    private static final double OVERRUN = 3;

    private static final double OVERRUN_WITH_PRIORITY = 30;

    private final SolveOptions options;
    private final double forcedSeconds;

    /** For one of this many models, which share the time. */
    Choice(SolveOptions options, int models) {
        this.options = options.withSeconds(options.seconds() / models);
        forcedSeconds = FORCED_SECONDS / models;
    }

    @Override
    public Solution solve(Model model) {
        if (Apart.applies(model, options)) {
            return new Apart(options).solve(model);
        }
        try {
            if (options.method().equals(GlobalBalance.NAME)) {
                return balance(model, estimate(model), forcedSeconds);
            }
            return UnreachedLimits.never(model, this::distribution).solve(this::withReachableLimits);
        } catch (TooLargeException e) {
            String others = model.domains().isEmpty() ? "auto" : "auto, hybrid or simulation";
            throw new ModelException("the " + options.method() + " method cannot take this model: " + e.getMessage()
                    + ". Use the method " + others + ".");
        }
    }

    private Solution withReachableLimits(Model model) {
        if (model.domains().isEmpty()) {
            return separable(
                    model, Separable.METHODS.contains(options.method()) ? options : options.withMethod("auto"));
        }
        return switch (options.method()) {
            case "auto", PriorityMva.NAME -> automatic(model);
            case "exact" -> balance(model, estimate(model), forcedSeconds);
            case "aggregate" -> cheap(model, Sharing.AGGREGATE, options.withMethod("auto"));
            case "book" -> cheap(model, Sharing.BOOK, options.withMethod("auto"));
            case "paper" -> cheap(model, Sharing.PAPER, options.withMethod("auto"));
            default -> cheap(model, Sharing.AGGREGATE, options);
        };
    }

    private Solution automatic(Model model) {
        Optional<Solution> cheap = attempt(() -> cheap(model, Sharing.AGGREGATE, options));
        if (cheap.isPresent() && options.seconds() < LEAST_SECONDS_FOR_A_CHOICE) {
            return cheap.get();
        }
        Optional<UnreachedLimits> hardlyEver =
                cheap.flatMap(rough -> UnreachedLimits.rarely(model, rough, HARDLY_EVER));
        Optional<UnreachedLimits> seldom = cheap.flatMap(rough -> UnreachedLimits.rarely(model, rough, SELDOM));
        double seconds = seldom.isPresent() ? SHARE_FOR_SELDOM * options.seconds() : options.seconds();
        return hardlyEver
                .map(limits -> limits.solve(this::withReachableLimits))
                .or(() -> attempt(() -> balance(model, cheap.orElseGet(() -> unlimited(model)), seconds)))
                .or(() -> seldom.map(limits -> limits.solve(this::withReachableLimits)))
                .or(() -> affordableHybrid(model))
                .or(() -> cheap)
                .orElseGet(() -> new HybridSimulation(options).solve(model));
    }

    private Optional<Solution> affordableHybrid(Model model) {
        boolean ranked =
                model.domains().stream().anyMatch(domain -> !domain.priority().isEmpty());
        double loosest = ranked ? USEFUL_PRECISION_WITH_PRIORITY : USEFUL_PRECISION;
        double overrun = ranked ? OVERRUN_WITH_PRIORITY : OVERRUN;
        var loose = new HybridSimulation(options.withPrecision(Math.max(options.precision(), loosest)));
        return Stream.of(new HybridSimulation(options), loose)
                .filter(hybrid -> hybrid.seconds(model) <= options.seconds())
                .findFirst()
                .or(() -> Optional.of(loose).filter(hybrid -> hybrid.seconds(model) <= overrun * options.seconds()))
                .map(hybrid -> hybrid.solve(model));
    }

    /** Flow equivalence is exact in a separable model, so its submodels are solved where they stand, which costs least. */
    private static Solution separable(Model model, SolveOptions options) {
        var solver = new BackgroundReduction(Separable.solver(options));
        if (model.submodels().isEmpty()) {
            return solver.solve(model);
        }
        return Reduction.SUBMODELS.around(
                solver.solve(model.withSubmodels(List.of())), "solved in place, which gives the same results");
    }

    private static Solution cheap(Model model, Sharing sharing, SolveOptions options) {
        return new BackgroundReduction(MeanField.solver(sharing, options)).solve(model);
    }

    static Solution balance(Model model, Solution estimate, double seconds) {
        return atWholePopulations(model, (whole, count) -> GlobalBalance.solve(whole, estimate, seconds / count));
    }

    /** Gives the method each whole neighbour of the model's populations, without background load, and their number. */
    static Solution atWholePopulations(Model model, BiFunction<Model, Integer, Solution> method) {
        List<Period> neighbours = Interpolation.wholePeriods(model)
                .orElseThrow(() -> new TooLargeException("too many of its populations are fractional"));
        var solver = new BackgroundReduction(whole -> method.apply(whole, neighbours.size()));
        if (neighbours.size() == 1) {
            return solver.solve(model);
        }
        return Reduction.INTERPOLATION.around(
                new HistoryReduction(solver).solve(model.withPeriods(neighbours)),
                "fractional populations, between their whole neighbours");
    }

    private Solution estimate(Model model) {
        return attempt(() -> cheap(model, Sharing.AGGREGATE, roughly())).orElseGet(() -> unlimited(model));
    }

    private Solution unlimited(Model model) {
        return separable(model.withDomains(List.of()), roughly());
    }

    private List<Double> distribution(Model model, Domain domain) {
        return attempt(() -> cheap(model.withDomains(List.of(domain)), Sharing.AGGREGATE, roughly()))
                .map(solution -> solution.domain(domain.name()).distribution())
                .orElse(List.of());
    }

    private SolveOptions roughly() {
        return options.withMethod("auto").withSeconds(0).withDistributions(false);
    }

    private static Optional<Solution> attempt(Supplier<Solution> method) {
        try {
            return Optional.of(method.get());
        } catch (TooLargeException e) {
            return Optional.empty();
        }
    }
}
