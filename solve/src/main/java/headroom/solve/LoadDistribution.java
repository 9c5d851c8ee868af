package headroom.solve;

import headroom.solve.model.Model;
import headroom.solve.tail.Loads;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How likely each load state is: the fraction of the time with 0, 1, ... requests in progress. Those that wait for a
 * domain count; customers who think, and background load, do not.
 *
 * @param method named {@code exact} or {@code simulation}
 * @param total of all classes together
 */
public record LoadDistribution(Method method, List<Double> total, Map<String, List<Double>> classes) {
    public LoadDistribution {
        total = List.copyOf(total);
        var copies = new LinkedHashMap<>(classes);
        copies.replaceAll((name, chances) -> List.copyOf(chances));
        classes = Collections.unmodifiableMap(copies);
    }

    /** Empty if the model is saturated, or if no method can tell within the options' seconds. */
    public static Optional<LoadDistribution> of(Model model, Solution solution, SolveOptions options) {
        return Loads.of(model, solution, options);
    }
}
