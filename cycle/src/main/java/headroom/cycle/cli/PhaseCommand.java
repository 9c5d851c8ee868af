package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Study;
import headroom.report.cycle.CycleReport;
import headroom.report.cycle.CycleReport.Phase;
import headroom.report.cycle.CycleResult;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that run the modelling cycle, or one phase of it. */
abstract class PhaseCommand extends StudyCommand {
    @Mixin
    SolverOptions solving = new SolverOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--check",
            description = "Exit with status 1 if a measure is out of tolerance, or a limit is broken.")
    boolean check;

    final Outcome run(Study study, Set<Phase> phases, List<Warning> more) {
        CycleResult result = new Cycle(limits.addedTo(study), Solvers.of(solving.options()), progress())
                .run(phases)
                .withWarnings(more);
        return new Outcome(CycleReport.of(result, phases, solving.explain), !check || result.passed());
    }

    @Command(
            name = "cycle",
            description = "Validate a model of the system, project each scenario, and verify those that were measured.",
            footer = "%nExamples:%n  headroom cycle fixtures/shop/study.yaml"
                    + "%n  headroom cycle fixtures/shop/baseline --set cpu.speed=2"
                    + "%n  headroom cycle fixtures/shop/baseline --after fixtures/shop/growth")
    static final class Whole extends PhaseCommand {
        @Override
        Outcome run(Study study, Optional<Scenario> asked) {
            return run(asked.map(study::with).orElse(study), EnumSet.allOf(Phase.class), List.of());
        }
    }

    @Command(
            name = "validate",
            description = "Build the baseline model and compare it with the measurements.",
            footer = "%nExample:%n  headroom validate fixtures/mpl-history --check")
    static final class Validate extends PhaseCommand {
        @Override
        Outcome run(Study study, Optional<Scenario> asked) {
            if (study.subject() instanceof Study.Modelled) {
                throw new ModelException(inputs.get(0) + ": a model file has no measurements to validate against."
                        + " Give exports or a study, or evaluate the model with `solve`.");
            }
            return run(study, EnumSet.of(Phase.VALIDATION), unused(asked));
        }
    }

    @Command(
            name = "project",
            description = "Project the effect of each scenario's changes.",
            footer = "%nExample:%n  headroom project fixtures/shop/study.yaml --set db.speed=2 --set all.load=1.5")
    static final class Project extends PhaseCommand {
        @Override
        Outcome run(Study study, Optional<Scenario> asked) {
            Study whole = asked.map(study::with).orElse(study);
            if (whole.scenarios().isEmpty()) {
                throw new ModelException(inputs.get(0) + ": there is no change to project. Give one, as in"
                        + " --set all.load=1.5, or add `scenarios` to a study.");
            }
            return run(whole, EnumSet.of(Phase.PROJECTION), List.of());
        }
    }

    @Command(
            name = "verify",
            description = "Compare projections with measurements of the changed system.",
            footer = "%nExample:%n  headroom verify fixtures/shop/baseline --after fixtures/shop/growth")
    static final class Verify extends PhaseCommand {
        @Override
        Outcome run(Study study, Optional<Scenario> asked) {
            Study whole = asked.map(study::with).orElse(study);
            if (whole.scenarios().stream()
                    .allMatch(scenario -> scenario.sources().isEmpty())) {
                throw new ModelException(inputs.get(0) + ": the changed system was not measured. Give its exports with"
                        + " --after, or as a scenario's `measurements`.");
            }
            return run(whole, EnumSet.of(Phase.VERIFICATION), List.of());
        }
    }
}
