package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.plan.SizingSearch;
import headroom.cycle.scenario.ChangeFiles;
import headroom.cycle.study.OptionKeys;
import headroom.cycle.study.PricedOption;
import headroom.report.compare.Sizing;
import headroom.report.plan.SizingReport;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that asks what to buy. */
@Command(
        name = "size",
        description = "Find the cheapest of some priced options that meets the limits, and the runners-up.",
        footer =
                "%nExample:%n  headroom size fixtures/shop/study.yaml --set all.load=3 --limit 'browse.response<=100ms' \\%n"
                        + "    --option 'app.servers=1..4@300 each' --option db.speed=1.5@500,2@900")
final class SizeCommand extends QuestionCommand {
    private static final int MOST_RUNNERS_UP = 50;

    @Option(
            names = "--option",
            paramLabel = "CHANGE@PRICE",
            description = "Something that can be bought: cpu.speed=2@4000, cpu.speed=1.5@2500,2@4000,"
                    + " 'cpu.servers=1..8@300 each', pool.limit=2..32@0 or 'cpu.speed=2 + disk.speed=2@5000'."
                    + " Repeatable, and in place of the study's.")
    List<String> offered = new ArrayList<>();

    @Option(names = "--runners-up", paramLabel = "N", description = "How many to show (default: ${DEFAULT-VALUE}).")
    int runnersUp = 4;

    @Option(names = "--check", description = "Exit with status 1 if no configuration meets the limits.")
    boolean check;

    private List<PricedOption> given = List.of();

    @Override
    void readChanges(ChangeFiles files) {
        if (runnersUp < 0 || runnersUp > MOST_RUNNERS_UP) {
            throw new ModelException("--runners-up " + runnersUp + ": ask for 0 to " + MOST_RUNNERS_UP + ".");
        }
        given = OptionKeys.parse(offered, files);
    }

    @Override
    Outcome answer(Question question) {
        List<PricedOption> options = given.isEmpty() ? question.study().options() : given;
        if (options.isEmpty()) {
            throw new ModelException("size: there is nothing to choose from. Add `options` to the study, or give one"
                    + " like --option 'cpu.servers=1..8@300 each'.");
        }
        if (question.limits().isEmpty()) {
            throw new ModelException("size: there is no limit to meet. Add `limits` to the study, or give one like"
                    + " --limit 'web.response<=200ms'.");
        }
        Cycle cycle = question.cycle();
        var search = new SizingSearch(cycle.start(), question.changes(), cycle.baseline(), question.limits());
        Sizing sizing = search.run(options, runnersUp + 1);
        return new Outcome(
                SizingReport.of(question.study().name(), sizing, question.warnings(search.warnings(sizing))),
                !check || sizing.passed());
    }
}
