package headroom.report.compare;

import headroom.parameterize.change.ChangedSystem;
import headroom.parameterize.change.Draft;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * A scenario's solution beside the original and, once verified, beside the changed system.
 *
 * @param inputs empty unless verified
 */
public record Projection(
        String name,
        Draft draft,
        Solution solution,
        Optional<ChangedSystem> after,
        List<ScenarioRow> rows,
        List<InputRow> inputs) {
    public Projection {
        rows = List.copyOf(rows);
        inputs = List.copyOf(inputs);
    }

    public static Projection of(
            String name,
            Original original,
            Draft draft,
            Solution solution,
            Optional<ChangedSystem> after,
            Tolerances tolerances) {
        Model model = draft.model();
        Map<String, Center> queueing = model.centers().stream()
                .filter(center -> !(center.service() instanceof Service.Delay))
                .collect(Collectors.toMap(Center::name, center -> center));
        List<ScenarioRow> rows = new ArrayList<>();
        for (Measure measure :
                List.of(Measure.THROUGHPUT, Measure.RESPONSE, Measure.UTILIZATION, Measure.MPL, Measure.WAIT)) {
            for (String subject : measure.subjects(solution)) {
                if (measure.of == Measure.Subject.CENTER && !queueing.containsKey(subject)) {
                    continue;
                }
                OptionalDouble modifiedSystem = after.map(changed -> measure.in(
                                changed.system(),
                                center -> Optional.ofNullable(queueing.get(center))
                                        .flatMap(c -> changed.counterpart(c, draft)),
                                subject,
                                changed.window()))
                        .orElse(OptionalDouble.empty());
                rows.add(new ScenarioRow(
                        measure,
                        subject,
                        original.measured(measure, subject, draft),
                        OptionalDouble.of(original.modelled(measure, subject, draft)),
                        measure.in(solution, subject),
                        modifiedSystem,
                        measure.isInput(model, subject),
                        tolerances.of(measure, model),
                        measure.negligible(solution, subject)));
            }
        }
        List<InputRow> inputs =
                after.map(changed -> InputRow.of(draft, changed)).orElse(List.of());
        return new Projection(name, draft, solution, after, rows, inputs);
    }

    public List<Check> checks() {
        return rows.stream().flatMap(row -> row.check().stream()).toList();
    }

    /** Whether nothing that was verified is out of tolerance. */
    public boolean passed() {
        return checks().stream().allMatch(Check::passed);
    }
}
