package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.range.Extrapolation;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Limit;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What stands against a system that a search has found. */
final class Caveats {
    private Caveats() {}

    /** Saturation is left to the report, in which it is part of the answer. */
    static List<Warning> about(Evaluation system, Optional<Baseline> baseline, List<Limit> limits) {
        return Stream.of(
                        system.solution().warnings().stream().filter(any -> !system.saturated()),
                        baseline.stream()
                                .flatMap(built -> Extrapolation.of(built, system.draft(), system.solution()).stream()),
                        limits.stream()
                                .filter(limit -> system.on(limit).isEmpty())
                                .map(Limit::notApplied))
                .flatMap(warnings -> warnings)
                .toList();
    }

    static Warning at(String place, Warning warning) {
        return new Warning(warning.code(), place + ": " + warning.message());
    }
}
