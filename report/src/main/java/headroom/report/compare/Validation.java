package headroom.report.compare;

import headroom.parameterize.Baseline;
import headroom.parameterize.system.MeasuredSystem;
import headroom.solve.Solution;
import java.util.ArrayList;
import java.util.List;

/**
 * The baseline's solution beside the base period's measurements (Lazowska et al. 1984, section 12.6).
 *
 * @param idle the centers that were too idle to judge
 */
public record Validation(List<Check> rows, List<String> idle) {
    public Validation {
        rows = List.copyOf(rows);
        idle = List.copyOf(idle);
    }

    public static Validation of(Baseline baseline, Solution solution, Tolerances tolerances) {
        MeasuredSystem system = baseline.system();
        List<Check> rows = new ArrayList<>();
        List<String> idle = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            for (String subject : measure.subjects(solution)) {
                double model = measure.in(solution, subject);
                measure.in(system, system::center, subject, baseline.periods().base())
                        .ifPresent(measured -> {
                            if (Measure.worthJudging(measured, model, measure.negligible(solution, subject))) {
                                double tolerance = tolerances.of(measure, baseline.model());
                                boolean input = measure.isInput(baseline.model(), subject);
                                rows.add(new Check(measure, subject, measured, model, tolerance, input));
                            } else if (measure == Measure.UTILIZATION) {
                                idle.add(subject);
                            }
                        });
            }
        }
        return new Validation(rows, idle);
    }

    public boolean passed() {
        return rows.stream().allMatch(Check::passed);
    }
}
