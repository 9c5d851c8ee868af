package headroom.cycle;

import headroom.cycle.plan.LoadProfiles;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Sources;
import headroom.cycle.study.Study;
import headroom.ingest.Measurements;
import headroom.ingest.Progress;
import headroom.ingest.ReadOptions;
import headroom.ingest.Source;
import headroom.parameterize.Baseline;
import headroom.parameterize.DemandVariability;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.ChangedSystem;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.workload.Consolidation;
import headroom.parameterize.range.Extrapolation;
import headroom.report.compare.Limit;
import headroom.report.compare.LoadProfile;
import headroom.report.compare.Original;
import headroom.report.compare.Projection;
import headroom.report.compare.Validation;
import headroom.report.cycle.CycleReport;
import headroom.report.cycle.CycleResult;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.software.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The modelling cycle (Lazowska et al. 1984, section 2.2) on one study: validate, project, verify. */
public final class Cycle {
    private static final Warning HELD_OUT_MISSED = new Warning(
            "holdout-missed",
            "A model of the lighter intervals does not predict the busiest ones within tolerance. A projection to a still higher load may miss by as much.");

    private static final Warning NOT_VALIDATED = new Warning(
            CycleResult.NOT_VALIDATED,
            "The model does not validate, so do not rely on this answer. `validate` says why.");

    private final Study study;
    private final Solver solver;
    private final Progress progress;
    private final List<Warning> warnings = new ArrayList<>();
    private final Optional<Baseline> baseline;
    private final Draft start;

    /** Reads the study's measurements and builds its baseline. */
    public Cycle(Study study, Solver solver, Progress progress) {
        this.progress = progress;
        this.study = study;
        this.solver = solver;
        if (study.subject() instanceof Study.Measured measured) {
            Baseline fitted = Baseline.of(read(measured.sources(), measured.options()), measured.setup());
            Baseline built = measured.calibration()
                    .map(asked -> asked.applyTo(fitted, solver, study.tolerances()))
                    .orElse(fitted);
            warnings.addAll(built.warnings());
            this.baseline = Optional.of(built);
            this.start = Draft.of(built);
        } else {
            this.baseline = Optional.empty();
            var modelled = (Study.Modelled) study.subject();
            warnings.addAll(modelled.warnings());
            this.start = Draft.of(modelled.model());
        }
    }

    public static List<Warning> warningsOf(Measurements measurements) {
        return measurements.notices().stream()
                .map(notice -> new Warning(notice.code(), notice.message()))
                .toList();
    }

    /** The software from which a model file derives its demands. */
    public Optional<Design> design() {
        return study.subject() instanceof Study.Modelled modelled ? modelled.design() : Optional.empty();
    }

    public Optional<Baseline> baseline() {
        return baseline;
    }

    /** What has been noticed so far. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The baseline's model, or the model file's. */
    public Draft start() {
        return start;
    }

    /** The scenario's changes, with the load that it takes from the changed system. */
    public List<Change> changes(Optional<Scenario> scenario) {
        return scenario.map(one -> changes(one, one.takesLoad() ? changedSystem(one) : Optional.empty()))
                .orElse(List.of());
    }

    /** What validation has against the model, for a report that does not show it. */
    public List<Warning> doubts() {
        Optional<Validation> validation = baseline.map(
                built -> Validation.forVerdicts(built, solver.solve(built.model()), solver, study.tolerances()));
        return Stream.concat(
                        validation.filter(found -> !found.passed()).map(failed -> NOT_VALIDATED).stream(),
                        Stream.concat(validation.flatMap(Cycle::heldOutMissed).stream(), unmeasuredPercentiles()))
                .toList();
    }

    /** Limits on percentiles that the baseline has no measurement to go by. */
    private Stream<Warning> unmeasuredPercentiles() {
        return baseline.stream()
                .flatMap(built -> study.limits().stream()
                        .filter(limit -> limit.measure().isPercentile())
                        .flatMap(limit ->
                                limit
                                        .subject()
                                        .among(QuickSolver.solve(built.model())
                                                .classes()
                                                .keySet())
                                        .stream())
                        .distinct()
                        .filter(name -> built.system()
                                        .work(name)
                                        .filter(work -> work.percentile(
                                                        0.95, built.periods().used())
                                                .isPresent())
                                        .isEmpty()
                                && !DemandVariability.isKnown(built.model(), name))
                        .map(name -> new Warning(
                                "assumed-variability",
                                "No percentile of " + name
                                        + " was measured, so its demands are taken to be exponential, and its percentiles may be off by half. Add a log of its requests, or the column \""
                                        + name + " p95\".")));
    }

    private static Stream<Warning> warningsOf(Solution solution) {
        return Stream.concat(solution.warnings().stream(), solution.percentiles().warnings().stream());
    }

    private static Optional<Warning> heldOutMissed(Validation validation) {
        return validation.heldOut().filter(heldOut -> !heldOut.passed()).map(missed -> HELD_OUT_MISSED);
    }

    private void checkLimits(String system, Draft draft, Solution solution) {
        limitsLostIn(draft).forEach(lost -> warnings.add(new Warning(lost.code(), system + ": " + lost.message())));
        Limit.followed(study.limits(), draft).stream()
                .filter(limit -> limit.appliesTo(solution)
                        && !limit.sharpenedAt(solution).isMetBy(solution))
                .forEach(limit -> warnings.add(new Warning(
                        CycleResult.LIMIT_BROKEN,
                        system + " breaks the limit on the " + limit.measure().word() + " of "
                                + limit.subjectIn(solution) + " at "
                                + limit.subject().where() + ".")));
    }

    /** The study's limits on the original system that the changed one has nothing to hold against. */
    public List<Warning> limitsLostIn(Draft changed) {
        return study.limits().stream()
                .filter(limit -> limit.appliesTo(start) && !limit.appliesTo(changed))
                .map(Limit::notApplied)
                .toList();
    }

    /** Whether the system that these changes make has the limit's class or center. */
    public boolean hasSubject(Limit limit, List<Change> changes) {
        return limit.appliesTo(start.after(changes));
    }

    /** A study's limit may be on a class or center that only the original has, or only a scenario. */
    public boolean hasSubjectSomewhere(Limit limit) {
        return hasSubject(limit, List.of())
                || study.scenarios().stream().anyMatch(scenario -> hasSubject(limit, scenario.changes()));
    }

    public CycleResult run(Set<CycleReport.Phase> phases) {
        Model model = start.model();
        var original = new Original(model, solver.solve(model), baseline);
        warningsOf(original.solution()).forEach(warnings::add);
        boolean verifying = phases.contains(CycleReport.Phase.VERIFICATION);
        boolean projecting = phases.contains(CycleReport.Phase.PROJECTION);
        List<Projection> projections = study.scenarios().stream()
                .filter(scenario ->
                        projecting || (verifying && !scenario.sources().isEmpty()))
                .map(scenario -> project(scenario, original, verifying))
                .toList();
        Optional<Validation> validation =
                baseline.map(built -> Validation.of(built, original.solution(), solver, study.tolerances()));
        validation.flatMap(Cycle::heldOutMissed).ifPresent(warnings::add);
        unmeasuredPercentiles().forEach(warnings::add);
        study.limits().stream()
                .filter(limit -> !hasSubjectSomewhere(limit))
                .forEach(limit -> limit.subjectIn(original.solution()));
        checkLimits("The original system", start, original.solution());
        projections.forEach(
                projection -> checkLimits("Scenario " + projection.name(), projection.draft(), projection.solution()));
        return new CycleResult(
                study.name(),
                original,
                validation,
                projections,
                warnings,
                study.limits(),
                () -> profile(List.of(), original.solution()));
    }

    /** What these changes make of the model, against its load and the study's limits. */
    public LoadProfile profile(List<Change> changes, Solution today) {
        return new LoadProfiles(start, changes, baseline).under(study.limits(), today);
    }

    private Projection project(Scenario scenario, Original original, boolean verifying) {
        Optional<ChangedSystem> after = verifying || scenario.takesLoad() ? changedSystem(scenario) : Optional.empty();
        Projection projection = Projection.of(
                scenario.name(),
                original,
                changes(scenario, after),
                after.filter(any -> verifying),
                solver,
                study.tolerances());
        Stream.concat(
                        warningsOf(projection.solution()),
                        baseline.stream()
                                .flatMap(built ->
                                        Extrapolation.of(built, projection.draft(), projection.solution()).stream()))
                .forEach(warning -> warnings.add(
                        new Warning(warning.code(), "Scenario " + scenario.name() + ": " + warning.message())));
        return projection;
    }

    private List<Change> changes(Scenario scenario, Optional<ChangedSystem> after) {
        List<Change> changes = after.filter(any -> scenario.takesLoad())
                .map(system -> system.withLoad(start, scenario.changes(), scenario.where()))
                .orElse(scenario.changes());
        for (Change change : Bracketed.likely(changes)) {
            if (change instanceof Consolidation other) {
                other.system().get().warnings().stream()
                        .filter(noted -> !warnings.contains(noted))
                        .forEach(warnings::add);
            }
        }
        return changes;
    }

    private Optional<ChangedSystem> changedSystem(Scenario scenario) {
        if (scenario.sources().isEmpty()) {
            return Optional.empty();
        }
        if (!(study.subject() instanceof Study.Measured measured)) {
            throw new ModelException(scenario.where() + ": a model file does not say which measurements its classes and"
                    + " centers stand for. Give the original system's exports or study instead.");
        }
        Baseline built = baseline.orElseThrow();
        Draft draft = start.after(scenario.changes());
        Measurements later = read(scenario.sources(), optionsAfter(measured.options(), draft));
        requireIndependent(built.system().measurements(), later, scenario);
        ChangedSystem changed = ChangedSystem.of(built, draft, later, scenario.base());
        warnings.addAll(changed.warnings());
        return Optional.of(changed);
    }

    /** Comparing a run with itself is allowed as a self-test. Having it slip in among the original's exports is not. */
    private void requireIndependent(Measurements original, Measurements later, Scenario scenario) {
        Function<Source, Path> file =
                source -> Path.of(source.file()).toAbsolutePath().normalize();
        Set<Path> before = original.sources().stream().map(file).collect(Collectors.toSet());
        List<Source> shared = later.sources().stream()
                .filter(source -> before.contains(file.apply(source)))
                .toList();
        if (shared.size() == before.size()) {
            warnings.add(new Warning(
                    "same-measurements",
                    "Scenario " + scenario.name()
                            + " is verified against the exports that its model was built from, which proves little."));
        } else if (shared.size() == later.sources().size()) {
            throw new ModelException(
                    scenario.where() + ": " + shared.get(0).file()
                            + " is among the original system's exports too, so it"
                            + " cannot verify a projection from them. Keep the changed system's files out of the original's folder.");
        }
    }

    /** An export that does not count its servers has as many as the scenario gives its center. */
    private ReadOptions optionsAfter(ReadOptions before, Draft changed) {
        Map<String, Integer> servers = new HashMap<>(before.servers());
        for (Center center : changed.model().centers()) {
            baseline.flatMap(built -> built.system().center(center.name())).ifPresent(measured -> {
                int now = changed.servers(center).orElse(measured.servers());
                if (measured.parts().size() == 1 && now != measured.servers()) {
                    servers.put(measured.parts().get(0).name(), now);
                }
            });
        }
        return before.withServers(servers);
    }

    private Measurements read(Sources sources, ReadOptions options) {
        Measurements measurements = sources.read(options, progress);
        warnings.addAll(warningsOf(measurements));
        return measurements;
    }
}
