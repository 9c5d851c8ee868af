package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.plan.CapacitySearch;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Study;
import headroom.parameterize.change.Change;
import headroom.report.CapacityReport;
import headroom.report.compare.Capacity;
import headroom.report.compare.Limit;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that asks how much load fits. */
@Command(
        name = "capacity",
        description = "Find the largest load that meets the limits or, with none, the knee and the saturation point.",
        footer = "%nExample:%n  headroom capacity fixtures/shop/study.yaml --limit 'browse.response<=200ms'")
final class CapacityCommand extends StudyCommand {
    @Option(
            names = "--limit",
            paramLabel = "LIMIT",
            description = "CLASS.response<=TIME, CLASS.p95<=TIME (or p50, p90, p99), CENTER.utilization<=SHARE, or"
                    + " CLASS.throughput with >= or <=." + " Repeatable, and added to the study's.")
    List<String> limits = new ArrayList<>();

    @Option(names = "--check", description = "Exit with status 1 if today's load, after any --set, breaks a limit.")
    boolean check;

    @Override
    Outcome run(Study study, Optional<Scenario> asked) {
        List<Limit> all = Stream.concat(
                        study.limits().stream(), limits.stream().map(text -> Limit.parse(text, "--limit " + text)))
                .toList();
        var cycle = new Cycle(study.withLimits(all), Solvers.automatic(), progress());
        List<Change> changes = cycle.changes(asked);
        var search = new CapacitySearch(cycle.start(), changes, cycle.baseline(), all);
        Capacity capacity = search.run();
        List<Warning> warnings = Stream.of(cycle.warnings(), cycle.doubts(), search.warnings(capacity))
                .flatMap(List::stream)
                .toList();
        return new Outcome(
                CapacityReport.of(study.name(), cycle.start().after(changes), capacity, warnings),
                !check || capacity.passed());
    }
}
