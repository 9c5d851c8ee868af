package headroom.report;

import headroom.parameterize.change.Draft;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Method;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The report of one solved model. */
public final class SolutionReport {
    private SolutionReport() {}

    public static Document of(String name, Draft draft, Solution solution, List<Warning> earlier) {
        Method method = solution.method();
        String verdict = solution.saturation().map(Verdict::of).orElseGet(() -> Verdict.busiest(solution));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph((verdict + " Method: " + method.name()
                        + (method.exact() ? ". The result is exact." : ". The result is an approximation."))
                .strip()));
        if (!draft.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(draft));
        }
        blocks.add(new TableBuilder<>("classes", solution.classes().entrySet())
                .text("class", Map.Entry::getKey)
                .column("throughput", one -> Unit.RATE.of(one.getValue().throughput()))
                .column("response", one -> Unit.SECONDS.of(one.getValue().response()))
                .build());
        blocks.add(new TableBuilder<>("centers", solution.centers().entrySet())
                .text("center", Map.Entry::getKey)
                .column(
                        "utilization",
                        center -> Unit.PERCENT.of(center.getValue().utilization()))
                .column("queue", center -> Unit.PLAIN.of(center.getValue().queue()))
                .build());
        return new Document(
                name,
                blocks,
                data(solution),
                Stream.concat(earlier.stream(), solution.warnings().stream()).toList());
    }

    private static Data data(Solution solution) {
        return Data.object()
                .with("method", solution.method().name())
                .with("exact", solution.method().exact())
                .with(
                        "classes",
                        Data.byKey(
                                solution.classes(),
                                one -> Data.object()
                                        .with("throughput", one.throughput())
                                        .with("response", one.response())))
                .with(
                        "centers",
                        Data.byKey(
                                solution.centers(),
                                center -> Data.object()
                                        .with("utilization", center.utilization())
                                        .with("queue", center.queue())
                                        .with(
                                                "classes",
                                                Data.byKey(
                                                        center.classes(),
                                                        share -> Data.object()
                                                                .with("utilization", share.utilization())
                                                                .with("queue", share.queue())
                                                                .with("residence", share.residence())))))
                .with("saturation", solution.saturation().map(SolutionReport::data));
    }

    static Data data(Saturation saturation) {
        return Data.object()
                .with("center", saturation.center())
                .with("factor", saturation.factor())
                .with("rates", saturation.rates());
    }
}
