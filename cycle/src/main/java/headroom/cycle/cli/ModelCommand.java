package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Study;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.report.BoundsReport;
import headroom.report.ModelReport;
import headroom.report.SolutionReport;
import headroom.report.document.Document;
import headroom.report.document.Format;
import headroom.solve.LoadDistribution;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

        @Override
        Document report(String name, Draft draft, List<Change> changes, Cycle cycle) {
            List<Double> percents = percentiles.percents();
            SolveOptions options = solving.options().withDistributions(distributions);
            Model model = Drifting.settled(draft);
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
            return SolutionReport.of(
                    name, draft, solution, tails, solving.explain, () -> cycle.profile(changes, solution), warnings);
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
