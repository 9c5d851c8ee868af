package headroom.parameterize.estimate;

import headroom.parameterize.setup.Setup;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The estimator that gave the demands, and why.
 *
 * @param errors by estimator, its root mean square error on blocks that it was not fitted to, in units of their noise;
 *     empty if the measurements were too few to cross-validate
 */
public record Selection(Setup.Estimator estimator, boolean forced, Map<Setup.Estimator, Double> errors) {
    public Selection {
        errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    }
}
