package headroom.report.cycle;

import headroom.parameterize.Figures;
import headroom.parameterize.range.Ensemble;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.compare.Gap;
import headroom.report.compare.Measure;
import headroom.report.compare.Projection;
import headroom.report.compare.ScenarioRow;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Bars;
import headroom.report.solution.SolutionPlots;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A scenario in pictures: before and after, what it is sensitive to, and why it missed. */
final class ScenarioPlots {
    private static final int MOST_CLASSES = 4;
    private static final int MOST_BARS = 8;

    private ScenarioPlots() {}

    static List<Bars> of(Projection scenario) {
        var solved = new SolutionPlots(scenario.draft().model(), scenario.solution());
        return Stream.of(
                        responses(scenario),
                        solved.utilization("Projected utilization"),
                        sensitivity(scenario),
                        gaps(scenario))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Bars> responses(Projection scenario) {
        List<String> classes = Foremost.classes(scenario.draft().model(), scenario.solution(), List.of(), MOST_CLASSES);
        List<ScenarioRow> rows = scenario.rows().stream()
                .filter(row -> row.measure() == Measure.RESPONSE && classes.contains(row.subject()))
                .filter(row -> Double.isFinite(row.modifiedModel()))
                .toList();
        String note =
                Foremost.note(classes.size(), scenario.draft().model().classes().size(), "classes");
        return Foremost.byScale(rows, ScenarioRow::modifiedModel).stream()
                .map(group -> new Bars(
                        "Response time, before and after",
                        note.strip(),
                        Curves.axis(Measure.RESPONSE),
                        Bars.Kind.STACKED,
                        group.stream()
                                .flatMap(row -> Stream.of(
                                        bar(row, "today", row.originalModel()),
                                        bar(row, "projected", OptionalDouble.of(row.modifiedModel())),
                                        bar(row, "measured", row.modifiedSystem())))
                                .flatMap(Optional::stream)
                                .toList(),
                        List.of()))
                .toList();
    }

    private static Optional<Bars.Bar> bar(ScenarioRow row, String when, OptionalDouble value) {
        return value.stream()
                .filter(Double::isFinite)
                .mapToObj(seconds -> new Bars.Bar(row.subject() + ", " + when, List.of(new Bars.Part(when, seconds))))
                .findAny();
    }

    private static List<Bars> sensitivity(Projection scenario) {
        List<Bars.Bar> bars = scenario.influences().stream()
                .filter(one -> Double.isFinite(one.effect()) && one.effect() >= 0.0005)
                .limit(MOST_BARS)
                .map(one -> new Bars.Bar(one.factor(), one.effect()))
                .toList();
        List<String> saturating = scenario.influences().stream()
                .filter(one -> Double.isInfinite(one.effect()))
                .map(Ensemble.Influence::factor)
                .toList();
        return new Bars(
                        "What the projection is sensitive to",
                        "How far each doubt alone may move a response time."
                                + (saturating.isEmpty()
                                        ? ""
                                        : " These can saturate the system: " + Figures.list(saturating) + "."),
                        Axis.of("Effect on response time", Unit.PERCENT),
                        Bars.Kind.STACKED,
                        bars,
                        List.of())
                .unlessEmpty();
    }

    private static List<Bars> gaps(Projection scenario) {
        List<Bars.Bar> bars = TrustSection.explained(scenario).stream()
                .filter(row -> !row.measure().isPercentile())
                .sorted(Comparator.comparingDouble(
                        row -> -Math.abs(row.modifiedSystem().orElseThrow() / row.modifiedModel() - 1)))
                .limit(MOST_BARS)
                .map(row -> {
                    Gap gap = row.gap().orElseThrow();
                    double projected = row.modifiedModel();
                    return new Bars.Bar(
                            row.subject() + " " + row.measure().word(),
                            List.of(
                                    new Bars.Part("another load", gap.load() / projected),
                                    new Bars.Part("steal", gap.steal() / projected),
                                    new Bars.Part("changed demands", gap.demands() / projected),
                                    new Bars.Part("the model's error", gap.model() / projected)));
                })
                .toList();
        return new Bars(
                        "Why the changed system differs from the projection",
                        "The largest gaps, by cause. To the right, the measurement was higher.",
                        Axis.of("Share of the projection", Unit.CHANGE),
                        Bars.Kind.STACKED,
                        bars,
                        List.of())
                .unlessEmpty();
    }
}
