package headroom.parameterize.estimate;

import headroom.parameterize.Figures;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.system.MeasuredClass;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Looks for a limit that nothing measured shows. Its sign is a wait that grows with the load while every resource has
 * room. Two forms are tried: a pool that admits so many requests, and one more server that all requests pass.
 */
final class HiddenLimit {
    static final String NAME = "hidden-limit";

    /** A center this busy, steal included, is reason enough for throughput to level off. */
    private static final double FULL = 0.9;

    /** The growth of the unexplained time, as a share of the rest of the response, that sets off the search. */
    private static final double SYMPTOM = 0.4;

    /** A limit must be this nearly reached, and this much fuller than any center: else burstiness explains as much. */
    private static final double REACHED = 0.75;

    private static final double FULLER = 0.12;

    /** The most that a limit may leave of the misfit that a constant delay leaves. */
    private static final double MOST_MISFIT_LEFT = 0.3;

    /** The other form stays possible within this factor of the best misfit, plus the square of a stretch's usual noise. */
    private static final double RIVAL = 3;

    private static final double CHANCE = 0.1 * 0.1;

    private static final int MOST_POINTS = 6;
    private static final int MOST_POOL_SIZES = 14;

    /**
     * A limit, as parts of a model.
     *
     * @param delayFactor the part of the unexplained delay that remains beside it
     * @param ceiling the completions a second that it lets through, at the mix of the stretch that pressed it most
     * @param rival the other form, if the measurements cannot rule it out
     */
    record Found(
            List<Center> centers, List<Domain> domains, double delayFactor, double ceiling, Optional<Found> rival) {
        Found(List<Center> centers, List<Domain> domains, double delayFactor, double ceiling) {
            this(centers, domains, delayFactor, ceiling, Optional.empty());
        }
    }

    private record Point(Replay replay, double modelled) {
        double excess() {
            return replay.sample.meanResponse() - modelled;
        }
    }

    private final Evidence evidence;
    private final List<Point> points;

    /** Measures each stretch against the centers alone. */
    HiddenLimit(Network network, RealVector values) {
        evidence = network.evidence;
        RealVector undelayed = values.copy();
        undelayed.setSubVector(network.delayOffset(), new ArrayRealVector(network.kinds()));
        List<Sample> byPressure = evidence.stretches.stream()
                .filter(stretch -> stretch.meanResponse() > 0)
                .sorted(Comparator.comparingDouble(stretch -> stretch.throughput() * stretch.meanResponse()))
                .toList();
        points = Evidence.thinned(byPressure, MOST_POINTS).stream()
                .map(stretch -> {
                    var replay = new Replay(network, stretch);
                    return new Point(
                            replay, replay.meanResponse(replay.solve(network.centersDuring(stretch, undelayed))));
                })
                .toList();
    }

    boolean suspected() {
        return points.size() > 1
                && pressed(top())
                && evidence.congestion(top().replay.sample) < FULL
                && top().replay.sample.throughput()
                        > 1.1 * points.get(0).replay.sample.throughput();
    }

    /** Whether the block's load is below that of any stretch that pressed against the limit. */
    boolean isLight(Evidence.Block block) {
        Sample stretch = evidence.stretches.get(block.stretch());
        return points.stream()
                .filter(this::pressed)
                .allMatch(point -> inProgress(stretch) < inProgress(point.replay.sample));
    }

    /** The limit that explains the stretches best, if one does, given values that were fitted to the light ones. */
    Optional<Found> search(Network network, RealVector values) {
        Sample top = top().replay.sample;
        String name = network.freeName(NAME);
        var none = new Found(List.of(), List.of(), 1, Double.POSITIVE_INFINITY);
        ToDoubleFunction<Found> misfit = found -> misfit(found, network, values);
        double delay = top.overTimed(network.delays(values)::getEntry);

        List<Found> candidates = new ArrayList<>();
        candidates.add(best(0.5, 1.1, share -> server(name, share / top.throughput(), delay), misfit));
        if (evidence.system.domains().isEmpty()) {
            List<Integer> sizes = IntStream.rangeClosed(1, (int) Math.ceil(1.5 * inProgress(top)) + 1)
                    .boxed()
                    .toList();
            for (int round = 0; round < 3 && sizes.size() > 1; round++) {
                List<Integer> tried = Evidence.thinned(sizes, MOST_POOL_SIZES);
                int at = tried.indexOf(Collections.min(
                        tried, Comparator.comparingDouble(size -> misfit.applyAsDouble(pool(name, size, 1)))));
                sizes = IntStream.rangeClosed(
                                tried.get(Math.max(0, at - 1)), tried.get(Math.min(tried.size() - 1, at + 1)))
                        .boxed()
                        .toList();
            }
            for (int size : Evidence.thinned(sizes, 3)) {
                candidates.add(
                        delay > 0 ? best(0.4, 1.6, factor -> pool(name, size, factor), misfit) : pool(name, size, 1));
            }
        }
        Found found = withCeiling(Collections.min(candidates, Comparator.comparingDouble(misfit)), network, values);
        double reached = top.throughput() / found.ceiling();
        boolean explains = misfit.applyAsDouble(found)
                < MOST_MISFIT_LEFT * Math.min(misfit.applyAsDouble(none), constantDelayMisfit());
        Optional<Found> rival = candidates.stream()
                .filter(other -> other.domains().size() != found.domains().size())
                .min(Comparator.comparingDouble(misfit))
                .filter(other ->
                        misfit.applyAsDouble(other) < RIVAL * misfit.applyAsDouble(found) + CHANCE * points.size());
        return Optional.of(new Found(found.centers(), found.domains(), found.delayFactor(), found.ceiling(), rival))
                .filter(limit -> explains && reached >= Math.max(REACHED, evidence.congestion(top) + FULLER));
    }

    Warning warning(Found found) {
        String form = found.domains().isEmpty()
                ? "one more server, with " + Figures.seconds(1 / found.ceiling()) + " a request"
                : "a domain that admits " + found.domains().get(0).limit();
        return new Warning(
                "hidden-limit",
                "Throughput levels off toward " + Figures.rate(found.ceiling())
                        + " while no measured resource is over "
                        + Figures.percent(evidence.congestion(top().replay.sample))
                        + " busy. The model holds the limit as " + form
                        + ". Look for a pool of threads or connections, a lock, or a"
                        + " tier or load generator that was not monitored: faster hardware may not help.");
    }

    /** The unmeasured server takes its time out of the unexplained delay. */
    private Found server(String name, double demand, double delay) {
        Map<String, Double> demands = new LinkedHashMap<>();
        evidence.kinds.forEach(kind -> demands.put(kind.name(), demand));
        double lightResidence =
                demand / Math.max(0.1, 1 - demand * points.get(0).replay.sample.throughput());
        double delayFactor =
                delay > 0 ? Math.max(0, Math.min(1.5, (points.get(0).excess() - lightResidence) / delay)) : 0;
        return new Found(List.of(Center.queueing(name, 1, demands)), List.of(), delayFactor, 1 / demand);
    }

    private Found pool(String name, int size, double delayFactor) {
        List<String> classes =
                evidence.system.classes().stream().map(MeasuredClass::name).toList();
        return new Found(List.of(), List.of(new Domain(name, classes, size)), delayFactor, Double.POSITIVE_INFINITY);
    }

    /** A full pool is a batch class of its size. */
    private Found withCeiling(Found found, Network network, RealVector values) {
        if (found.domains().isEmpty()) {
            return found;
        }
        Sample top = top().replay.sample;
        List<Center> blended = centers(found, network, values, top).stream()
                .map(center -> center.withDemands(Map.of(
                        "all",
                        top.overTimed(
                                kind -> center.demand(evidence.kinds.get(kind).name())))))
                .toList();
        var full = new CustomerClass(
                "all", new Intensity.Closed(found.domains().get(0).limit(), 0));
        return new Found(
                found.centers(),
                found.domains(),
                found.delayFactor(),
                QuickSolver.solve(new Model(List.of(full), blended)).throughput("all"));
    }

    private double misfit(Found found, Network network, RealVector values) {
        return points.stream()
                .mapToDouble(point -> {
                    Sample sample = point.replay.sample;
                    Solution solution = point.replay.solve(centers(found, network, values, sample), found.domains());
                    // Saturation counts as a large miss that grows with the overload, so that a search is led back out
                    // of it.
                    double miss = solution.saturation()
                            .map(saturation -> 3 / saturation.factor())
                            .orElseGet(() -> Math.min(
                                    3,
                                    Math.abs(Math.log(point.replay.meanResponse(solution) / sample.meanResponse()))));
                    return miss * miss;
                })
                .sum();
    }

    private double constantDelayMisfit() {
        return points.stream()
                .mapToDouble(chosen -> points.stream()
                        .mapToDouble(point -> Math.pow(
                                Math.log((point.modelled + Math.max(0, chosen.excess()))
                                        / point.replay.sample.meanResponse()),
                                2))
                        .sum())
                .min()
                .orElseThrow();
    }

    private static List<Center> centers(Found found, Network network, RealVector values, Sample sample) {
        return Stream.concat(
                        network.centersDuring(sample, scaled(found, network, values)).stream(),
                        found.centers().stream())
                .toList();
    }

    /** The values with the delay that remains beside the limit. */
    static RealVector scaled(Found found, Network network, RealVector values) {
        RealVector scaled = values.copy();
        scaled.setSubVector(network.delayOffset(), network.delays(values).mapMultiply(found.delayFactor()));
        return scaled;
    }

    private static Found best(double from, double to, DoubleFunction<Found> form, ToDoubleFunction<Found> misfit) {
        return form.apply(new BrentOptimizer(1e-3, 1e-3)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(x -> misfit.applyAsDouble(form.apply(x))),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getPoint());
    }

    private boolean pressed(Point point) {
        double light = Math.max(0, points.get(0).excess());
        return point.excess() - light > SYMPTOM * (point.modelled + light);
    }

    private Point top() {
        return points.get(points.size() - 1);
    }

    private static double inProgress(Sample sample) {
        return sample.throughput() * sample.meanResponse();
    }
}
