package headroom.report;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.report.compare.Capacity;
import headroom.report.compare.Range;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The report of how much load fits. */
public final class CapacityReport {
    private static final int MOST_RESOURCES = 5;

    private CapacityReport() {}

    public static Document of(String name, Draft today, Capacity capacity, List<Warning> warnings) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(verdict(capacity))));
        if (!today.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(today));
        }
        Solution solution = capacity.solution();
        blocks.add(new TableBuilder<>("limits", capacity.limits())
                .text("subject", limit -> limit.subjectIn(solution))
                .text("measure", limit -> limit.measure().word())
                .column("limit", limit -> Units.of(limit.measure()).of(limit.bound()))
                .column("today", limit -> Units.of(limit.measure()).like(limit.bound(), limit.value(capacity.today())))
                .column("atThatLoad", limit -> Units.of(limit.measure()).like(limit.bound(), limit.value(solution)))
                .text("metToday", limit -> limit.isMetBy(capacity.today()) ? "yes" : "NO")
                .build());
        blocks.add(new Block.Heading("At " + times(capacity.shown())));
        blocks.add(new TableBuilder<>("classes", capacity.model().classes())
                .text("class", CustomerClass::name)
                .column("population", one -> Unit.PLAIN.of(population(one)))
                .column("throughput", one -> Unit.RATE.of(solution.throughput(one.name())))
                .column("response", one -> Unit.SECONDS.of(solution.responseTime(one.name())))
                .build());
        blocks.add(new TableBuilder<>(
                        "resources",
                        capacity.fullest().stream().limit(MOST_RESOURCES).toList())
                .text("resource", Capacity.Fill::name)
                .column("full", fill -> Unit.PERCENT.of(fill.share()))
                .build());
        return new Document(name, blocks, data(capacity), warnings);
    }

    private static String verdict(Capacity capacity) {
        String range = capacity.range()
                .map(known -> " (90% range " + Figures.plain(known.low()) + " to " + Figures.plain(known.high()) + ")")
                .orElse("");
        Optional<String> binding = capacity.binding()
                .map(limit -> "the " + limit.measure().word() + " of " + limit.subjectIn(capacity.solution()));
        if (capacity.load().isEmpty()) {
            return capacity.binding()
                    .map(limit -> "No load meets the limits. The nearest miss is at " + times(capacity.shown())
                            + ", where " + binding.orElseThrow()
                            + " is "
                            + Units.of(limit.measure())
                                    .of(limit.value(capacity.solution()))
                                    .display() + " against "
                            + Units.of(limit.measure()).of(limit.bound()).display() + ".")
                    .orElse("Nothing in the model can fill up, so any load fits.");
        }
        String load = times(capacity.load().getAsDouble()) + range;
        String answer = capacity.limits().isEmpty()
                ? "The system saturates at " + load + "."
                : "The limits hold up to " + load
                        + binding.map(words -> ", where " + words + " reaches its own.")
                                .orElse(", where the system saturates.");
        List<Capacity.Fill> fullest = capacity.fullest();
        return answer
                + (capacity.passed() ? "" : " Today's load does not fit.")
                + capacity.knee().stream()
                        .mapToObj(knee -> " The knee is at " + times(knee) + ".")
                        .collect(Collectors.joining())
                + (fullest.isEmpty()
                        ? ""
                        : " First to give out is " + fullest.get(0).name()
                                + (fullest.size() > 1
                                        ? ", and next " + fullest.get(1).name()
                                        : "") + ".");
    }

    private static String times(double load) {
        return Figures.plain(load) + " times today's load";
    }

    private static OptionalDouble population(CustomerClass one) {
        return one.intensity() instanceof Intensity.Closed closed
                ? OptionalDouble.of(closed.population())
                : OptionalDouble.empty();
    }

    private static Data data(Capacity capacity) {
        Solution solution = capacity.solution();
        List<String> fullest =
                capacity.fullest().stream().map(Capacity.Fill::name).toList();
        return Data.object()
                .with("load", capacity.load())
                .with("low", capacity.range().map(Range::low))
                .with("high", capacity.range().map(Range::high))
                .with("bottleneck", fullest.stream().findFirst())
                .with("next", fullest.stream().skip(1).findFirst())
                .with("knee", capacity.knee())
                .with("saturation", capacity.saturation())
                .with("passed", capacity.passed())
                .with("shownLoad", capacity.shown())
                .with(
                        "limits",
                        capacity.limits().stream()
                                .map(limit -> Data.object()
                                        .with("subject", limit.subjectIn(solution))
                                        .with("measure", limit.measure().word())
                                        .with("limit", limit.bound())
                                        .with("today", limit.value(capacity.today()))
                                        .with("value", limit.value(solution))
                                        .with("binding", capacity.binding().equals(Optional.of(limit))))
                                .toList())
                .with(
                        "classes",
                        Data.byName(
                                capacity.model().classes(),
                                CustomerClass::name,
                                one -> Data.object()
                                        .with("population", population(one))
                                        .with("throughput", solution.throughput(one.name()))
                                        .with("response", solution.responseTime(one.name()))));
    }
}
