package headroom.report.solution;

import headroom.parameterize.change.Draft;
import headroom.report.Cards;
import headroom.report.compare.Evaluation;
import headroom.report.compare.LoadProfile;
import headroom.report.cycle.ScenarioSection;
import headroom.report.cycle.Verdict;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Exhibit;
import headroom.solve.LoadDistribution;
import headroom.solve.Method;
import headroom.solve.Percentiles;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Confidence;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.mva.Speeds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of one solved model. */
public final class SolutionReport {
    private static final double NEARLY_ALL = 0.95;

    /** A table of a distribution leaves out the levels that are less likely than this. */
    private static final double RARE = 0.0005;

    private record Visit(String customerClass, String center, Share share) {}

    private record Level(String subject, int customers, double probability) {}

    /**
     * What is shown beside the means.
     *
     * @param percents the percentiles to show, such as 95
     * @param load empty if it was not asked for, or is not known
     */
    public record Tails(Percentiles percentiles, List<Double> percents, Optional<LoadDistribution> load) {
        /** These are always in the JSON. */
        private static final List<Double> USUAL = List.of(50.0, 90.0, 95.0, 99.0);

        private double seconds(String name, double percent) {
            return percentiles.percentile(name, percent / 100);
        }

        private Data data(String name) {
            Data data = Data.object();
            for (double percent : Stream.concat(USUAL.stream(), percents.stream())
                    .distinct()
                    .sorted()
                    .toList()) {
                data = data.with(key(percent), seconds(name, percent));
            }
            return data;
        }

        private static String key(double percent) {
            return "p" + BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
        }

        private String sentence() {
            Method method = percentiles.method();
            return "Percentiles: " + method.name()
                    + method.parts().stream()
                            .map(part -> ", and " + part.name() + " " + part.detail())
                            .collect(Collectors.joining())
                    + ".";
        }
    }

    private SolutionReport() {}

    /** The report; {@code explained} adds the tree of methods and each class's part in each center. */
    public static Document of(
            String name,
            Draft draft,
            Solution solution,
            Tails tails,
            boolean explained,
            Supplier<LoadProfile> profile,
            List<Warning> earlier) {
        var contention = ContentionSection.of(draft.model(), solution);
        String verdict = solution.saturation()
                .map(Verdict::of)
                .orElseGet(() -> contention.sentence(solution)
                        + Verdict.busiest(solution)
                        + jammed(draft.model(), solution)
                        + paging(draft.model(), solution));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                (verdict + " " + MethodSection.sentence(solution.method()) + " " + tails.sentence()).strip(),
                solution.saturation().isPresent() ? Tone.BAD : Tone.NEUTRAL));
        if (!draft.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(draft));
        }
        blocks.add(new Block.OnPage(() -> page(profile.get(), tails)));
        blocks.addAll(List.of(classes(solution, tails), centers(solution), domains(solution)));
        blocks.addAll(contention.tables());
        if (!solution.confidence().isEmpty()) {
            blocks.add(new Block.Paragraph("A margin is half the width of a 95% confidence interval."));
        }
        tails.load()
                .ifPresent(load -> blocks.addAll(List.of(
                        new Block.Heading("Load"),
                        new Block.Paragraph(LoadSection.sentence(load)),
                        LoadSection.table(load, Optional.empty()))));
        if (explained) {
            blocks.addAll(List.of(new Block.Heading("Each class at each center"), visits(solution)));
            blocks.addAll(MethodSection.blocks("Methods", solution.method()));
        }
        if (explained
                || solution.centers().values().stream()
                        .anyMatch(center -> !center.distribution().isEmpty())) {
            blocks.addAll(distributions(solution));
        }
        return new Document(
                name,
                blocks,
                data(solution, tails).and(contention.data()),
                Stream.of(earlier, solution.warnings(), tails.percentiles().warnings())
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<Block> page(LoadProfile profile, Tails tails) {
        Evaluation today = profile.today().system();
        Model model = today.draft().model();
        var plots = new SolutionPlots(model, today.solution());
        List<Card> cards = new ArrayList<>(Cards.classes(model, today.solution()));
        cards.addAll(Cards.capacity(profile.capacity(), model));
        List<Block> blocks = new ArrayList<>(List.of(
                Block.showing(List.of(new Answer(Cards.headline(profile.capacity()), cards))),
                new Block.Heading("The system at this load"),
                Block.showing(Stream.of(plots.overview(), plots.history(), plots.distributions(tails.load()))
                        .<Exhibit>flatMap(List::stream)
                        .toList())));
        blocks.addAll(LoadPlots.section(profile));
        blocks.add(new Block.Heading("The solution"));
        return blocks;
    }

    private static Block classes(Solution solution, Tails tails) {
        BiFunction<String, ToDoubleFunction<Confidence>, OptionalDouble> margin =
                (name, part) -> Stream.ofNullable(solution.confidence().get(name))
                        .mapToDouble(part)
                        .findAny();
        var table = new TableBuilder<>("classes", solution.classes().keySet())
                .text("class", name -> name)
                .column("throughput", name -> Unit.RATE.of(solution.throughput(name)))
                .column(
                        "throughputMargin",
                        name -> Unit.RATE.like(solution.throughput(name), margin.apply(name, Confidence::throughput)))
                .column("response", name -> Unit.SECONDS.of(solution.responseTime(name)))
                .column(
                        "responseMargin",
                        name -> Unit.SECONDS.like(
                                solution.responseTime(name), margin.apply(name, Confidence::response)));
        tails.percents()
                .forEach(percent ->
                        table.column(Tails.key(percent), name -> Unit.SECONDS.of(tails.seconds(name, percent))));
        return table.build();
    }

    private static Block centers(Solution solution) {
        return new TableBuilder<>("centers", solution.centers().keySet())
                .text("center", name -> name)
                .column("utilization", name -> Unit.PERCENT.of(solution.utilization(name)))
                .column("queue", name -> Unit.PLAIN.of(solution.queue(name)))
                .build();
    }

    private static Block domains(Solution solution) {
        return new TableBuilder<>("domains", solution.domains().keySet())
                .text("domain", name -> name)
                .column("mpl", name -> Unit.PLAIN.of(solution.domain(name).mpl()))
                .column("queued", name -> Unit.PLAIN.of(solution.domain(name).queued()))
                .column("wait", name -> Unit.SECONDS.of(solution.domain(name).admissionWait()))
                .build();
    }

    private static Block visits(Solution solution) {
        List<Visit> visits = new ArrayList<>();
        for (String name : solution.classes().keySet()) {
            solution.centers()
                    .forEach((center, result) -> Optional.ofNullable(
                                    result.classes().get(name))
                            .filter(share -> share.residence() > 0)
                            .ifPresent(share -> visits.add(new Visit(name, center, share))));
        }
        return new TableBuilder<>("residence", visits)
                .text("class", Visit::customerClass)
                .text("center", Visit::center)
                .column("residence", visit -> Unit.SECONDS.of(visit.share().residence()))
                .column("queue", visit -> Unit.PLAIN.of(visit.share().queue()))
                .column("utilization", visit -> Unit.PERCENT.of(visit.share().utilization()))
                .build();
    }

    private static List<Block> distributions(Solution solution) {
        List<Level> levels = new ArrayList<>();
        BiConsumer<String, List<Double>> add = (subject, chances) -> IntStream.range(0, chances.size())
                .filter(customers -> chances.get(customers) >= RARE)
                .forEach(customers -> levels.add(new Level(subject, customers, chances.get(customers))));
        solution.domains().forEach((name, domain) -> add.accept(name, domain.distribution()));
        solution.centers().forEach((name, center) -> add.accept(name, center.distribution()));
        return levels.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Heading("Distributions"),
                        new TableBuilder<>("distributions", levels)
                                .text("subject", Level::subject)
                                .column("customers", level -> Unit.COUNT.of(level.customers()))
                                .column("probability", level -> Unit.PERCENT.of(level.probability()))
                                .build());
    }

    /** The method and the classes' means, with more fields for each class. */
    public static Data summary(Solution solution, Function<String, Data> ofClass) {
        return Data.object()
                .with("method", solution.method().name())
                .with("exact", solution.method().exact())
                .with(
                        "classes",
                        Data.byName(
                                solution.classes().keySet(),
                                name -> name,
                                name -> Data.object()
                                        .with("throughput", solution.throughput(name))
                                        .with("response", solution.responseTime(name))
                                        .and(ofClass.apply(name))));
    }

    private static Data data(Solution solution, Tails tails) {
        return summary(
                        solution,
                        name -> tails.data(name)
                                .with(
                                        "margin",
                                        Optional.ofNullable(
                                                        solution.confidence().get(name))
                                                .map(margin -> Data.object()
                                                        .with("throughput", margin.throughput())
                                                        .with("response", margin.response()))))
                .with("centers", Data.byKey(solution.centers(), SolutionReport::data))
                .with("domains", Data.byKey(solution.domains(), SolutionReport::data))
                .with("percentiles", MethodSection.data(tails.percentiles().method()))
                .with("load", tails.load().map(LoadSection::data))
                .with("saturation", solution.saturation().map(SolutionReport::data))
                .with("explanation", MethodSection.data(solution.method()));
    }

    private static Data data(CenterResult center) {
        return Data.object()
                .with("utilization", center.utilization())
                .with("queue", center.queue())
                .with(
                        "classes",
                        Data.byKey(
                                center.classes(),
                                share -> Data.object()
                                        .with("utilization", share.utilization())
                                        .with("queue", share.queue())
                                        .with("residence", share.residence())))
                .with("distribution", Optional.of(center.distribution()).filter(chances -> !chances.isEmpty()));
    }

    private static Data data(DomainResult domain) {
        return Data.object()
                .with("mpl", domain.mpl())
                .with("queued", domain.queued())
                .with("wait", domain.admissionWait())
                .with(
                        "classes",
                        Data.byKey(
                                domain.classes(),
                                one -> Data.object().with("mpl", one.mpl()).with("wait", one.admissionWait())))
                .with("distribution", domain.distribution());
    }

    public static Data data(Saturation saturation) {
        return Data.object()
                .with("center", saturation.center())
                .with("factor", saturation.factor())
                .with("rates", saturation.rates());
    }

    /** A center that slows under load is full well short of 100%. */
    private static String jammed(Model model, Solution solution) {
        return model.centers().stream()
                .filter(center -> solution.centers().containsKey(center.name()))
                .filter(center -> {
                    double reachable = new Speeds(center.service()).reachable(solution.queue(center.name()));
                    return reachable < NEARLY_ALL && solution.utilization(center.name()) > NEARLY_ALL * reachable;
                })
                .findFirst()
                .map(center -> " The center " + center.name() + " slows under load, and has next to no room left.")
                .orElse("");
    }

    /** A faster paging device is the dear cure for thrashing. */
    private static String paging(Model model, Solution solution) {
        return model.domains().stream()
                .filter(domain -> domain.limit() > 1)
                .filter(domain -> domain.memory().paging().stream()
                        .flatMap(paging -> paging.service().keySet().stream())
                        .anyMatch(device -> solution.utilization(device) > NEARLY_ALL))
                .findFirst()
                .map(domain -> " The paging of " + domain.name()
                        + " fills a device, so a lower limit may complete more: try domain-limit.")
                .orElse("");
    }
}
