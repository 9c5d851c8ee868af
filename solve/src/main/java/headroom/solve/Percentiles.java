package headroom.solve;

import headroom.solve.model.Model;
import headroom.solve.tail.Estimate;
import headroom.solve.tail.Simulated;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The response time distributions of a solved model, as docs/percentiles.md describes them. Each has the solution's mean.
 *
 * @param method named {@code analytic} or {@code simulation}
 * @param classes each class in the model's order, followed by the kinds of request in its mix
 * @param load what the same simulation saw of the load, if it settled every class and its means are near the solution's
 */
public record Percentiles(
        Method method,
        Map<String, ResponseDistribution> classes,
        List<Warning> warnings,
        Optional<LoadDistribution> load) {
    public Percentiles {
        classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
        warnings = List.copyOf(warnings);
    }

    public Percentiles(Method method, Map<String, ResponseDistribution> classes, List<Warning> warnings) {
        this(method, classes, warnings, Optional.empty());
    }

    /** The analytic estimate: about a millisecond, and smooth in the model's numbers, so it suits searches and ranges. */
    public static Percentiles estimate(Model model, Solution solution) {
        return Estimate.of(model, solution);
    }

    /** The estimate where it is known to be accurate, and otherwise a simulation in a fifth of the options' seconds. */
    public static Percentiles of(Model model, Solution solution, SolveOptions options) {
        return Simulated.whereNeeded(model, solution, options);
    }

    /**
     * A simulation, until its means have the options' precision or it has had their seconds. The estimate stands in for
     * whatever it sees too little of, and for all in a saturated model; the method says so.
     */
    public static Percentiles simulate(Model model, Solution solution, SolveOptions options) {
        return Simulated.of(model, solution, options);
    }

    /** The seconds within which this fraction of a class's or a kind's requests complete, such as 0.95. */
    public double percentile(String className, double fraction) {
        return Solution.find(classes, className).percentile(fraction);
    }
}
