package headroom.report;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.report.compare.Check;
import headroom.report.compare.Validation;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The baseline model beside the measurements. */
final class ValidationSection {
    private ValidationSection() {}

    static List<Block> blocks(Validation validation, Baseline baseline) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading("Validation"));
        blocks.add(new TableBuilder<>("validation", validation.rows())
                .text("measure", row -> row.measure().word())
                .text("subject", Check::subject)
                .column("measured", row -> Units.of(row.measure()).of(row.measured()))
                .column("model", row -> Units.of(row.measure()).like(row.measured(), row.model()))
                .column("error", row -> Unit.CHANGE.of(row.error()))
                .column("tolerance", row -> Unit.TOLERANCE.of(row.tolerance()))
                .text("result", ValidationSection::result)
                .build());
        if (!validation.idle().isEmpty()) {
            blocks.add(
                    new Block.Paragraph("Under 5% busy, and so not judged: " + Figures.list(validation.idle()) + "."));
        }
        if (!validation.passed()) {
            baseline.warnings().stream()
                    .filter(warning -> Set.of("littles-law", "capture-ratio").contains(warning.code()))
                    .forEach(warning -> blocks.add(new Block.Paragraph("Why it fails: " + warning.message())));
        }
        return blocks;
    }

    static String result(Check check) {
        if (!check.passed()) {
            return "FAIL";
        }
        return check.input() ? "input" : "ok";
    }

    static Data data(Optional<Validation> validation) {
        List<Data> rows = validation.stream()
                .flatMap(found -> found.rows().stream())
                .map(row -> Data.object()
                        .with("measure", row.measure().word())
                        .with("subject", row.subject())
                        .with("measured", row.measured())
                        .with("model", row.model())
                        .with("error", row.error())
                        .with("tolerance", row.tolerance())
                        .with("passed", row.passed())
                        .with("input", row.input()))
                .toList();
        return Data.object().with("passed", validation.map(Validation::passed)).with("rows", rows);
    }
}
