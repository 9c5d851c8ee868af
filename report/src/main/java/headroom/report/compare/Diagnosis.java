package headroom.report.compare;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The likeliest cause of a failed validation, and what to try (Lazowska et al. 1984, section 12.6). */
public final class Diagnosis {
    /** Faults of the data, from the most damaging down. No change to a model mends them. */
    private static final List<String> DATA_FAULTS = List.of(
            "clock-offset",
            "dead-monitor",
            "littles-law",
            "capture-ratio",
            "flow-balance",
            "failures",
            "no-steady-period");

    private Diagnosis() {}

    /** Empty if the model validates. */
    public static Optional<String> of(Validation validation, Baseline baseline) {
        return Check.worst(Check.counted(validation.rows()))
                .filter(worst -> !worst.passed())
                .map(worst -> DATA_FAULTS.stream()
                        .flatMap(code -> baseline.warnings().stream()
                                .filter(warning -> warning.code().equals(code)))
                        .map(Warning::message)
                        .findFirst()
                        .or(() -> unusualSteal(worst, baseline))
                        .orElseGet(() -> byPattern(worst, validation)));
    }

    private static Optional<String> unusualSteal(Check worst, Baseline baseline) {
        return baseline.model().centers().stream()
                .flatMap(center -> baseline.system().center(center.name()).stream()
                        .flatMap(measured -> {
                            double then = measured.steal(baseline.periods().base());
                            boolean explains = worst.measure() == Measure.RESPONSE
                                    && (center.steal() - then) * Math.signum(worst.error()) > 0.02;
                            return Stream.of("Steal at " + center.name() + " was " + Figures.percent(then)
                                            + " in the base period, and the model has its mean, "
                                            + Figures.percent(center.steal())
                                            + ". Name a more usual `base`, or measure for longer.")
                                    .filter(words -> explains);
                        }))
                .findFirst();
    }

    private static String byPattern(Check worst, Validation validation) {
        boolean slower = worst.error() > 0;
        boolean throughputsHold =
                validation.rows().stream().noneMatch(row -> row.measure() == Measure.THROUGHPUT && !row.passed());
        if (worst.measure() == Measure.THROUGHPUT || (worst.measure() == Measure.UTILIZATION && !throughputsHold)) {
            return "The population or think time does not produce the measured throughput. Check what the population counts, or try"
                    + " `type: transaction` for that class, or --calibrate CLASS.population.";
        }
        return switch (worst.measure()) {
            case UTILIZATION ->
                "The demands at " + worst.subject()
                        + " in the base period differ from those of the other intervals, or other"
                        + " work ran there. Try `estimator: law`, or name another `base`.";
            case P50, P90, P95, P99 ->
                "The response times of " + worst.subject() + " are spread " + (slower ? "less" : "more")
                        + " widely than the model's. "
                        + (slower
                                ? "Check the centers' `scheduling` and `servers`."
                                : "Look for pauses, retries or bursts, or for a label that mixes quick and slow requests.");
            case MPL, WAIT ->
                "The domain " + worst.subject() + " holds requests for " + (slower ? "less" : "more")
                        + " time than the model"
                        + " has it. Check its limit, its classes and the centers that it guards.";
            default ->
                slower
                        ? "The system queues less than the model. A center may have more servers than stated (an SSD or an array serves many"
                                + " requests at once), a request may use several centers at once, or arrivals may be more regular than random. Try `servers`."
                        : "The system queues more than the model. Look for a limit on threads or connections (add a domain), for cores that are pinned"
                                + " (name them as centers), for bursts, or for a tier that was not monitored.";
        };
    }
}
