package headroom.solve.simulation;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Simulates arrivals and admissions only, and takes the rates at which the residents complete from MVA (Schwetman's
 * hybrid simulation). It makes the assumption of flow equivalence, as global balance does, but solves only the resident
 * populations that occur and needs no matrix. It stops and reports as {@link Simulation} does.
 */
public final class HybridSimulation implements Solver {
    private static final double FORCED_SECONDS = 120;

    private final SolveOptions options;
    private final long mostEvents;

    public HybridSimulation(SolveOptions options) {
        this(options, Effort.MOST_EVENTS);
    }

    private HybridSimulation(SolveOptions options, long mostEvents) {
        this.options = options;
        this.mostEvents = mostEvents;
    }

    /** As {@link Simulation#within}. */
    public HybridSimulation within(double seconds) {
        return new HybridSimulation(options, Effort.events(seconds));
    }

    /**
     * A rough estimate of the time that the options' precision takes; infinite if the model is refused. It does not
     * foresee the longer run that a model near saturation needs.
     */
    public double seconds(Model model) {
        try {
            return new HybridCost(plan(model, null), options).secondsToPrecision();
        } catch (ModelException refused) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The rates of the residents are those of a separable model, and would leave any other order of service out. */
    private static Plan plan(Model model, @Nullable AdmissionPolicy policy) {
        for (Center center : model.centers()) {
            if (!center.isSeparable()) {
                throw new ModelException("the hybrid method cannot take this model: the order of service at "
                        + Names.quoted(center.name()) + " changes its results. Use the method auto or simulation.");
            }
        }
        if (model.span(Contention.class).isPresent()
                || model.span(IoPaths.class).isPresent()) {
            throw new ModelException(
                    "the hybrid simulation does not follow locks, aborts or I/O paths. Use the method auto or simulation.");
        }
        return new Plan(model, false, policy);
    }

    @Override
    public Solution solve(Model model) {
        return run(plan(model, null));
    }

    /** Solves a model whose one domain is run by the policy. */
    public Solution solve(Model model, AdmissionPolicy policy) {
        return run(plan(model, policy));
    }

    private Solution run(Plan plan) {
        var cost = new HybridCost(plan, options);
        if (cost.leastSeconds() > FORCED_SECONDS) {
            throw Plan.tooLarge("its classes can be resident in too many combinations");
        }
        var rates = new ResidentRates(plan, cost.optionsForOneSolution());
        Solution solution = new Experiment(
                        plan, options, mostEvents, clock -> new AnalyticSubsystem(plan, rates, clock))
                .run("hybrid", rates::methods);
        return new Solution(
                solution.method(),
                solution.classes(),
                solution.centers(),
                solution.saturation(),
                Stream.concat(solution.warnings().stream(), rates.warnings()).toList(),
                solution.domains(),
                solution.confidence());
    }
}
