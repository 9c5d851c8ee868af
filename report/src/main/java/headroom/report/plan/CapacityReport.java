package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.report.Cards;
import headroom.report.LoadWords;
import headroom.report.Units;
import headroom.report.compare.Capacity;
import headroom.report.compare.Limit;
import headroom.report.compare.LoadProfile;
import headroom.report.compare.Range;
import headroom.report.cycle.ScenarioSection;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.solution.LoadPlots;
import headroom.report.solution.SolutionPlots;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** How much load fits, and what gives out. */
public final class CapacityReport {
    private static final int MOST_RESOURCES = 5;

    /** A search that ends below this share of today's load has ended at none. */
    public static final double NO_LOAD = 2e-6;

    /** More room than this is not worth a figure. */
    private static final double AMPLE = 100;

    /** A factor on today's load that is worth a row. */
    private record Point(String name, double load) {}

    private CapacityReport() {}

    public static Document of(
            String name, Draft today, Capacity capacity, Supplier<LoadProfile> profile, List<Warning> warnings) {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(verdict(capacity, today.model()), Cards.tone(capacity.passed(), warnings))));
        if (!today.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(today));
        }
        Solution solution = capacity.solution();
        blocks.add(new Block.Exhibits(() -> List.of(
                Cards.doubting(new Answer(Cards.headline(capacity), Cards.capacity(capacity, today.model())), warnings),
                new LoadPlots(profile.get()).slider())));
        blocks.add(loads(capacity, today.model()));
        blocks.add(new TableBuilder<>("limits", capacity.limits())
                .text("subject", limit -> limit.subjectIn(solution))
                .text("measure", limit -> limit.measure().word())
                .column("limit", limit -> Units.of(limit.measure()).of(limit.bound()))
                .column("today", limit -> LoadWords.value(capacity.asToday(limit), capacity.today()))
                .column("atThatLoad", limit -> LoadWords.value(limit, solution))
                .text("metToday", limit -> capacity.asToday(limit).isMetBy(capacity.today()) ? "yes" : "NO")
                .build());
        blocks.add(new Block.Heading("At " + times(capacity.shown())));
        blocks.add(new Block.Exhibits(() -> new SolutionPlots(capacity.model(), solution).overview()));
        blocks.add(classes(capacity));
        blocks.add(new TableBuilder<>(
                        "resources",
                        capacity.fullest().stream().limit(MOST_RESOURCES).toList())
                .text("resource", Capacity.Fill::name)
                .column("full", fill -> Unit.PERCENT.of(fill.share()))
                .column("roomForMoreWork", fill -> fill.room() > AMPLE ? Cell.blank() : Unit.CHANGE.of(fill.room() - 1))
                .build());
        return new Document(name, blocks, data(capacity), warnings);
    }

    public static String verdict(Capacity capacity, Model today) {
        Solution solution = capacity.solution();
        if (capacity.load().isEmpty()) {
            return capacity.binding()
                    .map(limit -> "No load meets the limits. The nearest miss is at " + times(capacity.shown())
                            + ", where " + LoadWords.against(limit, solution) + "."
                            + (capacity.shown() < NO_LOAD
                                    ? " Less load cannot help: it takes faster resources, less work, or another limit."
                                    : LoadWords.order(capacity.fullest())))
                    .orElse(
                            today.classes().stream()
                                            .allMatch(one -> one.intensity().isIdle())
                                    ? "There is no load to multiply. Give a class a rate or a population above zero."
                                    : "Nothing in the model can fill up, so any load fits.");
        }
        double load = capacity.load().getAsDouble();
        String amount = times(load)
                + capacity.range().map(range -> range.words(Figures::plain)).orElse("");
        String answer = capacity.limits().isEmpty()
                ? end(capacity) + " at " + amount + "."
                : "The limits hold up to " + amount
                        + capacity.binding()
                                .map(limit -> ", where " + LoadWords.name(limit, solution)
                                        + (limit.atMost() ? " reaches its limit." : " comes down to its floor."))
                                .orElse(", where " + end(capacity).toLowerCase(Locale.ROOT) + ".");
        return answer + " That is " + LoadWords.total(today, load)
                + capacity.range()
                        .map(range -> " (" + LoadWords.total(today, range.low(), range.high()) + ")")
                        .orElse("")
                + "." + today(capacity)
                + (capacity.knee().isPresent()
                        ? " The knee is at " + times(capacity.knee().getAsDouble()) + "."
                        : "")
                + LoadWords.order(capacity.fullest());
    }

    private static String today(Capacity capacity) {
        if (capacity.passed()) {
            return "";
        }
        return capacity.shown() > 1 ? " Today's load is too light to reach a floor." : " Today's load does not fit.";
    }

    private static String times(double load) {
        return load < NO_LOAD ? "zero load" : Figures.plain(load) + " times today's load";
    }

    private static Block loads(Capacity capacity, Model today) {
        List<Point> points = new ArrayList<>(List.of(new Point("today", 1)));
        capacity.knee().ifPresent(knee -> points.add(new Point("knee", knee)));
        capacity.range().ifPresent(range -> points.add(new Point("low", range.low())));
        if (!capacity.limits().isEmpty()) {
            capacity.load().ifPresent(load -> points.add(new Point("answer", load)));
        }
        capacity.saturation().ifPresent(load -> points.add(new Point("saturation", load)));
        capacity.range().ifPresent(range -> points.add(new Point("high", range.high())));
        points.sort(Comparator.comparingDouble(Point::load));
        return new TableBuilder<>("loads", points)
                .text("point", Point::name)
                .column("load", point -> Unit.PLAIN.of(point.load()))
                .column("population", point -> LoadWords.sum(today, LoadWords::population, point.load(), Unit.PLAIN))
                .column("rate", point -> LoadWords.sum(today, LoadWords::rate, point.load(), Unit.RATE))
                .build();
    }

    private static Block classes(Capacity capacity) {
        Solution solution = capacity.solution();
        boolean none = capacity.shown() < NO_LOAD;
        // Where arrivals only just fit, the response time says no more than how near the search came.
        boolean brimming = capacity.saturation().equals(OptionalDouble.of(capacity.shown()))
                && capacity.fullest().stream().anyMatch(fill -> fill.share() > 0.9999);
        Function<CustomerClass, Cell> response = one -> {
            double seconds = solution.responseTime(one.name());
            boolean endless = brimming && seconds > 1000 * capacity.today().responseTime(one.name());
            return Unit.SECONDS.of(endless ? Double.POSITIVE_INFINITY : seconds);
        };
        return new TableBuilder<>("classes", capacity.model().classes())
                .text("class", CustomerClass::name)
                .column("population", one -> none ? Cell.blank() : Unit.PLAIN.of(LoadWords.population(one)))
                .column("throughput", one -> none ? Cell.blank() : Unit.RATE.of(solution.throughput(one.name())))
                .column("response", response)
                .column(
                        "lowLoad",
                        one -> end(capacity, one, Range::low)
                                .map(load -> LoadWords.cell(one, load))
                                .orElse(Cell.blank()))
                .column(
                        "highLoad",
                        one -> end(capacity, one, Range::high)
                                .map(load -> LoadWords.cell(one, load))
                                .orElse(Cell.blank()))
                .build();
    }

    /** A class's population or arrival rate at one end of the range. */
    private static Optional<Double> end(Capacity capacity, CustomerClass one, Function<Range, Double> end) {
        return capacity.range().map(end).map(load -> LoadWords.load(one) * load / capacity.shown());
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
                        limits(
                                capacity.limits(),
                                limit -> capacity.asToday(limit).value(capacity.today()),
                                solution,
                                capacity.binding()))
                .with(
                        "classes",
                        Data.byName(
                                capacity.model().classes(),
                                CustomerClass::name,
                                one -> Data.object()
                                        .with("population", LoadWords.population(one))
                                        .with("rate", LoadWords.rate(one))
                                        .with("low", end(capacity, one, Range::low))
                                        .with("high", end(capacity, one, Range::high))
                                        .with("throughput", solution.throughput(one.name()))
                                        .with("response", solution.responseTime(one.name()))))
                .with(
                        "resources",
                        Data.byName(
                                capacity.fullest(),
                                Capacity.Fill::name,
                                fill -> Data.object().with("full", fill.share()).with("room", fill.room())));
    }

    static List<Data> limits(
            List<Limit> limits, ToDoubleFunction<Limit> today, Solution shown, Optional<Limit> binding) {
        return limits.stream()
                .map(limit -> Data.object()
                        .with("subject", limit.subjectIn(shown))
                        .with("measure", limit.measure().word())
                        .with("limit", limit.bound())
                        .with("today", today.applyAsDouble(limit))
                        .with("value", limit.value(shown))
                        .with("binding", binding.equals(Optional.of(limit))))
                .toList();
    }

    /** What ends the load that fits, where no limit does. */
    public static String end(Capacity capacity) {
        return endsAtAWindow(capacity) ? "The window begins to halt its source" : "The system saturates";
    }

    public static boolean endsAtAWindow(Capacity capacity) {
        return capacity.fullest().stream()
                .limit(1)
                .anyMatch(first -> capacity.model().domains().stream()
                        .anyMatch(domain -> domain.pacing() && domain.name().equals(first.name())));
    }
}
