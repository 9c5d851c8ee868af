package headroom.report.compare;

import headroom.parameterize.change.Change;
import headroom.parameterize.change.ChangedSystem;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.change.workload.ThroughputTargets;
import headroom.parameterize.range.Ensemble;
import headroom.parameterize.range.GapSteps;
import headroom.solve.LoadDistribution;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scenario's solution beside the original and, once verified, beside the changed system.
 *
 * @param inputs empty unless verified
 * @param load how likely each number of requests in progress is; empty if that cannot be told
 */
public record Projection(
        String name,
        Draft draft,
        Solution solution,
        Optional<ChangedSystem> after,
        List<ScenarioRow> rows,
        List<InputRow> inputs,
        List<Ensemble.Influence> influences,
        Optional<LoadDistribution> load) {
    /** A study may have many scenarios, so a simulation for their loads alone is kept short. */
    private static final SolveOptions FOR_LOAD =
            SolveOptions.defaults().withSeconds(0.2).withPrecision(0.05);

    public Projection {
        rows = List.copyOf(rows);
        inputs = List.copyOf(inputs);
        influences = List.copyOf(influences);
    }

    /** Applies the changes, with demands that drift brought to the new load, and solves. */
    public static Projection of(
            String name,
            Original original,
            List<Change> changes,
            Optional<ChangedSystem> after,
            Solver solver,
            Tolerances tolerances) {
        Draft changed = original.draft().after(changes);
        Model model = Drifting.settled(changed);
        Draft draft = changed.withModel(model);
        Solution solution = solver.solve(model);
        Optional<Ensemble> ensemble = Ensemble.of(original.draft(), original.baseline(), changes);
        Optional<GapSteps> steps = after.map(system -> GapSteps.of(changed, system));
        Map<String, Center> queueing = model.centers().stream()
                .filter(center -> !(center.service() instanceof Service.Delay))
                .collect(Collectors.toMap(Center::name, center -> center));
        List<String> targeted = model.classes().stream()
                .filter(one -> ThroughputTargets.hold(changes, one))
                .flatMap(one -> Stream.concat(Stream.of(one.name()), one.kinds().stream()))
                .toList();
        List<ScenarioRow> rows = new ArrayList<>();
        List<Measure> measures = tolerances.shown().stream()
                .filter(measure -> measure != Measure.QUEUE)
                .toList();
        for (Measure measure : measures) {
            for (String subject : measure.subjects(solution)) {
                if (measure.of == Measure.Subject.CENTER && !queueing.containsKey(subject)) {
                    continue;
                }
                OptionalDouble modifiedSystem = after.map(system -> measure.in(
                                system.system(),
                                center -> Optional.ofNullable(queueing.get(center))
                                        .flatMap(c -> system.counterpart(c, draft)),
                                subject,
                                system.window()))
                        .orElse(OptionalDouble.empty());
                double projected = measure.in(solution, subject);
                rows.add(new ScenarioRow(
                        measure,
                        subject,
                        original.measured(measure, subject, draft),
                        original.modelled(measure, subject, draft),
                        projected,
                        ensemble.map(draws -> Range.of(measure, subject, solution, draws)),
                        modifiedSystem,
                        steps.filter(any -> modifiedSystem.isPresent())
                                .flatMap(found ->
                                        Gap.of(measure, subject, projected, modifiedSystem.getAsDouble(), found)),
                        measure.isInput(model, subject)
                                || (measure == Measure.THROUGHPUT && targeted.contains(subject)),
                        tolerances.of(measure, model),
                        measure.negligible(solution, subject),
                        tolerances.counts(measure, subject)));
            }
        }
        List<InputRow> inputs = after.map(system -> InputRow.of(draft, system)).orElse(List.of());
        return new Projection(
                name,
                draft,
                solution,
                after,
                rows,
                inputs,
                ensemble.map(Ensemble::influences).orElse(List.of()),
                solution.percentiles().load().or(() -> LoadDistribution.of(model, solution, FOR_LOAD)));
    }

    public List<Check> checks() {
        return rows.stream().flatMap(row -> row.check().stream()).toList();
    }

    /** Whether nothing that was verified, and counts, is out of tolerance. */
    public boolean passed() {
        return Check.counted(checks()).stream().allMatch(Check::passed);
    }
}
