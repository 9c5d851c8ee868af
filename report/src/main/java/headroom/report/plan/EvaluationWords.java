package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.report.LoadWords;
import headroom.report.Units;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Limit;
import headroom.report.compare.Margin;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.solution.SolutionReport;
import headroom.solve.Solution;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A system against its limits, as sweeps, sizings and domain limits write it. */
public final class EvaluationWords {
    private EvaluationWords() {}

    /** Such as "the response of browse is 212 ms against 200 ms", for what is nearest to giving out. */
    public static String tightest(Evaluation system) {
        return system.solution()
                .saturation()
                .map(full ->
                        full.center() + " saturates, and " + Figures.percent(full.factor()) + " of the arrivals fit")
                .or(() -> system.tightest()
                        .map(margin -> LoadWords.name(margin.limit(), system.solution()) + " is "
                                + value(margin).display() + " against " + bound(margin.limit())))
                .orElse("no limit applies");
    }

    /** Blank if all is well. */
    static String note(Evaluation system) {
        return system.solution()
                .saturation()
                .map(full -> "SATURATED: " + full.center())
                .orElseGet(() -> system.passed()
                        ? ""
                        : system.margins().stream()
                                .filter(margin -> !margin.met())
                                .map(margin -> margin.subject() + "."
                                        + margin.limit().measure().word())
                                .collect(Collectors.joining(", ", "BROKEN: ", "")));
    }

    static Cell value(Margin margin) {
        return Units.of(margin.limit().measure()).like(margin.limit().bound(), margin.value());
    }

    /** Such as "browse.response<=200ms". */
    static String label(Limit limit) {
        return limit.subject().text() + "." + limit.measure().word() + (limit.atMost() ? "<=" : ">=")
                + bound(limit).replace(" ", "");
    }

    /** Adds a column for each limit. */
    static <T> TableBuilder<T> withLimits(TableBuilder<T> table, List<Limit> limits, Function<T, Evaluation> system) {
        for (Limit limit : limits) {
            table.column(
                    new Block.Column(label(limit), label(limit)),
                    row -> system.apply(row)
                            .on(limit)
                            .map(EvaluationWords::value)
                            .orElse(Cell.blank()));
        }
        return table;
    }

    static Data data(Evaluation system) {
        return data(system, name -> Data.object(), margin -> Data.object());
    }

    /** With more fields for each class and for each limit. */
    static Data data(Evaluation system, Function<String, Data> ofClass, Function<Margin, Data> ofLimit) {
        Solution solution = system.solution();
        return Data.object()
                .with("passed", system.passed())
                .and(SolutionReport.summary(solution, ofClass))
                .with(
                        "saturation",
                        solution.saturation()
                                .map(full -> Data.object()
                                        .with("center", full.center())
                                        .with("factor", full.factor())))
                .with(
                        "centers",
                        Data.byKey(
                                solution.centers(), center -> Data.object().with("utilization", center.utilization())))
                .with(
                        "domains",
                        Data.byKey(
                                solution.domains(),
                                domain ->
                                        Data.object().with("mpl", domain.mpl()).with("wait", domain.admissionWait())))
                .with(
                        "limits",
                        system.margins().stream()
                                .map(margin -> Data.object()
                                        .with("subject", margin.subject())
                                        .with(
                                                "measure",
                                                margin.limit().measure().word())
                                        .with("limit", margin.limit().bound())
                                        .with("value", margin.value())
                                        .with("margin", margin.share())
                                        .with("met", margin.met())
                                        .and(ofLimit.apply(margin)))
                                .toList());
    }

    private static String bound(Limit limit) {
        return Units.of(limit.measure()).of(limit.bound()).display();
    }
}
