package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Study;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.report.cycle.ModelReport;
import headroom.report.document.Document;
import headroom.report.document.Format;
import headroom.report.solution.BoundsReport;
import headroom.report.solution.DesignReport;
import headroom.report.solution.SolutionReport;
import headroom.solve.LoadDistribution;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.simulation.EventLog;
import headroom.solve.software.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that work on one model: the baseline, or what the command line's changes make of it. */
abstract class ModelCommand extends StudyCommand {
    abstract Document report(String name, Draft draft, List<Change> changes, Cycle cycle);

    @Override
    final Outcome run(Study study, Optional<Scenario> asked) {
        var cycle = new Cycle(study, Solvers.automatic(), progress());
        List<Change> changes = cycle.changes(asked);
        return new Outcome(report(study.name(), cycle.start().after(changes), changes, cycle));
    }

    @Command(
            name = "model",
            description =
                    "Print the baseline as a model file, with the source of each parameter. With -o FILE.jmva, write it for JMVA.",
            footer = "%nExample:%n  headroom model fixtures/shop/study.yaml")
    static final class Print extends ModelCommand {
        @Override
        Document report(String name, Draft draft, List<Change> changes, Cycle cycle) {
            Draft settled = draft.withModel(Drifting.settled(draft));
            return forJmva()
                    ? ModelReport.forJmva(name, settled, cycle.warnings())
                    : ModelReport.of(name, settled, cycle.baseline(), cycle.warnings());
        }

        @Override
        Format format(Optional<OutputFile> file) {
            return forJmva() ? Format.TEXT : super.format(file);
        }

        private boolean forJmva() {
            return format == null
                    && String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".jmva");
        }
    }

    @Command(
            name = "solve",
            description = "Evaluate a model file.",
            footer = "%nExample:%n  headroom solve fixtures/timesharing/model.yaml --set memory.limit=6 --explain")
    static final class Solve extends ModelCommand {
        @Mixin
        SolverOptions solving = new SolverOptions();

        @Mixin
        PercentileOptions percentiles = new PercentileOptions();

        @Option(
                names = "--distributions",
                description = "Show how likely each number of requests is, in the system and at each queue.")
        boolean distributions;

        @Option(
                names = "--trace",
                paramLabel = "FILE",
                description = "With --method simulation, also write a run as an event trace.")
        @Nullable
        Path trace;

        @Option(
                names = "--trace-rows",
                paramLabel = "N",
                description = "The most rows of that trace (default: ${DEFAULT-VALUE}).")
        int traceRows = 200_000;

        private void writeTrace(Path path, Model model, SolveOptions options) {
            if (!options.method().equalsIgnoreCase("simulation")) {
                throw new ModelException("--trace: only a simulation has events to write. Add --method simulation.");
            }
            if (traceRows < 1 || traceRows > EventLog.MOST_ROWS) {
                throw new ModelException("--trace-rows: give a number from 1 to " + EventLog.MOST_ROWS + ".");
            }
            if (output != null
                    && output.toAbsolutePath()
                            .normalize()
                            .equals(path.toAbsolutePath().normalize())) {
                throw new ModelException(path + ": -o names this file too. Give --trace another name.");
            }
            OutputFile.sparing(path, request().read(), "--trace").write(EventLog.of(model, options.seed(), traceRows));
        }

        @Override
        Document report(String name, Draft draft, List<Change> changes, Cycle cycle) {
            List<Double> percents = percentiles.percents();
            SolveOptions options = solving.options().withDistributions(distributions);
            Model model = Drifting.settled(draft);
            if (trace != null) {
                writeTrace(trace, model, options);
            }
            Solution solution = Solvers.of(options).solve(model);
            Optional<LoadDistribution> load =
                    distributions ? LoadDistribution.of(model, solution, options) : Optional.empty();
            var warnings = new ArrayList<>(cycle.warnings());
            if (distributions && load.isEmpty() && solution.saturation().isEmpty()) {
                warnings.add(new Warning(
                        "no-load-distribution",
                        "The distribution of the load is left out: no method could settle it in about a second."));
            }
            var tails = new SolutionReport.Tails(percentiles.of(model, solution, options), percents, load);
            Document solved = SolutionReport.of(
                    name, draft, solution, tails, solving.explain, () -> cycle.profile(changes, solution), warnings);
            return cycle.design()
                    .map(design -> DesignReport.of(
                            solved,
                            design,
                            Stream.of(Design.Estimate.values())
                                    .collect(Collectors.toMap(
                                            estimate -> estimate,
                                            estimate -> Solvers.of(options)
                                                    .solve(Draft.of(design.in(
                                                                    cycle.start()
                                                                            .model(),
                                                                    estimate))
                                                            .after(changes)
                                                            .model()))),
                            !changes.isEmpty()))
                    .orElse(solved);
        }
    }

    @Command(
            name = "bounds",
            description = "Show asymptotic and balanced-system bounds, the bottleneck and the knee.",
            footer = "%nExample:%n  headroom bounds fixtures/shop/study.yaml")
    static final class Bound extends ModelCommand {
        @Override
        Document report(String name, Draft draft, List<Change> changes, Cycle cycle) {
            return BoundsReport.of(
                    name,
                    draft,
                    () -> cycle.profile(changes, Solvers.automatic().solve(Drifting.settled(draft))),
                    cycle.warnings());
        }
    }
}
