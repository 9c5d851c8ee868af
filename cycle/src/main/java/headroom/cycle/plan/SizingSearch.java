package headroom.cycle.plan;

import headroom.cycle.study.PricedOption;
import headroom.cycle.study.PricedOption.Choice;
import headroom.parameterize.Baseline;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Attempt;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Ensemble;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Assurance;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Limit;
import headroom.report.compare.Margin;
import headroom.report.compare.Sizing;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the cheapest configurations that meet some limits. It tries them all in order of price and infers nothing from one
 * about another, since more hardware can slow a class (Lazowska et al. 1984, section 7.3.1).
 */
public final class SizingSearch {
    /** A miss by less than this may be the quick solver's error, so a better one looks again. */
    private static final double QUICK_DOUBT = 0.3;

    /** The same for that better solver, after which the best one decides. */
    private static final double CLOSE_DOUBT = 0.05;

    /** The same for the estimate of a percentile. */
    private static final double TAIL_DOUBT = 0.5;

    /** Tunings whose margins differ by less are alike. */
    private static final double ALIKE = 0.01;

    private record Tried(Basket basket, Evaluation system) {}

    /** The fewest changes, then the widest margin. Those that are alike keep the options' order. */
    private static final Comparator<Tried> PREFERRED = Comparator.<Tried, Boolean>comparing(
                    tried -> !tried.system().passed())
            .thenComparingInt(
                    tried -> tried.system().passed() ? tried.basket().choices().size() : 0)
            .thenComparing(tried -> tried.system().saturated())
            .thenComparingDouble(tried -> -Math.floor(tried.system().margin() / ALIKE));

    private static final Comparator<Tried> NEAREST = Comparator.comparing(Tried::system, Evaluation.BY_MARGIN);

    private final Draft start;
    private final List<Change> changes;
    private final Optional<Baseline> baseline;
    private final List<Limit> limits;
    private final boolean percentiles;

    /** A search from the model that these changes make of the start. */
    public SizingSearch(Draft start, List<Change> changes, Optional<Baseline> baseline, List<Limit> limits) {
        this.start = start;
        this.changes = changes;
        this.baseline = baseline;
        this.limits = limits;
        this.percentiles = limits.stream().anyMatch(limit -> limit.measure().isPercentile());
    }

    /** {@code wanted} counts the answer and its runners-up. */
    public Sizing run(List<PricedOption> options, int wanted) {
        List<Basket> baskets = Basket.all(options);
        Attempt today = Attempt.of(start, changes);
        Evaluation asItIs = today.reached()
                ? accurate(new Basket(List.of()))
                : Evaluation.of(today.draft(), QuickSolver::solve, limits);
        requireMeaning(options, baskets, asItIs);
        Map<List<Choice>, List<Basket>> purchases = baskets.stream()
                .sorted(Comparator.comparing(Basket::price))
                .collect(Collectors.groupingBy(Basket::purchase, LinkedHashMap::new, Collectors.toList()));

        List<Tried> passing = new ArrayList<>();
        List<Tried> failing = new ArrayList<>();
        int impossible = 0;
        for (List<Basket> tunings : purchases.values()) {
            BigDecimal price = tunings.get(0).price();
            if (passing.size() >= wanted
                    && price.compareTo(passing.get(wanted - 1).basket().price()) > 0) {
                break;
            }
            List<Tried> screened = tunings.parallelStream()
                    .flatMap(basket -> draft(basket).stream()
                            .map(draft -> new Tried(basket, Evaluation.of(draft, QuickSolver::solve, limits))))
                    .filter(tried -> lost(tried.system(), asItIs).isEmpty())
                    .sorted(PREFERRED)
                    .toList();
            impossible += tunings.size() - screened.size();
            best(screened).ifPresent(tried -> (tried.system().passed() ? passing : failing).add(tried));
        }
        if (passing.isEmpty() && failing.isEmpty()) {
            throw nothingToJudge(baskets.get(0), asItIs);
        }
        passing.sort(
                Comparator.<Tried, BigDecimal>comparing(tried -> tried.basket().price())
                        .thenComparing(PREFERRED));
        failing.sort(NEAREST);

        Optional<Sizing.Configuration> cheaperMiss = passing.stream()
                .findFirst()
                .flatMap(answer -> failing.stream()
                        .filter(miss ->
                                miss.basket().price().compareTo(answer.basket().price()) < 0)
                        .findFirst())
                .map(this::configuration);
        return new Sizing(
                limits,
                asItIs,
                (passing.isEmpty() ? failing : passing)
                        .stream().limit(wanted).map(this::configuration).toList(),
                cheaperMiss,
                baskets.size(),
                impossible,
                today.reached());
    }

    public List<Warning> warnings(Sizing sizing) {
        String place = sizing.passed() ? "In the cheapest configuration" : "In the nearest miss";
        return Caveats.about(sizing.best().get(0).system(), baseline, limits).stream()
                .map(warning -> Caveats.at(place, warning))
                .toList();
    }

    /** The first tuning of a purchase that is confirmed to pass, or else the nearest miss. */
    private Optional<Tried> best(List<Tried> screened) {
        List<Tried> misses = new ArrayList<>();
        List<Double> clearMisses = new ArrayList<>();
        for (Tried quick : screened) {
            // Most sizes of a pool hold nobody back, and need no second look once one of them has missed.
            double margin = quick.system().margin();
            if (clearMisses.stream().anyMatch(other -> Math.abs(other - margin) < ALIKE / 2)) {
                continue;
            }
            Tried tried = confirmed(quick);
            if (tried.system().passed()) {
                return Optional.of(tried);
            }
            misses.add(tried);
            if (tried.system().margin() < -ALIKE && !quick.system().saturated()) {
                clearMisses.add(margin);
            }
        }
        return misses.stream().min(NEAREST);
    }

    private Tried confirmed(Tried quick) {
        Evaluation system = quick.system();
        if (inDoubt(system, QUICK_DOUBT) && !system.passed()) {
            system = Evaluation.of(start.after(with(quick.basket().changes())), CapacitySearch.SOLVER, limits);
        }
        if (percentiles && inDoubt(system, CLOSE_DOUBT)) {
            system = system.sharpened();
            if (system.margin() < -2 * CLOSE_DOUBT) {
                return new Tried(quick.basket(), system);
            }
        }
        return new Tried(quick.basket(), inDoubt(system, CLOSE_DOUBT) ? accurate(quick.basket()) : system);
    }

    /** Whether a better method might find that the system meets the limits, or that it does not after all. */
    private boolean inDoubt(Evaluation system, double doubt) {
        boolean exact = system.solution().method().exact();
        if (system.saturated()) {
            return !exact && system.margin() > -CLOSE_DOUBT;
        }
        return (!exact || percentiles)
                && system.margins().stream()
                        .allMatch(one -> one.share() > -(one.limit().measure().isPercentile() ? TAIL_DOUBT : doubt));
    }

    /** In one list, so that a target throughput is met on what is bought. */
    private List<Change> with(List<Change> bought) {
        return Stream.concat(changes.stream(), bought.stream()).toList();
    }

    private Evaluation accurate(Basket basket) {
        return Evaluation.of(start.after(with(basket.changes())), Solvers.automatic(), limits)
                .sharpened();
    }

    /** A miss may have been judged by a quick solver, but is shown by the best. */
    private Sizing.Configuration configuration(Tried tried) {
        Basket basket = tried.basket();
        Evaluation system = tried.system().passed() ? tried.system() : accurate(basket);
        List<Change> all = with(basket.changes());
        return new Sizing.Configuration(
                basket.choices().stream().map(Choice::name).toList(),
                basket.price().doubleValue(),
                system,
                system.saturated()
                        ? Optional.empty()
                        : Ensemble.of(start, baseline, all).map(ensemble -> Assurance.of(system, ensemble)));
    }

    /** A limit whose class, or whose center's work, is gone. Taking that away is no way to meet it. */
    private static Optional<Limit> lost(Evaluation system, Evaluation asItIs) {
        return asItIs.margins().stream()
                .map(Margin::limit)
                .filter(limit -> system.on(limit).isEmpty())
                .findFirst();
    }

    /** Solving the basket throws if its changes are at fault. */
    private ModelException nothingToJudge(Basket basket, Evaluation asItIs) {
        Mention subject = lost(accurate(basket), asItIs).orElseThrow().stated();
        return subject.error("no configuration has " + subject.text() + ". Put the limit on what takes its place.");
    }

    /** Empty where the changes cannot be made together, as when one is to a center that another removes. */
    private Optional<Draft> draft(Basket basket) {
        try {
            return Optional.of(start.after(with(basket.changes())));
        } catch (ModelException impossible) {
            return Optional.empty();
        }
    }

    /** A choice that can be made in no configuration is an error, and so is a limit on what none of them has. */
    private void requireMeaning(List<PricedOption> options, List<Basket> baskets, Evaluation asItIs) {
        List<Draft> samples = new ArrayList<>();
        for (PricedOption option : options) {
            for (Choice choice : option.choices()) {
                samples.add(draft(new Basket(List.of(choice)))
                        .or(() -> baskets.stream()
                                .filter(basket -> basket.choices().contains(choice))
                                .flatMap(basket -> draft(basket).stream())
                                .findFirst())
                        .orElseGet(
                                () -> Attempt.of(start, with(choice.changes())).draft()));
            }
        }
        limits.stream()
                .filter(limit ->
                        asItIs.on(limit).isEmpty() && samples.stream().noneMatch(draft -> limit.appliesTo(draft)))
                .forEach(limit -> limit.subjectIn(asItIs.solution()));
    }
}
