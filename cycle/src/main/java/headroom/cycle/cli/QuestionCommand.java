package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Study;
import headroom.parameterize.change.Attempt;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Limit;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a planner's questions share: the system that they start from, the limits, and the model's warnings. */
abstract class QuestionCommand extends StudyCommand {
    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "Start from this scenario of the study. Any --set comes after its changes.")
    @Nullable
    String scenario;

    /**
     * A question as it was put.
     *
     * @param study with the command line's limits beside its own
     * @param changes what {@code --scenario}, {@code --set} and {@code --after} do to the original system
     */
    record Question(Study study, Cycle cycle, List<Change> changes) {
        List<Limit> limits() {
            return study.limits();
        }

        /** The limits, on the centers that do their work after the changes. */
        List<Limit> limitsToday() {
            return Limit.followed(limits(), today());
        }

        Draft today() {
            return cycle.start().after(changes);
        }

        /** For a question whose own changes may bring a target throughput within reach. */
        Attempt attempt() {
            return Attempt.of(cycle.start(), changes);
        }

        /** The model's warnings, and then the answer's. */
        List<Warning> warnings(List<Warning> ofAnswer) {
            List<Warning> lost = cycle.limitsLostIn(attempt().draft()).stream()
                    .map(one -> new Warning(one.code(), "After the changes, " + one.message()))
                    .toList();
            return Stream.of(cycle.warnings(), cycle.doubts(), lost, ofAnswer)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    abstract Outcome answer(Question question);

    @Override
    final Outcome run(Study study, Optional<Scenario> asked) {
        Study limited = limits.addedTo(study);
        Optional<Scenario> named = Optional.ofNullable(scenario).map(name -> named(study, name));
        var cycle = new Cycle(limited, Solvers.automatic(), progress());
        List<Change> first = cycle.changes(named);
        List<Change> changes = asked.isPresent() ? cycle.changes(asked.map(one -> after(first, one))) : first;
        // The study's limits on a class that these changes remove, or that another scenario adds, are beside the
        // question.
        List<Limit> relevant = limited.limits().stream()
                .filter(limit -> !study.limits().contains(limit)
                        || cycle.hasSubject(limit, changes)
                        || !cycle.hasSubjectSomewhere(limit))
                .toList();
        return answer(new Question(limited.withLimits(relevant), cycle, changes));
    }

    private static Scenario named(Study study, String name) {
        var mention = new Mention(name, "--scenario " + name);
        List<String> names = study.scenarios().stream().map(Scenario::name).toList();
        if (names.isEmpty()) {
            throw mention.error("the input has no scenarios. Give a study that has, or state the changes with --set.");
        }
        return study.scenarios().get(names.indexOf(mention.resolve("scenario", names)));
    }

    private static Scenario after(List<Change> first, Scenario asked) {
        return new Scenario(
                asked.name(),
                asked.where(),
                Stream.concat(first.stream(), asked.changes().stream()).toList(),
                asked.sources(),
                asked.base(),
                asked.takesLoad());
    }
}
