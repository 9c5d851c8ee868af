package headroom.report.solution;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.report.Foremost;
import headroom.report.compare.Evaluation;
import headroom.report.compare.LoadProfile;
import headroom.report.cycle.ScenarioSection;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Exhibit;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds;
import headroom.solve.bounds.Bounds.ClassBounds;
import headroom.solve.bounds.Bounds.Envelope;
import headroom.solve.bounds.Bounds.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The report of a model's asymptotic and balanced-system bounds. */
public final class BoundsReport {
    private record Row(String customerClass, String bound, Envelope envelope) {}

    private BoundsReport() {}

    public static Document of(String name, Draft draft, Supplier<LoadProfile> profile, List<Warning> warnings) {
        Map<String, ClassBounds> classes =
                new LinkedHashMap<>(Bounds.of(Drifting.settled(draft)).classes());
        // Where demands drift, the ceiling is set by those of a full center, and not by today's.
        Bounds.of(Drifting.whenFull(draft))
                .classes()
                .forEach((one, full) -> classes.computeIfPresent(
                        one,
                        (key, now) -> new ClassBounds(
                                now.asymptotic(),
                                now.balanced(),
                                full.bottleneck(),
                                full.saturationThroughput(),
                                full.knee())));
        List<Row> rows = new ArrayList<>();
        classes.forEach((one, bounds) -> {
            rows.add(new Row(one, "asymptotic", bounds.asymptotic()));
            bounds.balanced().ifPresent(balanced -> rows.add(new Row(one, "balanced", balanced)));
        });

        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(verdict(classes)));
        if (!draft.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(draft));
        }
        blocks.add(new Block.Exhibits(() -> exhibits(classes, profile.get())));
        blocks.add(new TableBuilder<>("limits", classes.entrySet())
                .text("class", Map.Entry::getKey)
                .text("bottleneck", one -> one.getValue().bottleneck().orElse("none"))
                .column("highestThroughput", one -> Unit.RATE.of(one.getValue().saturationThroughput()))
                .column("kneePopulation", one -> Unit.PLAIN.of(one.getValue().knee()))
                .build());
        blocks.add(new Block.Paragraph("At this load, the model's solution lies within these bounds."));
        blocks.add(new TableBuilder<>("bounds", rows)
                .text("class", Row::customerClass)
                .text("bound", Row::bound)
                .column(
                        "throughputLow",
                        row -> Unit.RATE.like(
                                row.envelope().throughput().high(),
                                row.envelope().throughput().low()))
                .column(
                        "throughputHigh",
                        row -> Unit.RATE.of(row.envelope().throughput().high()))
                .column(
                        "responseLow",
                        row -> Unit.SECONDS.of(row.envelope().response().low()))
                .column(
                        "responseHigh",
                        row -> Unit.SECONDS.of(row.envelope().response().high()))
                .build());
        return new Document(
                name, blocks, Data.object().with("classes", Data.byKey(classes, BoundsReport::data)), warnings);
    }

    private static List<Exhibit> exhibits(Map<String, ClassBounds> classes, LoadProfile profile) {
        Evaluation today = profile.today().system();
        List<Card> cards =
                Foremost.classes(today.draft().model(), today.solution(), List.of(), Foremost.PLOTS + 1).stream()
                        .map(name -> card(name, Objects.requireNonNull(classes.get(name))))
                        .toList();
        return List.of(new Answer("", cards), new LoadPlots(profile).slider());
    }

    private static Card card(String name, ClassBounds bounds) {
        String knee = bounds.knee().isPresent()
                ? " The knee is at a population of "
                        + Figures.plain(bounds.knee().getAsDouble()) + "."
                : "";
        return new Card(
                "Highest throughput of " + name,
                bounds.bottleneck().isPresent() ? Figures.rate(bounds.saturationThroughput()) : "No limit",
                bounds.bottleneck()
                        .map(center -> "The bottleneck is " + center + "." + knee)
                        .orElse(""),
                Tone.NEUTRAL);
    }

    private static String verdict(Map<String, ClassBounds> classes) {
        List<String> limits = classes.entrySet().stream()
                .flatMap(one -> one.getValue().bottleneck().stream()
                        .map(center -> center + " holds " + one.getKey() + " to "
                                + Figures.rate(one.getValue().saturationThroughput())))
                .toList();
        return limits.isEmpty()
                ? "No center limits the throughput."
                : "However high the load, " + Figures.list(limits) + ".";
    }

    private static Data data(ClassBounds bounds) {
        return Data.object()
                .with("bottleneck", bounds.bottleneck())
                .with("highestThroughput", bounds.saturationThroughput())
                .with("knee", bounds.knee())
                .with("asymptotic", data(bounds.asymptotic()))
                .with("balanced", bounds.balanced().map(BoundsReport::data));
    }

    public static Data data(Envelope envelope) {
        return Data.object()
                .with("throughput", data(envelope.throughput()))
                .with("response", data(envelope.response()));
    }

    private static Data data(Range range) {
        return Data.object().with("low", range.low()).with("high", range.high());
    }
}
