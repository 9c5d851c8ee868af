package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.plan.CapacitySearch;
import headroom.cycle.plan.LoadProfiles;
import headroom.report.compare.Capacity;
import headroom.report.plan.CapacityReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that asks how much load fits. */
@Command(
        name = "capacity",
        description = "Find the largest load that meets the limits or, with none, the knee and the saturation point.",
        footer = "%nExample:%n  headroom capacity fixtures/shop/study.yaml --limit 'browse.response<=200ms'")
final class CapacityCommand extends QuestionCommand {
    @Option(names = "--check", description = "Exit with status 1 if today's load, after any --set, breaks a limit.")
    boolean check;

    @Override
    Outcome answer(Question question) {
        Cycle cycle = question.cycle();
        var search = new CapacitySearch(cycle.start(), question.changes(), cycle.baseline(), question.limitsToday());
        Capacity capacity = search.run();
        return new Outcome(
                CapacityReport.of(
                        question.study().name(),
                        question.today(),
                        capacity,
                        () -> new LoadProfiles(cycle.start(), question.changes(), cycle.baseline()).around(capacity),
                        question.warnings(search.warnings(capacity))),
                !check || capacity.passed());
    }
}
