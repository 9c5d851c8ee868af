package headroom.report.compare;

import headroom.parameterize.Baseline;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A short part of the steady measurements, and the baseline's model under the load that it had.
 *
 * @param load where it lies on an axis of today's load: the factor that offers today's bottleneck as much work
 * @param factors by class, the work that it offered over today's
 */
public record Interval(MeasuredSystem system, Window window, Model model, double load, Map<String, Double> factors) {
    private static final int MOST = 80;

    /** Fewer requests than this show more of chance than of the model. */
    private static final double FEWEST_REQUESTS = 500;

    /** A class counts as in today's mix while its factor is within this share of the load. */
    private static final double SAME_MIX = 0.15;

    public Interval {
        factors = Map.copyOf(factors);
    }

    /** Of very many, an even sample in order of time, and the busiest. */
    public static List<Interval> of(Baseline baseline, Solution today) {
        MeasuredSystem system = baseline.system();
        double shortest = baseline.periods().used().seconds() / MOST;
        List<Window> all = baseline.periods().steady().stream()
                .flatMap(stretch -> {
                    double throughput = system.kinds().stream()
                            .mapToDouble(kind -> kind.throughput(stretch))
                            .sum();
                    return throughput > 0
                            ? stretch.pieces(Math.max(shortest, FEWEST_REQUESTS / throughput)).stream()
                            : Stream.empty();
                })
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        Window busiest = Periods.busiest(system, all);
        int stride = (all.size() + MOST - 1) / MOST;
        Map<String, Double> weights = weights(baseline.model(), today);
        return IntStream.range(0, all.size())
                .filter(index -> index % stride == 0 || all.get(index).equals(busiest))
                .mapToObj(all::get)
                .flatMap(window -> of(baseline, window, weights).stream())
                .toList();
    }

    private static Optional<Interval> of(Baseline baseline, Window window, Map<String, Double> weights) {
        Model model;
        try {
            model = baseline.modelAt(window);
        } catch (ModelException loadNotMeasuredThere) {
            return Optional.empty();
        }
        Map<String, Double> factors = new HashMap<>();
        double load = 0;
        for (int c = 0; c < model.classes().size(); c++) {
            CustomerClass now = baseline.model().classes().get(c);
            double factor = model.classes().get(c).intensity().amount()
                    / now.intensity().amount();
            // A class that is idle today has no factor, and no part in the load.
            factors.put(now.name(), factor);
            load += Double.isFinite(factor) ? weights.getOrDefault(now.name(), 0.0) * factor : 0;
        }
        return Optional.of(new Interval(baseline.system(), window, model, load, factors));
    }

    /** Each class's share of the classes' use of the busiest center. */
    private static Map<String, Double> weights(Model model, Solution today) {
        Map<String, Solution.Share> shares = today.centers().values().stream()
                .max(Comparator.comparingDouble(Solution.CenterResult::utilization))
                .map(Solution.CenterResult::classes)
                .orElse(Map.of());
        Map<String, Double> weights = new HashMap<>();
        for (CustomerClass one : model.classes()) {
            Solution.Share share = shares.get(one.name());
            weights.put(one.name(), share == null ? 0 : share.utilization());
        }
        double total = weights.values().stream().mapToDouble(one -> one).sum();
        weights.replaceAll((name, use) -> use / total);
        return weights;
    }

    /** Whether every class ran at about this interval's load, so that the curves against load should pass through it. */
    public boolean hasTodaysMix() {
        return factors.values().stream().noneMatch(factor -> Math.abs(factor - load) > SAME_MIX * load);
    }

    public OptionalDouble measured(Measure measure, String subject) {
        return measure.in(system, system::center, subject, window);
    }

    public String period() {
        return system.measurements().describe(window.extent());
    }
}
