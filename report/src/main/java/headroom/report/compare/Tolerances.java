package headroom.report.compare;

import headroom.solve.model.Model;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How far a model may be from a measurement, as a fraction of the measurement.
 *
 * @param stated the study's own; the others are the upper ends of Table 12.3 of Lazowska et al. 1984, and five points
 *     more than the mean's for a percentile
 * @param limits the service levels that are asked for
 */
public record Tolerances(Map<Measure, Double> stated, List<Limit> limits) {
    public Tolerances {
        stated = Map.copyOf(stated);
        limits = List.copyOf(limits);
    }

    public Tolerances(Map<Measure, Double> stated) {
        this(stated, List.of());
    }

    public static Tolerances defaults() {
        return new Tolerances(Map.of());
    }

    public Tolerances under(List<Limit> asked) {
        return new Tolerances(stated, asked);
    }

    /** The measures to show: the means, p95, and any other percentile that a tolerance or a limit names. */
    List<Measure> shown() {
        return Stream.of(Measure.values())
                .filter(measure -> !measure.isPercentile()
                        || measure == Measure.P95
                        || stated.containsKey(measure)
                        || limits.stream().anyMatch(limit -> limit.measure() == measure))
                .toList();
    }

    boolean countsAnyPercentile() {
        return Stream.concat(stated.keySet().stream(), limits.stream().map(Limit::measure))
                .anyMatch(Measure::isPercentile);
    }

    /** Whether a miss fails a validation or a verification. A percentile's does only if it was asked for. */
    boolean counts(Measure measure, String subject) {
        return !measure.isPercentile()
                || stated.containsKey(measure)
                || limits.stream()
                        .anyMatch(limit -> limit.measure() == measure
                                && limit.subject().among(List.of(subject)).isPresent());
    }

    double of(Measure measure, Model model) {
        boolean singleClass =
                model.classes().size() == 1 && model.classes().get(0).mix().isEmpty();
        double usual =
                switch (measure) {
                    case THROUGHPUT, UTILIZATION -> singleClass ? 0.05 : 0.10;
                    case RESPONSE, QUEUE, MPL, WAIT -> singleClass ? 0.20 : 0.30;
                    case P50, P90, P95, P99 -> singleClass ? 0.25 : 0.35;
                };
        return stated.getOrDefault(measure, usual);
    }
}
