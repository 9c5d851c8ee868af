package headroom.report.cycle;

import headroom.parameterize.change.ChangedSystem;
import headroom.parameterize.change.Draft;
import headroom.report.Units;
import headroom.report.compare.Check;
import headroom.report.compare.InputRow;
import headroom.report.compare.Projection;
import headroom.report.compare.Range;
import headroom.report.compare.ScenarioRow;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.solution.LoadSection;
import headroom.report.solution.MethodSection;
import headroom.report.solution.SolutionReport;
import headroom.solve.LoadDistribution;
import headroom.solve.file.ModelFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A scenario's projection, and its verification against the changed system. */
public final class ScenarioSection {
    private ScenarioSection() {}

    static List<Block> projection(Projection scenario) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading("Projection: " + scenario.name()));
        blocks.add(changes(scenario.draft()));
        blocks.add(beforeAndAfter("projection", scenario)
                .column(
                        "low",
                        row -> cell(
                                row,
                                row.range().stream().mapToDouble(Range::low).findAny()))
                .column(
                        "high",
                        row -> cell(
                                row,
                                row.range().stream().mapToDouble(Range::high).findAny()))
                .column("change", row -> Unit.CHANGE.of(row.change()))
                .column("relativeProjection", row -> cell(row, row.relative()))
                .text("note", row -> row.input() ? "input" : "")
                .build());
        boolean relative =
                scenario.rows().stream().anyMatch(row -> row.relative().isPresent());
        blocks.add(new Block.Paragraph((relative
                        ? "A new measurement should lie between low and high nine times in ten. The relative projection is the model's change applied to the measured value. "
                        : "")
                + MethodSection.sentence(scenario.solution().method()) + " Percentiles: "
                + scenario.solution().percentiles().method().name() + "."));
        scenario.load().ifPresent(load -> {
            var together = new LoadDistribution(load.method(), load.total(), Map.of("all", load.total()));
            blocks.add(new Block.Paragraph(LoadSection.sentence(load)));
            blocks.add(LoadSection.table(together, Optional.of(scenario.name())));
        });
        blocks.addAll(TrustSection.sensitivity(scenario));
        return blocks;
    }

    static List<Block> verification(Projection scenario) {
        if (scenario.after().isEmpty()) {
            return List.of();
        }
        ChangedSystem after = scenario.after().get();
        List<Block> comparisons = List.of(
                new Block.Heading("Verification: " + scenario.name()),
                new Block.Paragraph("The changed system is taken over "
                        + after.system().measurements().describe(after.window().extent()) + "."),
                beforeAndAfter("verification", scenario)
                        .column("modifiedSystem", row -> cell(row, row.modifiedSystem()))
                        .column(
                                "error",
                                row -> row.check()
                                        .map(check -> Unit.CHANGE.of(check.error()))
                                        .orElse(Cell.blank()))
                        .column("relativeProjection", row -> cell(row, row.relative()))
                        .text(
                                "inRange",
                                row -> row.check().isEmpty()
                                        ? ""
                                        : row.inRange()
                                                .map(inside -> inside ? "yes" : "no")
                                                .orElse(""))
                        .text(
                                "result",
                                row -> row.check()
                                        .map(ValidationSection::result)
                                        .orElse(""))
                        .build(),
                new Block.Paragraph("Did the system change as the scenario said? The model's inputs beside the changed"
                        + " system's workload; a demand is the mean over the requests that it served."),
                new TableBuilder<>("inputs", scenario.inputs())
                        .ofScenario(scenario.name())
                        .text("parameter", row -> row.parameter().word())
                        .text("subject", InputRow::subject)
                        .column("model", row -> Units.of(row.parameter()).of(row.model()))
                        .column("measured", row -> Units.of(row.parameter()).like(row.model(), row.measured()))
                        .column("difference", row -> Unit.CHANGE.of(row.difference()))
                        .build());
        return Stream.concat(comparisons.stream(), TrustSection.gaps(scenario).stream())
                .toList();
    }

    public static Block changes(Draft draft) {
        List<String> changes = draft.changes();
        return new Block.Paragraph(
                changes.isEmpty() ? "Nothing is changed." : "Changed: " + String.join("; ", changes) + ".");
    }

    private static TableBuilder<ScenarioRow> beforeAndAfter(String key, Projection scenario) {
        return new TableBuilder<>(key, scenario.rows())
                .ofScenario(scenario.name())
                .text("measure", row -> row.measure().word())
                .text("subject", ScenarioRow::subject)
                .column("originalSystem", row -> cell(row, row.originalSystem()))
                .column("originalModel", row -> cell(row, row.originalModel()))
                .column("modifiedModel", row -> cell(row, OptionalDouble.of(row.modifiedModel())));
    }

    private static Cell cell(ScenarioRow row, OptionalDouble value) {
        return Units.of(row.measure()).like(row.modifiedModel(), value);
    }

    static Data data(Projection scenario) {
        List<Data> inputs = scenario.inputs().stream()
                .map(row -> Data.object()
                        .with("parameter", row.parameter().word())
                        .with("subject", row.subject())
                        .with("model", row.model())
                        .with("measured", row.measured())
                        .with("difference", row.difference()))
                .toList();
        return Data.object()
                .with("changes", scenario.draft().changes())
                .with("method", scenario.solution().method().name())
                .with("exact", scenario.solution().method().exact())
                .with("passed", scenario.after().map(after -> scenario.passed()))
                .with("saturation", scenario.solution().saturation().map(SolutionReport::data))
                .with(
                        "rows",
                        scenario.rows().stream().map(ScenarioSection::data).toList())
                .with(
                        "percentiles",
                        MethodSection.data(scenario.solution().percentiles().method()))
                .with("load", scenario.load().map(LoadSection::data))
                .with("inputs", inputs)
                .with("sensitivity", TrustSection.sensitivityData(scenario))
                .with("model", ModelFile.tree(scenario.draft().model()));
    }

    private static Data data(ScenarioRow row) {
        return Data.object()
                .with("measure", row.measure().word())
                .with("subject", row.subject())
                .with("originalSystem", row.originalSystem())
                .with("originalModel", row.originalModel())
                .with("modifiedModel", row.modifiedModel())
                .with("low", row.range().map(Range::low))
                .with("high", row.range().map(Range::high))
                .with("modifiedSystem", row.modifiedSystem())
                .with("relativeProjection", row.relative())
                .with("error", row.check().map(Check::error))
                .with("tolerance", row.tolerance())
                .with("passed", row.check().map(Check::passed))
                .with("counted", row.counted())
                .with("inRange", row.inRange())
                .with("gap", row.gap().map(TrustSection::data))
                .with("input", row.input());
    }
}
