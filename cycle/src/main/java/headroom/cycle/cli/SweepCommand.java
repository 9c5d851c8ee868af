package headroom.cycle.cli;

import headroom.cycle.plan.SweepRun;
import headroom.cycle.scenario.ChangeFiles;
import headroom.cycle.scenario.Variation;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Sweep;
import headroom.report.plan.SweepReport;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that solves a model over a range. */
@Command(
        name = "sweep",
        description = "Solve the model over a range of one or two settings, with the bounds beside it.",
        footer = "%nExample:%n  headroom sweep fixtures/shop/study.yaml --vary all.load=0.5..3")
final class SweepCommand extends QuestionCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME.KEY=RANGE",
            description = "A setting that --set takes, over 1..100, '100..900ms step 50', '0.5..3 in 26 points' or a"
                    + " list such as 1,2,4. Once or twice.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--check", description = "Exit with status 1 if any point saturates or breaks a limit.")
    boolean check;

    private List<Variation> variations = List.of();

    @Override
    void readChanges(ChangeFiles files) {
        if (varied.size() > 2) {
            throw new ModelException(
                    "--vary " + varied.get(2) + ": a sweep varies one or two settings. Fix the others with --set.");
        }
        variations = varied.stream()
                .map(text -> Variation.parse(new Mention(text, "--vary " + text), files))
                .toList();
        if (variations.size() == 2
                && variations
                        .get(0)
                        .setting()
                        .equalsIgnoreCase(variations.get(1).setting())) {
            throw new ModelException(
                    "--vary " + varied.get(1) + ": this setting is varied already. Give it one range.");
        }
    }

    @Override
    Outcome answer(Question question) {
        Sweep sweep = new SweepRun(question.cycle().start(), question.changes(), variations, question.limits()).run();
        return new Outcome(
                SweepReport.of(
                        question.study().name(),
                        question.attempt().draft(),
                        sweep,
                        question.warnings(
                                SweepRun.warnings(sweep, question.cycle().baseline()))),
                !check || sweep.passed());
    }
}
