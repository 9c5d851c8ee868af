package headroom.report.cycle;

import headroom.report.Units;
import headroom.report.compare.Measure;
import headroom.report.compare.Original;
import headroom.report.compare.Projection;
import headroom.report.compare.ScenarioRow;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.TableBuilder;
import java.util.Comparator;
import java.util.List;

/** All scenarios side by side, after the original. */
final class ComparisonSection {
    private record Line(Measure measure, String subject) {
        /** Blank for a subject that a change made. */
        Cell in(Original original) {
            return Units.of(measure).of(original.value(measure, subject));
        }

        Cell in(Projection scenario) {
            return scenario.rows().stream()
                    .filter(row -> row.measure() == measure && row.subject().equals(subject))
                    .map(row -> Units.of(measure).of(row.modifiedModel()))
                    .findFirst()
                    .orElse(Cell.blank());
        }
    }

    private ComparisonSection() {}

    /** Nothing for a single scenario, whose own table says it all. */
    static List<Block> blocks(CycleResult result) {
        if (result.scenarios().size() < 2) {
            return List.of();
        }
        List<Line> lines = result.scenarios().stream()
                .flatMap(scenario -> scenario.rows().stream())
                .sorted(Comparator.comparing(ScenarioRow::measure))
                .map(row -> new Line(row.measure(), row.subject()))
                .distinct()
                .toList();
        TableBuilder<Line> table = new TableBuilder<>("comparison", lines)
                .text("measure", line -> line.measure().word())
                .text("subject", Line::subject)
                .column(new Block.Column("originalModel", "original"), line -> line.in(result.original()));
        for (Projection scenario : result.scenarios()) {
            // The prefix keeps a scenario's name apart from the other tables' columns, whose header CSV shares.
            table.column(new Block.Column("scenario " + scenario.name(), scenario.name()), line -> line.in(scenario));
        }
        return List.of(new Block.Heading("Scenarios side by side"), table.build());
    }
}
