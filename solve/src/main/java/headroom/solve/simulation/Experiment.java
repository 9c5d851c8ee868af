package headroom.solve.simulation;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.Confidence;
import headroom.solve.SolveOptions;
import headroom.solve.Warning;
import headroom.solve.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run: a warm-up that lasts until every class has settled and is then thrown away, and a measurement that lasts
 * until every class is known precisely enough. Both watch the classes in slices of time that double as the run grows.
 */
final class Experiment {
    private static final double WARM_UP_SHARE = 1.0 / 3;
    private static final int LEAST_COMPLETIONS = 1000;
    private static final int LEAST_CYCLES = 10;

    /** The requests in progress, beyond those that the model plainly needs, at which a run is given up. */
    private static final int MOST_BACKLOG = 100_000;

    private final Plan plan;
    private final SolveOptions options;
    private final long mostEvents;
    private final Effort effort;
    private final Replicas replicas;
    private final List<Watch> watches;

    /** Those that decide when to stop. A rare kind in a mix gets an interval, but does not prolong the run. */
    private final List<Series> deciding;

    private double sliceSeconds;
    private boolean warm;

    private record Watch(Subject subject, Series throughput, Series response) {
        Stream<Series> series() {
            return Stream.of(throughput, response);
        }
    }

    Experiment(Plan plan, SolveOptions options, long mostEvents, Function<Clock, Subsystem> subsystems) {
        this.plan = plan;
        this.options = options;
        this.mostEvents = mostEvents;
        effort = new Effort(MOST_BACKLOG + 2 * plan.customers());
        replicas = new Replicas(plan, options.seed(), effort, subsystems);
        watches = Subject.all(plan).stream().map(this::watch).toList();
        deciding = watches.stream()
                .filter(watch -> watch.subject.isClass())
                .flatMap(Watch::series)
                .toList();
        sliceSeconds = (double) LEAST_COMPLETIONS / Series.MOST_SLICES / plan.pace();
    }

    /** Refuses a model that cannot warm up within the effort, given the events that each kind of request takes. */
    static void checkSize(Plan plan, ToDoubleFunction<Kind> events) {
        double least = plan.classes()
                .mapToDouble(owner -> leastCompletions(plan, owner) * plan.mean(owner, events))
                .sum();
        if (least > WARM_UP_SHARE * Effort.MOST_EVENTS) {
            throw Plan.tooLarge("its customers make too many visits for it to warm up in time");
        }
    }

    /** Those of a class in the shortest warm-up. */
    static double leastCompletions(Plan plan, int owner) {
        return plan.roughRate(owner) == 0 ? 0 : LEAST_COMPLETIONS + LEAST_CYCLES * plan.customers(owner);
    }

    /** Runs the experiment. The methods that the subsystems called on are asked for when it has ended. */
    Solution run(String name, Supplier<List<Method>> parts) {
        effort.allow((long) (WARM_UP_SHARE * (double) mostEvents));
        warm = runUntil(this::isWarm);
        boolean precise = !effort.isCrowded() && measure();
        replicas.checkResolution();

        Totals totals = replicas.totals();
        var flood = new Flood(plan, totals, precise ? List.of() : replicas.growingClasses(effort.isCrowded()));
        Optional<Warning> warning =
                flood.warning().or(() -> warm && precise ? Optional.empty() : Optional.of(unfinished()));
        var results = new Results(plan, totals, flood);
        String detail = String.format(Locale.ROOT, "%,d events from seed %d", effort.spent(), options.seed());
        return new Solution(
                new Method(name, false, detail, (double) effort.spent() * Effort.EVENT_SECONDS, parts.get()),
                results.classes(),
                results.centers(options.distributions()),
                flood.saturation(),
                Stream.concat(warning.stream(), newcomers()).toList(),
                results.domains(),
                confidence(flood));
    }

    /** The classes and kinds that the start no longer bears on: all after a full warm-up, else those with no trend. */
    Set<String> steady() {
        return watches.stream()
                .filter(watch -> warm || watch.series().allMatch(Series::isNearlyIndependent))
                .map(watch -> watch.subject.name())
                .collect(Collectors.toSet());
    }

    Totals totals() {
        return replicas.totals();
    }

    private boolean measure() {
        replicas.restart();
        allSeries().forEach(Series::restart);
        effort.allow(mostEvents);
        return runUntil(
                () -> precision() <= options.precision() && deciding.stream().allMatch(Series::isNearlyIndependent));
    }

    /** False if the effort ran out first. */
    private boolean runUntil(BooleanSupplier done) {
        int slices = 0;
        while (true) {
            replicas.advance(sliceSeconds);
            if (effort.isExhausted()) {
                return false;
            }
            allSeries().forEach(Series::endSlice);
            slices++;
            if (slices >= Series.MOST_SLICES / 2 && slices % Series.BATCHES == 0 && done.getAsBoolean()) {
                return true;
            }
            if (slices == Series.MOST_SLICES) {
                allSeries().forEach(Series::joinPairs);
                slices /= 2;
                sliceSeconds *= 2;
            }
        }
    }

    private boolean isWarm() {
        return watches.stream()
                        .map(Watch::subject)
                        .filter(Subject::isClass)
                        .allMatch(subject -> replicas.completions(subject) >= leastCompletions(plan, subject.owner()))
                && deciding.stream().allMatch(Series::hasSettled);
    }

    private double precision() {
        return deciding.stream().mapToDouble(Series::precision).max().orElse(0);
    }

    private Stream<Series> allSeries() {
        return watches.stream().flatMap(Watch::series);
    }

    private Watch watch(Subject subject) {
        var throughput = new Series(() -> replicas.completions(subject), replicas::seconds);
        var response = subject.isSent(plan)
                ? new Series(() -> replicas.area(subject), () -> replicas.completions(subject))
                : new Series(() -> replicas.newcomerArea(subject), replicas::seconds);
        return new Watch(subject, throughput, response);
    }

    private Map<String, Confidence> confidence(Flood flood) {
        var confidence = new LinkedHashMap<String, Confidence>();
        for (Watch watch : watches) {
            double response = flood.blocks(watch.subject) ? Double.POSITIVE_INFINITY : watch.response.halfWidth();
            confidence.put(watch.subject.name(), new Confidence(watch.throughput.halfWidth(), response));
        }
        return confidence;
    }

    /** A class with no customers is timed as one more sharer of each center, whatever the order of service there. */
    private Stream<Warning> newcomers() {
        return plan.kinds.stream()
                .filter(kind -> !plan.isSent(kind))
                .filter(kind -> plan.model.centers().stream()
                        .anyMatch(center -> !center.isSeparable() && center.demand(kind.name()) > 0))
                .map(kind -> new Warning(
                        "rough-newcomer",
                        Names.quoted(kind.name()) + " sends no requests, so its simulated response time leaves out"
                                + " priorities, weights and the order of service. Give it a little load."));
    }

    private Warning unfinished() {
        String reached = Double.isInfinite(precision())
                ? "too few completions for an interval"
                : String.format(
                        Locale.ROOT,
                        "a precision of %.2g%%, where %.2g%% was asked for",
                        100 * precision(),
                        100 * options.precision());
        String doubt = warm && deciding.stream().allMatch(Series::isNearlyIndependent)
                ? ""
                : " It had not shown itself steady, so the errors may be larger than the intervals.";
        return new Warning(
                "not-converged", "The simulation stopped at its limit of effort with " + reached + "." + doubt);
    }
}
