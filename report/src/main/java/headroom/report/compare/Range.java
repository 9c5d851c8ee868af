package headroom.report.compare;

import headroom.parameterize.Laws;
import headroom.parameterize.range.Ensemble;
import headroom.solve.Solution;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A 90% range for what a new measurement would show. It is unbounded above if over one draw in twenty saturates.
 *
 * @param measured false where nothing was measured, so that it only spans the ends of optimistic-pessimistic pairs
 */
public record Range(double low, double high, boolean measured) {
    public Range(double low, double high) {
        this(low, high, true);
    }

    /** As it follows a figure in a sentence, with a space in front. */
    public String words(DoubleFunction<String> figure) {
        return " (" + (measured ? "90% range " : "over the stated pairs, ") + figure.apply(low) + " to "
                + figure.apply(high) + ")";
    }

    static Range of(Measure measure, String subject, Solution solution, Ensemble ensemble) {
        return around(measure.in(solution, subject), measure, subject, solution, ensemble);
    }

    /** For a value that is known already, as a percentile that would take a simulation. */
    static Range around(double projected, Measure measure, String subject, Solution solution, Ensemble ensemble) {
        // A domain that the draws leave out, for being slack, follows the requests in progress.
        boolean drawn = measure.subjects(ensemble.central()).contains(subject);
        ToDoubleFunction<Solution> value = one -> drawn
                ? measure.leader().in(one, subject)
                : inProgress(one, solution.domain(subject).classes().keySet());
        double central = value.applyAsDouble(ensemble.central());
        double most =
                switch (measure) {
                    case UTILIZATION -> 1;
                    case MPL ->
                        Math.max(
                                projected,
                                solution.domain(subject).distribution().size() - 1);
                    default -> Double.POSITIVE_INFINITY;
                };
        List<Double> values = ensemble.draws().stream()
                .filter(draw -> !drawn || measure.subjects(draw.solution()).contains(subject))
                .map(draw -> drawn || projected > 0
                        ? scaled(value.applyAsDouble(draw.solution()), central, projected)
                                * scatter(measure, subject, draw)
                        : 0)
                .map(drawnValue -> Math.min(most, drawnValue))
                .sorted()
                .toList();
        int tail = (values.size() - 1) / 20;
        DoubleSummaryStatistics held = DoubleStream.concat(
                        DoubleStream.of(projected, values.get(tail), values.get(values.size() - 1 - tail)),
                        ensemble.corners().stream()
                                .filter(corner -> measure.subjects(corner).contains(subject))
                                .mapToDouble(corner ->
                                        Math.min(most, scaled(value.applyAsDouble(corner), central, projected))))
                .summaryStatistics();
        return new Range(held.getMin(), held.getMax(), ensemble.measured());
    }

    private static double inProgress(Solution solution, Set<String> classes) {
        return classes.stream()
                .filter(name -> solution.throughput(name) > 0)
                .mapToDouble(name -> Laws.population(solution.throughput(name), solution.responseTime(name)))
                .sum();
    }

    /** A value of the quick solver, corrected by that solver's error on the projection itself. */
    static double scaled(double quick, double quickProjection, double projection) {
        double correction = projection / quickProjection;
        return correction > 0 && Double.isFinite(correction) ? quick * correction : quick;
    }

    static double scatter(Measure measure, String subject, Ensemble.Draw draw) {
        return switch (measure) {
            case RESPONSE, WAIT -> draw.responses().getOrDefault(subject, 1.0);
            case P50, P90, P95, P99 -> {
                // A tail that is longer than the model's moves each percentile in proportion to how far out it lies.
                double reach = Math.max(0.5, Math.log(1 - measure.share()) / Math.log(1 - Measure.P95.share()));
                yield scatter(Measure.RESPONSE, subject, draw)
                        * Math.pow(draw.tails().getOrDefault(subject, 1.0), reach);
            }
            case UTILIZATION, MPL -> draw.utilizations().getOrDefault(subject, 1.0);
            default -> 1;
        };
    }

    public boolean holds(double value) {
        return value >= low && value <= high;
    }
}
