package headroom.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A model's value beside a measured one.
 *
 * @param input whether the model was given the value, so that agreement proves nothing
 * @param counted whether a miss fails the validation or verification that it is part of
 */
public record Check(
        Measure measure,
        String subject,
        double measured,
        double model,
        double tolerance,
        boolean input,
        boolean counted) {
    /** The model's excess as a fraction of the measurement; infinite if nothing was measured where it has something. */
    public double error() {
        return model == measured ? 0 : (model - measured) / measured;
    }

    public boolean passed() {
        return Math.abs(error()) <= tolerance;
    }

    public static List<Check> counted(List<Check> checks) {
        return checks.stream().filter(Check::counted).toList();
    }

    /** The check that is furthest out for its tolerance. */
    public static Optional<Check> worst(List<Check> checks) {
        return checks.stream().max(Comparator.comparingDouble(check -> Math.abs(check.error()) / check.tolerance()));
    }
}
