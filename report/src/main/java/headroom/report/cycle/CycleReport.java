package headroom.report.cycle;

import headroom.parameterize.Figures;
import headroom.report.Cards;
import headroom.report.compare.Projection;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.solution.MethodSection;
import headroom.solve.Warning;
import headroom.solve.file.ModelFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The report of the modelling cycle: the verdict, then each phase that was asked for. */
public final class CycleReport {
    /** The parts that a report can show. Its verdict and its data always cover all that was run. */
    public enum Phase {
        VALIDATION,
        PROJECTION,
        VERIFICATION
    }

    private CycleReport() {}

    public static Document of(CycleResult result, Set<Phase> phases, boolean explained) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                (result.validation()
                                        .map(found -> Verdict.of(
                                                found,
                                                result.original().baseline().orElseThrow()))
                                        .orElse("Nothing was measured, so the model is not validated.")
                                + " "
                                + result.original()
                                        .solution()
                                        .saturation()
                                        .map(Verdict::of)
                                        .orElseGet(() -> Verdict.busiest(
                                                result.original().solution())))
                        .strip(),
                tone(result)));
        result.scenarios().forEach(scenario -> blocks.add(new Block.Paragraph(Verdict.of(scenario), tone(scenario))));
        if (!result.warnings().isEmpty()) {
            List<String> codes =
                    result.warnings().stream().map(Warning::code).distinct().toList();
            blocks.add(new Block.Paragraph("Mind the warnings: " + Figures.list(codes) + ".", Tone.CAUTION));
        }

        blocks.add(new Block.OnTerminal(() -> UtilizationSection.blocks(result)));
        blocks.add(new Block.OnPage(() -> CyclePage.blocks(result, phases)));
        if (phases.contains(Phase.PROJECTION)) {
            blocks.addAll(ComparisonSection.blocks(result));
        }
        if (phases.contains(Phase.VALIDATION)) {
            result.original().baseline().ifPresent(baseline -> {
                blocks.addAll(BaselineSection.blocks(baseline));
                blocks.addAll(ValidationSection.blocks(result.validation().orElseThrow(), baseline));
            });
        }
        for (Projection scenario : result.scenarios()) {
            if (phases.contains(Phase.PROJECTION)) {
                blocks.addAll(ScenarioSection.projection(scenario));
            }
            if (phases.contains(Phase.VERIFICATION)) {
                blocks.addAll(ScenarioSection.verification(scenario));
            }
        }
        if (explained) {
            blocks.addAll(MethodSection.blocks(
                    "Methods: the original model", result.original().solution().method()));
            result.scenarios()
                    .forEach(scenario -> blocks.addAll(MethodSection.blocks(
                            "Methods: " + scenario.name(), scenario.solution().method())));
        }
        blocks.add(new Block.Appendix(() -> CyclePage.parameters(result.original())));
        return new Document(result.name(), blocks, data(result), result.warnings());
    }

    private static Tone tone(CycleResult result) {
        return result.original().solution().saturation().isPresent()
                ? Tone.BAD
                : Cards.model(result.validation()).tone();
    }

    /** The paragraph speaks of saturation and of verification, and not of limits. */
    private static Tone tone(Projection scenario) {
        if (scenario.solution().saturation().isPresent() || !scenario.passed()) {
            return Tone.BAD;
        }
        return scenario.after().isPresent() ? Tone.GOOD : Tone.NEUTRAL;
    }

    private static Data data(CycleResult result) {
        return Data.object()
                .with("name", result.name())
                .with("model", ModelFile.tree(result.original().model()))
                .with("method", result.original().solution().method().name())
                .with("exact", result.original().solution().method().exact())
                .with("base", result.original().baseline().map(BaselineSection::basePeriod))
                .with("estimator", result.original().baseline().map(BaselineSection::estimator))
                .with("groups", result.original().baseline().map(BaselineSection::groups))
                .with(
                        "sources",
                        result.original()
                                .baseline()
                                .map(BaselineSection::sources)
                                .orElse(List.of()))
                .with(
                        "validation",
                        result.validation()
                                .map(found -> ValidationSection.data(
                                        found, result.original().baseline().orElseThrow()))
                                .orElseGet(ValidationSection::nothingMeasured))
                .with("scenarios", Data.byName(result.scenarios(), Projection::name, ScenarioSection::data));
    }
}
