package headroom.report;

import headroom.parameterize.Figures;
import headroom.report.compare.Check;
import headroom.report.compare.Measure;
import headroom.report.compare.Projection;
import headroom.report.compare.Validation;
import headroom.report.document.Unit;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The answers that open a report, in plain words. */
final class Verdict {
    private Verdict() {}

    static String of(Validation validation) {
        List<Check> rows = validation.rows();
        if (validation.passed()) {
            boolean timed = rows.stream().anyMatch(row -> row.measure() == Measure.RESPONSE);
            return "The model validates: " + allWithin(rows) + " of the measurements that it was built from."
                    + (timed ? "" : " No response time was measured, so the model's are unchecked.");
        }
        return "The model does not validate: " + misses(rows) + " Do not rely on its projections of those measures.";
    }

    static String of(Projection projection) {
        String start = "Scenario " + projection.name() + ": ";
        String outcome = projection.solution().saturation().map(Verdict::of).orElseGet(() -> outcome(projection));
        if (projection.after().isEmpty()) {
            return start + outcome;
        }
        List<Check> checks = projection.checks();
        return start
                + outcome
                + (projection.passed()
                        ? " The changed system bears this out: " + allWithin(checks) + "."
                        : " The changed system does not bear this out: " + misses(checks));
    }

    static String of(Saturation saturation) {
        List<String> rates = saturation.rates().entrySet().stream()
                .map(rate -> Figures.rate(rate.getValue()) + " of " + rate.getKey())
                .toList();
        return saturation.center() + " is saturated, so queues grow without end. The most that fits is "
                + Figures.list(rates) + ", which is " + Figures.percent(saturation.factor()) + " of this load.";
    }

    /** The center with the highest utilization, as a sentence; none if nothing can fill up. */
    static String busiest(Solution solution) {
        return solution.centers().entrySet().stream()
                .filter(center -> center.getValue().utilization() > 0)
                .max(Comparator.comparingDouble(center -> center.getValue().utilization()))
                .map(center -> "The busiest center is " + center.getKey() + ", at "
                        + Figures.percent(center.getValue().utilization()) + ".")
                .orElse("");
    }

    private static String outcome(Projection projection) {
        Set<String> classes = projection.draft().model().classes().stream()
                .map(CustomerClass::name)
                .collect(Collectors.toSet());
        List<String> responses = projection.rows().stream()
                .filter(row -> row.measure() == Measure.RESPONSE && classes.contains(row.subject()))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.change().orElse(0))))
                .limit(3)
                .map(row -> "from " + Figures.seconds(row.originalModel().orElse(0)) + " to "
                        + Figures.seconds(row.modifiedModel()) + " for " + row.subject())
                .toList();
        return ("the model's response time goes " + Figures.list(responses) + ". " + busiest(projection.solution()))
                .strip();
    }

    private static String allWithin(List<Check> checks) {
        return (checks.size() == 1 ? "its one measure is" : "all " + checks.size() + " measures are")
                + " within tolerance";
    }

    private static String misses(List<Check> checks) {
        long failed = checks.stream().filter(check -> !check.passed()).count();
        Check worst = Check.worst(checks).orElseThrow();
        Unit unit = Units.of(worst.measure());
        return failed + " of " + checks.size() + " measures " + (failed == 1 ? "is" : "are")
                + " out of tolerance. The worst is the "
                + worst.measure().word() + " of " + worst.subject() + ", "
                + unit.of(worst.model()).display()
                + " in the model and " + unit.of(worst.measured()).display() + " as measured.";
    }
}
