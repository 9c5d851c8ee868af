package headroom.report.cycle;

import headroom.report.Foremost;
import headroom.report.compare.Projection;
import headroom.report.document.Block;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The busiest centers, today and in each scenario: a terminal's glance at a cycle. */
final class UtilizationSection {
    private record Line(String center, String scenario, Solution solution) {}

    private UtilizationSection() {}

    static List<Block> blocks(CycleResult result) {
        Solution original = result.original().solution();
        List<String> centers = Stream.concat(
                        Stream.of(original), result.scenarios().stream().map(Projection::solution))
                .flatMap(solution -> Foremost.centers(solution, List.of(), Foremost.LINES).stream())
                .distinct()
                .toList();
        List<Line> lines = new ArrayList<>();
        for (String center : centers) {
            lines.add(new Line(center, result.scenarios().isEmpty() ? "" : "original", original));
            result.scenarios().forEach(scenario -> lines.add(new Line(center, scenario.name(), scenario.solution())));
        }
        lines.removeIf(line -> !line.solution().centers().containsKey(line.center()));
        return lines.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Heading("The model's busiest centers"),
                        new TableBuilder<>("busiest", lines)
                                .text("center", Line::center)
                                .text("scenario", Line::scenario)
                                .column(
                                        "utilization",
                                        line -> Unit.PERCENT.of(line.solution().utilization(line.center())))
                                .build());
    }
}
