package headroom.solve.simulation;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Simulates every visit of every customer, until each class's throughput and
 * response time are known to the options' precision. It takes any model as it stands, ignores submodels, and uses nothing
 * of the analytic solvers, so it is their check. The same seed gives the same numbers.
 */
public final class Simulation implements Solver {
    static final String NAME = "simulation";

    private final SolveOptions options;
    private final BiFunction<Plan, Step.Leg, Routing> routing;
    private final long mostEvents;

    public Simulation(SolveOptions options) {
        this(options, Routing::of, Effort.MOST_EVENTS);
    }

    Simulation(SolveOptions options, BiFunction<Plan, Step.Leg, Routing> routing, long mostEvents) {
        this.options = options;
        this.routing = routing;
        this.mostEvents = mostEvents;
    }

    /** With runs that stop after the events that are estimated to take so many seconds, however imprecise they are then. */
    public Simulation within(double seconds) {
        return new Simulation(options, routing, Effort.events(seconds));
    }

    @Override
    public Solution solve(Model model) {
        return experiment(new Plan(model)).run(NAME, List::of);
    }

    /** Solves a model whose one domain is run by the policy. */
    public Solution solve(Model model, AdmissionPolicy policy) {
        return experiment(new Plan(model, false, policy)).run(NAME, List::of);
    }

    Experiment experiment(Plan plan) {
        List<Routing> routings =
                plan.legs.stream().map(leg -> routing.apply(plan, leg)).toList();
        ToDoubleFunction<Kind> events = kind -> 1
                + plan.furtherTurns(kind)
                + kind.legs()
                        .mapToDouble(leg -> routings.get(leg.index()).visits())
                        .sum();
        Experiment.checkSize(plan, events);
        // A model does not state the size of background jobs. They come about as often as visits to an average center.
        double eventRate = plan.classes()
                .mapToDouble(owner -> plan.roughRate(owner) * plan.mean(owner, events))
                .sum();
        double backgroundRate =
                Math.max(eventRate, plan.pace()) / plan.model.centers().size();
        return new Experiment(
                plan, options, mostEvents, clock -> new DetailedSubsystem(plan, routings, backgroundRate, clock));
    }
}
