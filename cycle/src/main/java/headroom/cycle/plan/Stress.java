package headroom.cycle.plan;

import headroom.parameterize.range.Ensemble;
import headroom.report.compare.Capacity;
import headroom.report.compare.Limit;
import headroom.report.compare.Measure;
import headroom.solve.Solution;
import headroom.solve.contention.WindowReduction;
import headroom.solve.model.Intensity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** How near a solution is to breaking some limits, on one scale for them all: up to 1, it meets them. */
record Stress(LoadCurve curve, List<Limit> limits) {
    /** Closed users never overload a system, so it counts as saturated once something is this full. */
    static final double FULL = 0.99;

    /** Above the stress of any solution whose arrivals fit. */
    private static final double OVERLOADED = 1e30;

    Stress ceilings() {
        return new Stress(curve, limits.stream().filter(Limit::atMost).toList());
    }

    Stress floors() {
        return new Stress(
                curve, limits.stream().filter(limit -> !limit.atMost()).toList());
    }

    /** The stress of saturation alone. */
    Stress unlimited() {
        return new Stress(curve, List.of());
    }

    boolean hasPercentile() {
        return limits.stream().anyMatch(limit -> limit.measure().isPercentile());
    }

    /** The limits, with percentiles that are accurate at this solution. One that names nothing there is an error. */
    List<Limit> sharpenedAt(Solution solution) {
        limits.forEach(limit -> limit.subjectIn(solution));
        return limits.stream()
                .map(limit -> limit.measure().isPercentile() ? limit.sharpenedAt(solution) : limit)
                .toList();
    }

    boolean closed() {
        return curve.today().model().classes().stream()
                .anyMatch(one -> one.intensity() instanceof Intensity.Closed users && users.population() > 0);
    }

    /** Past saturation closed users only queue longer, which a limit on a time may well allow. */
    boolean allowsSaturation() {
        return limits.stream()
                .anyMatch(limit -> limit.measure() != Measure.THROUGHPUT && limit.measure() != Measure.UTILIZATION);
    }

    double of(Solution solution) {
        return of(new Ensemble.Draw(solution, Map.of(), Map.of()));
    }

    /** An overloaded draw is the more stressed, the smaller the share of its arrivals that fits. A window that halts its source lets them not all fit either. */
    double of(Ensemble.Draw draw) {
        Solution solution = draw.solution();
        if (solution.saturation().isPresent()) {
            return OVERLOADED
                    / Math.max(LoadCurve.LIGHTEST, solution.saturation().get().factor());
        }
        if (solution.warnings().stream().anyMatch(warning -> warning.code().equals(WindowReduction.HALTED))) {
            return OVERLOADED;
        }
        double filling = allowsSaturation() ? 0 : closed() ? fill(solution) / FULL : Math.min(1, fill(solution));
        return Math.max(filling, ofLimits(solution, limit -> limit.value(draw)));
    }

    /** The stress of the limits alone, however full the system is. */
    double ofLimits(Solution solution) {
        return ofLimits(solution, limit -> limit.value(solution));
    }

    /** The limit that is broken by the most or, failing that, is nearest to it. */
    Optional<Limit> tightest(Solution solution) {
        return limits.stream()
                .filter(limit -> limit.appliesTo(solution))
                .max(Comparator.comparingDouble(limit -> ratio(limit, limit.value(solution))));
    }

    double fill(Solution solution) {
        return curve.fullest(solution).stream()
                .mapToDouble(Capacity.Fill::share)
                .max()
                .orElse(0);
    }

    private double ofLimits(Solution solution, ToDoubleFunction<Limit> value) {
        return limits.stream()
                .filter(limit -> limit.appliesTo(solution))
                .mapToDouble(limit -> ratio(limit, value.applyAsDouble(limit)))
                .max()
                .orElse(0);
    }

    private static double ratio(Limit limit, double value) {
        return Math.min(OVERLOADED, limit.atMost() ? value / limit.bound() : limit.bound() / value);
    }
}
