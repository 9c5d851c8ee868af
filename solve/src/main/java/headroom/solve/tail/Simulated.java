package headroom.solve.tail;

import headroom.solve.LoadDistribution;
import headroom.solve.Method;
import headroom.solve.Percentiles;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Warning;
import headroom.solve.contention.LockReduction;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.ResourceManager;
import headroom.solve.mva.Speeds;
import headroom.solve.simulation.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Percentiles from a simulation's shapes and the solution's means. Most of a run's chance error is common to its mean and
 * its percentiles, so taking the mean from the solution makes a short run do.
 */
public final class Simulated {
    public static final String NAME = "simulation";

    /** Twenty response times then lie beyond the 99th percentile. */
    private static final int LEAST_COMPLETIONS = 2000;

    /** A run that knows a mean less well than this is no better than the estimate. */
    private static final double USEFUL_PRECISION = 0.08;

    /** The share of a response time, spent waiting for a domain, from which the estimate is the worse method. */
    private static final double WAITS = 0.02;

    /** A run that nobody asked for gets this much of the time, and stops at this many times the precision. */
    private static final double SHARE_OF_TIME = 0.2;

    /** A job that is swapped out again and again has a tail that no estimate knows of. */
    private static final double SHARE_WITH_A_MANAGER = 5;

    private static final double LOOSENING = 2;
    private static final double LEAST_SECONDS = 0.01;

    /** Means that are further apart than this, and than chance explains, are warned of. */
    private static final double APART = 0.15;

    private static final String ROUGH = "rough-percentiles";

    private Simulated() {}

    /**
     * Simulates where the estimate's measured error is large: if some class waits for a domain, a center thrashes, or the
     * model has a part that the estimate leaves out.
     */
    public static Percentiles whereNeeded(Model model, Solution solution, SolveOptions options) {
        boolean needed = Omissions.any(model)
                || model.centers().stream().anyMatch(Simulated::thrashes)
                || model.domains().stream()
                        .anyMatch(domain -> !waiting(domain, solution, WAITS).isEmpty());
        double share = model.span(ResourceManager.class).isPresent() ? SHARE_WITH_A_MANAGER : SHARE_OF_TIME;
        SolveOptions brief = options.withSeconds(share * options.seconds())
                .withPrecision(Math.min(USEFUL_PRECISION, LOOSENING * options.precision()));
        return needed && brief.seconds() >= LEAST_SECONDS ? of(model, solution, brief) : Estimate.of(model, solution);
    }

    /** The estimate stands in for the kinds that the run saw too little of. */
    public static Percentiles of(Model model, Solution solution, SolveOptions options) {
        Percentiles estimate = Estimate.of(model, solution);
        Optional<Sample> run = solution.saturation().isPresent()
                ? Optional.empty()
                : Sample.ofResponses(LockReduction.laidOut(model), options);
        var estimated = new ArrayList<String>();
        var simulated = new ArrayList<String>();
        var classes = Estimate.byClass(model, solution, kind -> {
            Optional<Sample> enough = run.filter(sample -> sample.precision(kind) <= USEFUL_PRECISION
                    && sample.completions().getOrDefault(kind, 0.0) >= LEAST_COMPLETIONS);
            (enough.isPresent() ? simulated : estimated).add(kind);
            return enough.map(sample -> Blend.of(
                            Spread.of(Objects.requireNonNull(sample.responses().get(kind))),
                            solution.responseTime(kind)))
                    .orElseGet(() ->
                            (Blend) Objects.requireNonNull(estimate.classes().get(kind)));
        });
        List<String> apart = simulated.stream()
                .filter(kind -> Math.abs(solution.responseTime(kind)
                                - run.orElseThrow().solution().responseTime(kind))
                        > (APART + run.orElseThrow().precision(kind))
                                * run.orElseThrow().solution().responseTime(kind))
                .toList();
        List<Warning> warnings = warnings(model, solution, estimated, apart);
        if (simulated.isEmpty()) {
            return new Percentiles(estimate.method(), estimate.classes(), warnings);
        }
        Method method = run.orElseThrow().solution().method();
        List<Method> parts = estimated.isEmpty()
                ? List.of()
                : List.of(new Method(Estimate.NAME, false, "for " + list(estimated), 0, List.of()));
        Optional<LoadDistribution> load = run.filter(any -> estimated.isEmpty() && apart.isEmpty())
                .map(sample -> new LoadDistribution(method, sample.totalLoad(), sample.loads()));
        return new Percentiles(
                new Method(NAME, false, method.detail(), method.seconds(), parts), classes, warnings, load);
    }

    /** The classes and kinds that wait for a domain for more than this share of a finite response time. */
    static List<String> waiting(Domain domain, Solution solution, double share) {
        return solution.domain(domain.name()).classes().entrySet().stream()
                .filter(one -> one.getValue().admissionWait() > share * solution.responseTime(one.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A speed that falls with the load can give a queue two modes. */
    private static boolean thrashes(Center center) {
        return new Speeds(center.service()).dropsBy(0.01);
    }

    private static List<Warning> warnings(Model model, Solution solution, List<String> estimated, List<String> apart) {
        Stream<String> ranked = model.domains().stream()
                .filter(domain -> !domain.priority().isEmpty())
                .flatMap(domain -> waiting(domain, solution, WAITS).stream())
                .flatMap(name ->
                        model.classes().stream().filter(one -> one.name().equals(name)))
                .flatMap(one -> one.kinds().stream());
        Stream<String> thrashing = model.centers().stream()
                .filter(Simulated::thrashes)
                .flatMap(center -> center.visits().keySet().stream());
        List<String> rough = Stream.of(ranked, thrashing, Omissions.kinds(model))
                .flatMap(kinds -> kinds)
                .filter(kind -> estimated.contains(kind) && Double.isFinite(solution.responseTime(kind)))
                .distinct()
                .toList();
        var warnings = new ArrayList<Warning>();
        if (!rough.isEmpty()) {
            warnings.add(new Warning(
                    ROUGH,
                    "The percentiles of " + list(rough)
                            + " are estimates that can be off by a third or more, because of"
                            + " priorities, an order of service, pacing, a manager, I/O paths, locks, aborts or a center that slows under load."
                            + " No simulation settled"
                            + " them in the time allowed."));
        }
        if (!apart.isEmpty()) {
            warnings.add(new Warning(
                    ROUGH,
                    "The simulation for the percentiles, which follows each request's route and variability, puts the"
                            + " mean response time of " + list(apart) + " over 15% from the one shown. The"
                            + " percentiles are scaled to the mean that is shown, and share its error."));
        }
        return warnings;
    }

    private static String list(List<String> names) {
        String first = names.stream().limit(5).map(Names::quoted).collect(Collectors.joining(", "));
        return names.size() > 5 ? first + " and " + (names.size() - 5) + " more" : first;
    }
}
