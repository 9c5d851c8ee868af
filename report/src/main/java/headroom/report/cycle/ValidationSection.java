package headroom.report.cycle;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.report.Units;
import headroom.report.compare.Check;
import headroom.report.compare.Diagnosis;
import headroom.report.compare.Validation;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The baseline model beside the measurements: first those that it never saw, then those that it was built from. */
final class ValidationSection {
    private ValidationSection() {}

    static List<Block> blocks(Validation validation, Baseline baseline) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading("Validation"));
        validation.heldOut().ifPresent(heldOut -> {
            blocks.add(new Block.Paragraph("The busiest intervals, "
                    + baseline.system().measurements().describe(heldOut.window().extent())
                    + ", as a model of the others predicts them:"));
            blocks.add(table("holdout", heldOut.rows()).build());
        });
        blocks.add(new Block.Paragraph(
                "The base period, beside the model itself. Agreement on a fitted measure proves little."));
        blocks.add(table("validation", validation.rows())
                .text("fitted", row -> validation.fitted().contains(row) ? "yes" : "no")
                .build());
        if (!validation.idle().isEmpty()) {
            blocks.add(
                    new Block.Paragraph("Under 5% busy, and so not judged: " + Figures.list(validation.idle()) + "."));
        }
        return blocks;
    }

    private static TableBuilder<Check> table(String key, List<Check> rows) {
        return new TableBuilder<>(key, rows)
                .text("measure", row -> row.measure().word())
                .text("subject", Check::subject)
                .column("measured", row -> Units.of(row.measure()).of(row.measured()))
                .column("model", row -> Units.of(row.measure()).like(row.measured(), row.model()))
                .column("error", row -> Unit.CHANGE.of(row.error()))
                .column("tolerance", row -> Unit.TOLERANCE.of(row.tolerance()))
                .text("result", ValidationSection::result);
    }

    static String result(Check check) {
        if (!check.passed()) {
            return check.counted() ? "FAIL" : "miss";
        }
        return check.input() ? "input" : "ok";
    }

    static Data data(Validation validation, Baseline baseline) {
        return Data.object()
                .with("passed", validation.passed())
                .with(
                        "holdout",
                        validation
                                .heldOut()
                                .map(heldOut -> Data.object()
                                        .with(
                                                "period",
                                                baseline.system()
                                                        .measurements()
                                                        .describe(
                                                                heldOut.window().extent()))
                                        .with("passed", heldOut.passed())
                                        .with(
                                                "rows",
                                                heldOut.rows().stream()
                                                        .map(ValidationSection::data)
                                                        .toList())))
                .with(
                        "rows",
                        validation.rows().stream()
                                .map(row -> data(row)
                                        .with("fitted", validation.fitted().contains(row)))
                                .toList())
                .with("diagnosis", Diagnosis.of(validation, baseline));
    }

    static Data nothingMeasured() {
        return Data.object().with("passed", Optional.empty()).with("rows", List.of());
    }

    private static Data data(Check row) {
        return Data.object()
                .with("measure", row.measure().word())
                .with("subject", row.subject())
                .with("measured", row.measured())
                .with("model", row.model())
                .with("error", row.error())
                .with("tolerance", row.tolerance())
                .with("passed", row.passed())
                .with("counted", row.counted())
                .with("input", row.input());
    }
}
