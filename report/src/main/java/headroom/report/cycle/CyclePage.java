package headroom.report.cycle;

import headroom.report.Cards;
import headroom.report.compare.Capacity;
import headroom.report.compare.LoadProfile;
import headroom.report.compare.Original;
import headroom.report.compare.Validation;
import headroom.report.cycle.CycleReport.Phase;
import headroom.report.document.Block;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Exhibit;
import headroom.report.measurement.InspectionReport;
import headroom.report.measurement.MeasurementPlots;
import headroom.report.solution.LoadPlots;
import headroom.report.solution.SolutionPlots;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a page shows of the modelling cycle before its tables: the answer, and then the plots. */
final class CyclePage {
    private CyclePage() {}

    static List<Block> blocks(CycleResult result, Set<Phase> phases) {
        Original original = result.original();
        LoadProfile profile = result.profile().get();
        var solved = new SolutionPlots(original.model(), original.solution());
        List<Block> blocks = new ArrayList<>(List.of(Block.showing(List.of(answer(result, profile.capacity())))));
        blocks.addAll(LoadPlots.section(profile));
        section(blocks, "The system today", solved.overview());
        result.scenarios().forEach(one -> section(blocks, "Scenario " + one.name(), ScenarioPlots.of(one)));
        if (original.baseline().isEmpty()) {
            section(blocks, "The load over time", solved.history());
        }
        original.baseline().ifPresent(baseline -> {
            section(blocks, "What was measured", MeasurementPlots.of(baseline, original.solution()));
            if (phases.contains(Phase.VALIDATION)) {
                section(
                        blocks,
                        "How well the model fits",
                        FitPlots.of(
                                profile.measured(),
                                original,
                                result.validation().orElseThrow()));
            }
        });
        return blocks;
    }

    static List<Block> parameters(Original original) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Parameters and their sources")));
        original.baseline()
                .ifPresentOrElse(
                        baseline -> blocks.addAll(List.of(
                                BaselineSection.sourceTable(baseline),
                                new Block.Folded(
                                        "The files that were read",
                                        () -> List.of(InspectionReport.sources(
                                                baseline.system().measurements()))))),
                        () -> {
                            blocks.add(new Block.Paragraph("All are as the model file states them."));
                            blocks.addAll(BaselineSection.tables(original.model()));
                        });
        return blocks;
    }

    private static void section(List<Block> blocks, String heading, List<? extends Exhibit> exhibits) {
        if (!exhibits.isEmpty()) {
            blocks.addAll(List.of(new Block.Heading(heading), Block.showing(exhibits)));
        }
    }

    private static Answer answer(CycleResult result, Capacity capacity) {
        List<Card> cards = new ArrayList<>(List.of(Cards.model(result.validation())));
        cards.addAll(Cards.capacity(capacity, result.original().model()));
        result.scenarios().forEach(scenario -> cards.add(Cards.scenario(scenario, result.limits())));
        if (!result.validation().map(Validation::passed).orElse(true)) {
            cards.replaceAll(Cards::doubted);
        }
        String lead = result.validation()
                .map(found -> found.passed()
                        ? "The model validates. "
                        : "The model does not validate, so take this as a rough guide only. ")
                .orElse("");
        return new Answer(lead + Cards.headline(capacity), cards);
    }
}
