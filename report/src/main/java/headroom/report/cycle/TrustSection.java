package headroom.report.cycle;

import headroom.parameterize.range.Ensemble;
import headroom.report.compare.Gap;
import headroom.report.compare.Projection;
import headroom.report.compare.ScenarioRow;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a projection is most sensitive to, and why it missed. */
final class TrustSection {
    private static final int MOST_FACTORS = 5;

    private TrustSection() {}

    static List<Block> sensitivity(Projection scenario) {
        if (scenario.influences().isEmpty()) {
            return List.of();
        }
        return List.of(
                new Block.Paragraph(
                        "What the response times are most sensitive to, by how far each doubt alone may move one:"),
                new TableBuilder<>(
                                "sensitivity",
                                scenario.influences().stream()
                                        .limit(MOST_FACTORS)
                                        .toList())
                        .ofScenario(scenario.name())
                        .text("factor", Ensemble.Influence::factor)
                        .column("effect", influence -> Unit.PERCENT.of(influence.effect()))
                        .build());
    }

    /** The verified measures whose gap has known causes. */
    static List<ScenarioRow> explained(Projection scenario) {
        return scenario.rows().stream()
                .filter(row ->
                        row.gap().isPresent() && row.check().isPresent() && !row.input() && row.modifiedModel() > 0)
                .toList();
    }

    static List<Block> gaps(Projection scenario) {
        List<ScenarioRow> rows = explained(scenario);
        if (rows.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Block.Paragraph(
                        "Why the system differs from the projection, in shares of the projection. Its own load, steal and"
                                + " demands are put into the model in turn; the rest is the model's fault."),
                new TableBuilder<>("gap", rows)
                        .ofScenario(scenario.name())
                        .text("measure", row -> row.measure().word())
                        .text("subject", ScenarioRow::subject)
                        .column("gap", row -> part(row, gap -> gap.load() + gap.steal() + gap.demands() + gap.model()))
                        .column("fromLoad", row -> part(row, Gap::load))
                        .column("fromSteal", row -> part(row, Gap::steal))
                        .column("fromDemands", row -> part(row, Gap::demands))
                        .column("fromModel", row -> part(row, Gap::model))
                        .build());
    }

    private static Cell part(ScenarioRow row, ToDoubleFunction<Gap> part) {
        return Unit.CHANGE.of(part.applyAsDouble(row.gap().orElseThrow()) / row.modifiedModel());
    }

    static List<Data> sensitivityData(Projection scenario) {
        return scenario.influences().stream()
                .map(one -> Data.object().with("factor", one.factor()).with("effect", one.effect()))
                .toList();
    }

    static Data data(Gap gap) {
        return Data.object()
                .with("load", gap.load())
                .with("steal", gap.steal())
                .with("demands", gap.demands())
                .with("model", gap.model());
    }
}
