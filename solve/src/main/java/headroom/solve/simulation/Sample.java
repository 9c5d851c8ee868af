package headroom.solve.simulation;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.ResourceManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The distributions that a simulation saw. It runs until the means have the options' precision, or for the events that
 * are estimated to take their seconds.
 *
 * @param responses by kind of request, or class without a mix: the chance of each multiple of its demand
 * @param completions how many response times each of those holds
 * @param loads by class, the chance of 0, 1, ... requests in progress
 * @param totalLoad the same for all classes together
 * @param steady the classes and kinds whose figures no longer depend on how the run began
 */
public record Sample(
        Solution solution,
        Map<String, Map<Double, Double>> responses,
        Map<String, Double> completions,
        Map<String, List<Double>> loads,
        List<Double> totalLoad,
        Set<String> steady) {
    /**
     * Each request takes the same route, with or without domains, so that a limit that is never reached changes no
     * percentile. A manager needs visits to swap between. Empty if the model is too large to simulate.
     */
    public static Optional<Sample> ofResponses(Model model, SolveOptions options) {
        return attempt(model, options, model.span(ResourceManager.class).isPresent() ? Routing::of : Routing::stated);
    }

    /** On the route that the means assume, so that the mean load is the solution's. */
    public static Optional<Sample> ofLoads(Model model, SolveOptions options) {
        return attempt(model, options, Routing::of);
    }

    private static Optional<Sample> attempt(
            Model model, SolveOptions options, BiFunction<Plan, Step.Leg, Routing> routing) {
        long events = Effort.events(options.seconds());
        try {
            var plan = new Plan(model, true);
            return Optional.of(of(plan, new Simulation(options, routing, events).experiment(plan)));
        } catch (ModelException refused) {
            return Optional.empty();
        }
    }

    private static Sample of(Plan plan, Experiment experiment) {
        Solution solution = experiment.run(Simulation.NAME, List::of);
        Totals totals = experiment.totals();
        var responses = new LinkedHashMap<String, Map<Double, Double>>();
        var completions = new LinkedHashMap<String, Double>();
        for (Kind kind : plan.kinds) {
            List<Double> chances = totals.responses.get(kind.index()).chances();
            var byMultiple = new LinkedHashMap<Double, Double>();
            for (int bin = 0; bin < chances.size(); bin++) {
                byMultiple.put(Diary.multiple(bin), chances.get(bin));
            }
            responses.put(kind.name(), byMultiple);
            completions.put(kind.name(), totals.completions[kind.index()]);
        }
        var loads = new LinkedHashMap<String, List<Double>>();
        plan.classes()
                .forEach(c -> loads.put(
                        plan.model.classes().get(c).name(), totals.loads.get(c).chances()));
        return new Sample(
                solution,
                responses,
                completions,
                loads,
                totals.loads.get(loads.size()).chances(),
                experiment.steady());
    }

    /** The half-width of the 95% interval of a mean response time, as a fraction of it; infinite if nothing is known. */
    public double precision(String name) {
        Solution.Confidence widths = solution.confidence().get(name);
        double mean = solution.responseTime(name);
        if (widths == null
                || !steady.contains(name)
                || Double.isInfinite(mean)
                || solution.saturation().isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        return mean > 0 ? widths.response() / mean : 0;
    }
}
