package headroom.report.cycle;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.report.Units;
import headroom.report.compare.Check;
import headroom.report.compare.Diagnosis;
import headroom.report.compare.Measure;
import headroom.report.compare.Projection;
import headroom.report.compare.ScenarioRow;
import headroom.report.compare.Validation;
import headroom.report.document.Unit;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The answers that open a report, in plain words. */
public final class Verdict {
    private Verdict() {}

    /** Leads with the one test that the model could not pass by construction. */
    public static String of(Validation validation, Baseline baseline) {
        List<Check> rows = Check.counted(validation.rows());
        if (!validation.passed()) {
            return "The model does not validate: " + misses(rows)
                    + " Do not rely on its projections of those measures. "
                    + validation
                            .heldOut()
                            .map(heldOut -> heldOut(heldOut) + ". ")
                            .orElse("")
                    + "The likeliest cause: "
                    + Diagnosis.of(validation, baseline).orElseThrow();
        }
        boolean timed = rows.stream().anyMatch(row -> row.measure() == Measure.RESPONSE);
        return validation
                        .heldOut()
                        .map(heldOut -> heldOut(heldOut)
                                + (heldOut.passed()
                                        ? ". It validates: "
                                        : ", which is out of tolerance. With them it validates: "))
                        .orElse(
                                "The model validates, but only on the measurements that it was built from, which are too few to hold some out: ")
                + allWithin(rows) + "."
                + (timed ? "" : " No response time was measured, so the model's are unchecked.")
                + uncounted(validation.rows(), "");
    }

    private static String heldOut(Validation.HeldOut heldOut) {
        List<String> errors = Stream.of(Measure.THROUGHPUT, Measure.RESPONSE, Measure.P95, Measure.UTILIZATION)
                .flatMap(measure -> heldOut.rows().stream()
                        .filter(row -> row.measure() == measure)
                        .mapToDouble(row -> Math.abs(row.error()))
                        .max()
                        .stream()
                        .mapToObj(error -> (Double.isFinite(error) ? Figures.percent(error) : "no bound") + " on "
                                + (measure == Measure.RESPONSE ? "response time" : measure.word())))
                .toList();
        return "The model predicts the busiest intervals from the others to within " + Figures.list(errors);
    }

    public static String of(Projection projection) {
        String start = "Scenario " + projection.name() + ": ";
        String outcome = projection.solution().saturation().map(Verdict::of).orElseGet(() -> outcome(projection));
        if (projection.after().isEmpty()) {
            return start + outcome;
        }
        List<Check> checks = Check.counted(projection.checks());
        return start
                + outcome
                + (projection.passed()
                        ? " The changed system bears this out: " + allWithin(checks) + "."
                        : " The changed system does not bear this out: " + misses(checks) + cause(projection))
                + uncounted(projection.checks(), " The p95 is within %s.");
    }

    /** Of percentiles that were not asked for: the worst miss or, with none, a sentence with p95's largest error. */
    private static String uncounted(List<Check> checks, String within) {
        return Check.worst(checks.stream().filter(check -> !check.counted()).toList())
                .map(worst -> worst.passed()
                        ? largestP95Error(checks)
                                .map(error -> within.replace("%s", error))
                                .orElse("")
                        : " The " + worst.measure().word() + " of " + worst.subject() + " misses: " + sideBySide(worst)
                                + " That counts as a failure only under a tolerance or a limit on it.")
                .orElse("");
    }

    /** Over every class: the sentence speaks of those with a limit too. */
    private static Optional<String> largestP95Error(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.measure() == Measure.P95)
                .map(check -> Math.abs(check.error()))
                .max(Double::compare)
                .map(Figures::percent);
    }

    private static String cause(Projection projection) {
        Optional<Check> worst = Check.worst(Check.counted(projection.checks()));
        return projection.rows().stream()
                .filter(row -> row.check().equals(worst))
                .flatMap(row -> row.gap().stream()
                        .map(gap -> " That is " + (row.inRange().orElse(false) ? "inside" : "outside")
                                + " its range, and the main cause is " + gap.cause() + "."))
                .findFirst()
                .orElse("");
    }

    public static String range(ScenarioRow row) {
        return row.range().map(range -> range.words(Figures::seconds)).orElse("");
    }

    public static String of(Saturation saturation) {
        List<String> rates = saturation.rates().entrySet().stream()
                .map(rate -> Figures.rate(rate.getValue()) + " of " + rate.getKey())
                .toList();
        return saturation.center() + " is saturated, so queues grow without end. The most that fits is "
                + Figures.list(rates) + ", which is " + Figures.percent(saturation.factor()) + " of this load.";
    }

    /** The center with the highest utilization, as a sentence; none if nothing can fill up. */
    public static String busiest(Solution solution) {
        return solution.centers().entrySet().stream()
                .filter(center -> center.getValue().utilization() > 0)
                .max(Comparator.comparingDouble(center -> center.getValue().utilization()))
                .map(center -> "The busiest center is " + center.getKey() + ", at "
                        + Figures.percent(center.getValue().utilization()) + ".")
                .orElse("");
    }

    /** The classes' response times, with the one that the scenario moves most first. */
    public static List<ScenarioRow> responses(Projection projection) {
        Set<String> classes = projection.draft().model().classes().stream()
                .map(CustomerClass::name)
                .collect(Collectors.toSet());
        return projection.rows().stream()
                .filter(row -> row.measure() == Measure.RESPONSE && classes.contains(row.subject()))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.change().orElse(0))))
                .toList();
    }

    private static String outcome(Projection projection) {
        List<ScenarioRow> rows = responses(projection);
        Set<String> classes = rows.stream().map(ScenarioRow::subject).collect(Collectors.toSet());
        Stream<String> changed = rows.stream()
                .filter(row -> row.originalModel().isPresent())
                .limit(3)
                .map(row -> "from " + Figures.seconds(row.originalModel().getAsDouble()) + " to "
                        + Figures.seconds(row.modifiedModel()) + range(row) + " for " + row.subject());
        Stream<String> added = rows.stream()
                .filter(row -> row.originalModel().isEmpty())
                .limit(2)
                .map(row -> "to " + Figures.seconds(row.modifiedModel()) + range(row) + " for the new class "
                        + row.subject());
        List<String> responses = Stream.concat(changed, added).toList();
        return ("the model's response time goes " + Figures.list(responses) + "." + longestTail(projection, classes)
                        + " " + busiest(projection.solution()))
                .strip();
    }

    private static String longestTail(Projection projection, Set<String> classes) {
        return projection.rows().stream()
                .filter(row -> row.measure() == Measure.P95 && classes.contains(row.subject()))
                .max(Comparator.comparingDouble(ScenarioRow::modifiedModel))
                .map(row -> (classes.size() == 1 ? " Its p95 is " : " The longest p95 is " + row.subject() + "'s, ")
                        + Figures.seconds(row.modifiedModel()) + ".")
                .orElse("");
    }

    public static String allWithin(List<Check> checks) {
        return (checks.size() == 1 ? "its one measure is" : "all " + checks.size() + " measures are")
                + " within tolerance";
    }

    public static String misses(List<Check> checks) {
        long failed = checks.stream().filter(check -> !check.passed()).count();
        Check worst = Check.worst(checks).orElseThrow();
        return failed + " of " + checks.size() + " measures " + (failed == 1 ? "is" : "are")
                + " out of tolerance. The worst is the "
                + worst.measure().word() + " of " + worst.subject() + ", "
                + sideBySide(worst);
    }

    private static String sideBySide(Check check) {
        Unit unit = Units.of(check.measure());
        return unit.of(check.model()).display() + " in the model and "
                + unit.of(check.measured()).display() + " as measured.";
    }
}
