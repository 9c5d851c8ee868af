package headroom.cycle.plan;

import headroom.parameterize.range.Ensemble;
import headroom.report.compare.Range;
import headroom.solve.Solution;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The load that fits in each draw of a model. A draw that is as stressed at one load as the model is at a higher one has that
 * much less room, so the draws at one load serve, with no search in each.
 */
final class CapacityDraws {
    /** A draw has at most this many times the model's room, or as many times less. */
    private static final double MOST_ROOM = 8;

    /** Enough for a few parts in a thousand. */
    private static final int HALVINGS = 6;

    private final Ensemble ensemble;
    private final Stress stress;
    private final DoubleFunction<Solution> model;
    private final double answer;
    private final List<Double> loads;

    /** The bisections share their first steps, and many their last. */
    private final Map<Double, Double> known = new HashMap<>();

    /** {@code model} solves the model at a factor on the load that the draws were taken at. */
    CapacityDraws(Ensemble ensemble, Stress stress, DoubleFunction<Solution> model, double answer) {
        this.ensemble = ensemble;
        this.stress = stress;
        this.model = model;
        this.answer = answer;
        this.loads = ensemble.draws().stream()
                .map(draw -> answer / alike(stress.of(draw)))
                .sorted()
                .toList();
    }

    /** In rising order. */
    List<Double> loads() {
        return loads;
    }

    /** The 90% range, widened to hold the answers at the best and the worst corner of any pairs. */
    Range range(IntToDoubleFunction loadAtCorner) {
        var held = new DoubleSummaryStatistics();
        held.accept(answer);
        if (ensemble.measured()) {
            int tail = (loads.size() - 1) / 20;
            held.accept(loads.get(tail));
            held.accept(loads.get(loads.size() - 1 - tail));
        }
        List<Integer> corners = IntStream.range(0, ensemble.corners().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        corner -> stress.of(ensemble.corners().get(corner))))
                .toList();
        if (!corners.isEmpty()) {
            held.accept(loadAtCorner.applyAsDouble(corners.get(0)));
            held.accept(loadAtCorner.applyAsDouble(corners.get(corners.size() - 1)));
        }
        return new Range(held.getMin(), held.getMax(), ensemble.measured());
    }

    /** The factor on the load at which the model has this stress. */
    private double alike(double wanted) {
        double low = 1;
        double high = 1;
        while (high < MOST_ROOM && stressAt(high) < wanted) {
            low = high;
            high *= Math.sqrt(2);
        }
        while (low > 1 / MOST_ROOM && stressAt(low) >= wanted) {
            high = low;
            low /= Math.sqrt(2);
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = Math.sqrt(low * high);
            if (stressAt(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(low * high);
    }

    private double stressAt(double factor) {
        return known.computeIfAbsent(factor, at -> stress.of(model.apply(at)));
    }
}
