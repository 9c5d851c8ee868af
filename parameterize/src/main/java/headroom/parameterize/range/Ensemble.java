package headroom.parameterize.range;

import headroom.parameterize.Baseline;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What new measurements of a scenario might show, by Monte Carlo. The draws are seeded and come in mirrored pairs. They use
 * the quick solver, so they are to be read as ratios to {@code central}, which is that solver's own projection.
 *
 * @param corners the projection at every combination of the ends of its optimistic-pessimistic pairs
 * @param influences the doubts that the response times are most sensitive to, the largest first
 */
public record Ensemble(Solution central, List<Draw> draws, List<Solution> corners, List<Influence> influences) {
    private static final int DRAWS = 160;
    private static final int DRAWS_TO_RANK = 8;
    private static final long SEED = 20_240_229;

    /** Draws leave out a domain with fewer waiting than this for each one admitted: it is slow, and changes little. */
    private static final double SLACK = 0.01;

    /** Half the width of a 90% range, in standard deviations. */
    private static final double HALF_WIDTH = 1.645;

    /**
     * One possible measurement: a solution, and by name the factors on its times and on its levels of use.
     *
     * @param tails by class, the further factor on its 95th percentile
     */
    public record Draw(
            Solution solution,
            Map<String, Double> responses,
            Map<String, Double> utilizations,
            Map<String, Double> tails) {
        public Draw(Solution solution, Map<String, Double> responses, Map<String, Double> utilizations) {
            this(solution, responses, utilizations, Map.of());
        }
    }

    /**
     * How much one doubt matters.
     *
     * @param effect the largest share by which it moves a response time, over its 90% range; infinite if it can saturate
     *     the system
     */
    public record Influence(String factor, double effect) {}

    /** Empty where nothing is in doubt: a model file, changed by single values. */
    public static Optional<Ensemble> of(Draft start, Optional<Baseline> baseline, List<Change> changes) {
        return of(start, baseline, changes, true);
    }

    /** The same draws, without the work of finding the influences. */
    public static Optional<Ensemble> unranked(Draft start, Optional<Baseline> baseline, List<Change> changes) {
        return of(start, baseline, changes, false);
    }

    private static Optional<Ensemble> of(
            Draft start, Optional<Baseline> baseline, List<Change> changes, boolean ranked) {
        if (baseline.isPresent()) {
            return Optional.of(of(baseline.get(), changes, ranked));
        }
        List<Sampler> corners = corners(start, changes);
        return corners.isEmpty()
                ? Optional.empty()
                : Optional.of(new Ensemble(
                        QuickSolver.solve(start.after(changes).model()),
                        extremes(corners).stream()
                                .map(end -> new Draw(end.central(), Map.of(), Map.of()))
                                .toList(),
                        corners.stream().map(Sampler::central).toList(),
                        List.of()));
    }

    public static Ensemble of(Baseline baseline, List<Change> changes) {
        return of(baseline, changes, true);
    }

    private static Ensemble of(Baseline baseline, List<Change> changes, boolean ranked) {
        Uncertainty uncertainty = baseline.uncertainty();
        Draft start = Draft.of(baseline);
        List<Sampler> corners = corners(start, changes);
        Model projected = Drifting.settled(start.after(changes));
        Solution limited = QuickSolver.solve(projected);
        Set<String> slack = projected.domains().stream()
                .map(Domain::name)
                .filter(name -> corners.isEmpty()
                        && limited.domain(name).queued()
                                < SLACK * limited.domain(name).mpl())
                .collect(Collectors.toSet());
        Solution central = slack.isEmpty() ? limited : QuickSolver.solve(Sampler.without(slack, projected));
        var sampler = new Sampler(start, changes, slack, central);

        List<Factor> ranged = uncertainty.factors().stream()
                .filter(f -> f.use() == Factor.Use.RANGE || f.use() == Factor.Use.BOTH)
                .toList();
        List<Sampler> ends = corners.isEmpty() ? List.of(sampler) : extremes(corners);
        List<Draw> draws = IntStream.range(0, DRAWS)
                .parallel()
                .mapToObj(index ->
                        ends.get(index / 2 % ends.size()).measurement(ranged, uncertainty.scatter(), normals(index)))
                .toList();
        List<Influence> influences = !ranked || central.saturation().isPresent()
                ? List.of()
                : uncertainty.factors().parallelStream()
                        .filter(factor -> factor.use() != Factor.Use.RANGE)
                        .map(factor -> new Influence(factor.name(), effect(factor, sampler, central)))
                        .sorted(Comparator.comparingDouble(Influence::effect).reversed())
                        .toList();
        return new Ensemble(
                central, draws, corners.stream().map(Sampler::central).toList(), influences);
    }

    /** Whether the draws hold the doubts of measurements, and not merely a best and a worst case. */
    public boolean measured() {
        return draws.size() == DRAWS;
    }

    private static List<Sampler> corners(Draft start, List<Change> changes) {
        return Bracketed.corners(changes).stream()
                .map(corner ->
                        new Sampler(start, corner, Set.of(), QuickSolver.solve(Drifting.settled(start.after(corner)))))
                .toList();
    }

    /** The best and the worst case, by the share of the arrivals that fit and then by the product of response times. */
    private static List<Sampler> extremes(List<Sampler> corners) {
        Comparator<Sampler> byStress = Comparator.comparing(
                Sampler::central,
                Comparator.<Solution>comparingDouble(
                                one -> -one.saturation().map(Saturation::factor).orElse(1.0))
                        .thenComparingDouble(one -> one.classes().values().stream()
                                .filter(result -> result.response() > 0)
                                .mapToDouble(result -> Math.log(result.response()))
                                .sum()));
        return List.of(Collections.min(corners, byStress), Collections.max(corners, byStress));
    }

    private static double effect(Factor factor, Sampler sampler, Solution central) {
        boolean once = factor.use() == Factor.Use.ALTERNATIVE;
        List<Solution> solutions = IntStream.range(0, once ? 1 : DRAWS_TO_RANK)
                .mapToObj(index -> QuickSolver.solve(sampler.model(List.of(factor), normals(2 * index))))
                .toList();
        return central.classes().keySet().stream()
                .filter(name -> central.throughput(name) > 0 && central.responseTime(name) > 0)
                .mapToDouble(name -> Math.sqrt(solutions.stream()
                        .mapToDouble(solution ->
                                Math.pow(Math.log(solution.responseTime(name) / central.responseTime(name)), 2))
                        .average()
                        .orElseThrow()))
                .map(spread -> Math.expm1(once ? spread : HALF_WIDTH * spread))
                .max()
                .orElse(0);
    }

    private static DoubleSupplier normals(int index) {
        var random = new SplittableRandom(SEED + index / 2);
        double sign = index % 2 == 0 ? 1 : -1;
        return () -> sign * random.nextGaussian();
    }
}
