package headroom.report.compare;

import headroom.parameterize.Baseline;
import headroom.parameterize.Holdout;
import headroom.parameterize.Parameter;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The baseline's solution beside the base period's measurements (Lazowska et al. 1984, section 12.6).
 *
 * @param fitted the measures that the model was built from, whose agreement proves little
 * @param idle the centers that were too idle to judge
 * @param heldOut the busiest intervals, as the others predict them
 */
public record Validation(List<Check> rows, List<Check> fitted, List<String> idle, Optional<HeldOut> heldOut) {
    private static final List<Measure> MEANS = Stream.of(Measure.values())
            .filter(measure -> !measure.isPercentile())
            .toList();

    public Validation {
        rows = List.copyOf(rows);
        fitted = List.copyOf(fitted);
        idle = List.copyOf(idle);
    }

    public record HeldOut(Window window, List<Check> rows) {
        public boolean passed() {
            return Check.counted(rows).stream().allMatch(Check::passed);
        }
    }

    public static Validation of(Baseline baseline, Solution solution, Solver solver, Tolerances tolerances) {
        return of(tolerances.shown(), baseline, baseline.holdout(), solution, solver, tolerances);
    }

    /** The same verdicts, without the cost of percentiles where none counts and no simulation draws on them. */
    public static Validation forVerdicts(Baseline baseline, Solution solution, Solver solver, Tolerances tolerances) {
        return tolerances.countsAnyPercentile() || !solution.confidence().isEmpty()
                ? of(baseline, solution, solver, tolerances)
                : of(MEANS, baseline, baseline.holdoutOfMeans(), solution, solver, tolerances);
    }

    private static Validation of(
            List<Measure> measures,
            Baseline baseline,
            Optional<Holdout> trained,
            Solution solution,
            Solver solver,
            Tolerances tolerances) {
        MeasuredSystem system = baseline.system();
        List<Check> rows = checks(measures, system, baseline.periods().base(), baseline.model(), solution, tolerances);
        List<String> idle = system.centers().stream()
                .filter(center -> center.utilization(baseline.periods().base()).isPresent())
                .map(MeasuredCenter::name)
                .filter(name -> rows.stream()
                        .noneMatch(row -> row.measure() == Measure.UTILIZATION
                                && row.subject().equals(name)))
                .toList();
        Optional<HeldOut> heldOut = trained.map(holdout -> new HeldOut(
                        holdout.window(),
                        checks(
                                        measures,
                                        system,
                                        holdout.window(),
                                        holdout.model(),
                                        solver.solve(holdout.model()),
                                        tolerances)
                                .stream()
                                .filter(row -> !row.input())
                                .toList()))
                .filter(found -> !found.rows().isEmpty());
        return new Validation(
                rows, rows.stream().filter(row -> wasFitted(row, baseline)).toList(), idle, heldOut);
    }

    /** Each mean of the solution that the window measured, and that is large enough to judge. */
    public static List<Check> checks(
            MeasuredSystem system, Window window, Model model, Solution solution, Tolerances tolerances) {
        return checks(MEANS, system, window, model, solution, tolerances);
    }

    private static List<Check> checks(
            List<Measure> measures,
            MeasuredSystem system,
            Window window,
            Model model,
            Solution solution,
            Tolerances tolerances) {
        List<Check> rows = new ArrayList<>();
        for (Measure measure : measures) {
            for (String subject : measure.subjects(solution)) {
                measure.in(system, system::center, subject, window).stream()
                        .mapToObj(measured -> new Check(
                                measure,
                                subject,
                                measured,
                                measure.in(solution, subject),
                                tolerances.of(measure, model),
                                measure.isInput(model, subject),
                                tolerances.counts(measure, subject)))
                        .filter(row -> Measure.worthJudging(
                                row.measured(), row.model(), measure.negligible(solution, subject)))
                        .forEach(rows::add);
            }
        }
        return rows;
    }

    /** Demands come from busy times and completions, and a think time by the law from the response time too. */
    private static boolean wasFitted(Check row, Baseline baseline) {
        if (baseline.warnings().stream().anyMatch(warning -> warning.code().equals("calibrated"))) {
            return true;
        }
        return switch (row.measure()) {
            case THROUGHPUT, UTILIZATION -> true;
            case RESPONSE -> baseline.estimate().usedResponses();
            case P50, P90, P95, P99 ->
                baseline.estimate().usedResponses()
                        || baseline.parameters().stream().anyMatch(parameter -> parameter.kind() == Parameter.Kind.CV);
            case QUEUE, MPL, WAIT -> false;
        };
    }

    public boolean passed() {
        return Check.counted(rows).stream().allMatch(Check::passed);
    }
}
