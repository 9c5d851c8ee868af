package headroom.report.cycle;

import headroom.report.compare.Limit;
import headroom.report.compare.LoadProfile;
import headroom.report.compare.Original;
import headroom.report.compare.Projection;
import headroom.report.compare.Validation;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The outcome of the phases that were run.
 *
 * @param validation empty where nothing was measured
 * @param profile the original against its load, which is costly and which only a page shows
 */
public record CycleResult(
        String name,
        Original original,
        Optional<Validation> validation,
        List<Projection> scenarios,
        List<Warning> warnings,
        List<Limit> limits,
        Supplier<LoadProfile> profile) {
    public static final String LIMIT_BROKEN = "limit-broken";
    public static final String NOT_VALIDATED = "not-validated";

    public CycleResult {
        scenarios = List.copyOf(scenarios);
        warnings = List.copyOf(warnings);
        limits = List.copyOf(limits);
    }

    public CycleResult withWarnings(List<Warning> more) {
        return new CycleResult(
                name,
                original,
                validation,
                scenarios,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                limits,
                profile);
    }

    /** Whether every measure that was checked is within its tolerance, and no limit is broken. */
    public boolean passed() {
        return validation.map(Validation::passed).orElse(true)
                && scenarios.stream().allMatch(Projection::passed)
                && warnings.stream().noneMatch(warning -> warning.code().equals(LIMIT_BROKEN));
    }
}
