package headroom.parameterize;

import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Percentiles;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How much the demands of each kind of request vary, which busy times cannot tell and percentiles depend on.
 *
 * <p>It is the coefficient of variation at which the model's ratio of p95 to the mean is the measured one. The ratio leaves
 * an error in the mean out of it. The lightest stretches are used, where a response time is mostly the request's own demand.
 */
public final class DemandVariability {
    private static final int MOST_STRETCHES = 3;

    /** Five of them lie above the 95th percentile. */
    private static final double FEWEST_REQUESTS = 100;

    /** A gamma distribution's p95 over its mean stops growing soon after this. */
    private static final double LARGEST = 2.56;

    /** Down to steps of 0.02. */
    private static final int HALVINGS = 7;

    /** Where the whole span of values moves the ratio by less than this, its measurement tells nothing. */
    private static final double LEAST_EFFECT = 0.2;

    /** The percentiles that an export may state, the best first. */
    private static final List<Double> SHARES = List.of(0.95, 0.9, 0.99);

    /** What one stretch measured of a kind. */
    private record Shape(String kind, double requests, double share, double ratio) {}

    private record Stretch(Model model, Solution solution, List<Shape> shapes) {}

    private DemandVariability() {}

    /** Whether the model says how much the demands of a kind vary or, of a class, those of most of its requests. */
    public static boolean isKnown(Model model, String name) {
        Map<String, Double> shares = model.classes().stream()
                .filter(one -> one.name().equals(name))
                .findAny()
                .map(CustomerClass::shares)
                .orElse(Map.of(name, 1.0));
        return shares.entrySet().stream()
                        .filter(kind -> model.centers().stream()
                                .anyMatch(center -> center.serving().cv().containsKey(kind.getKey())))
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                > 0.5;
    }

    /** By kind of request; those whose percentiles were not measured, or tell nothing, are left out. */
    static Map<String, Double> of(Baseline baseline) {
        List<Stretch> stretches = lightest(baseline);
        Map<String, Double> cv = new LinkedHashMap<>();
        stretches.forEach(stretch -> stretch.shapes.forEach(shape -> cv.put(shape.kind, LARGEST)));
        Map<String, Double> most = excess(stretches, cv);
        cv.replaceAll((kind, unused) -> 0.0);
        Map<String, Double> least = excess(stretches, cv);
        cv.keySet().removeIf(kind -> !(most.getOrDefault(kind, 0.0) - least.getOrDefault(kind, 0.0) > LEAST_EFFECT));
        // One kind's variability hardly shows in another's ratio, so all are bisected at once.
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double step = Math.scalb(LARGEST, -halving);
            cv.replaceAll((kind, low) -> low + step);
            Map<String, Double> excess = excess(stretches, cv);
            cv.replaceAll((kind, tried) -> excess.getOrDefault(kind, 0.0) > 0 ? tried - step : tried);
        }
        cv.replaceAll((kind, low) -> Math.round(100 * low + 1) / 100.0);
        return cv;
    }

    static Model appliedTo(Model model, Map<String, Double> cv) {
        return model.withCenters(
                model.centers().stream().map(center -> center.withCv(cv)).toList());
    }

    /** For each kind, the lightest few stretches in which enough of it was timed. */
    private static List<Stretch> lightest(Baseline baseline) {
        MeasuredSystem system = baseline.system();
        List<Window> windows = new ArrayList<>(baseline.periods().steady());
        Map<Window, Double> busy = new HashMap<>();
        windows.forEach(window -> busy.put(window, Periods.utilizations(system, window)));
        windows.sort(Comparator.comparing(window -> busy.getOrDefault(window, 0.0)));
        List<Stretch> stretches = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Window window : windows) {
            List<Shape> shapes = system.kinds().stream()
                    .filter(kind -> uses.getOrDefault(kind.name(), 0) < MOST_STRETCHES)
                    .flatMap(kind -> shape(kind, window))
                    .toList();
            if (!shapes.isEmpty()) {
                Model model = baseline.modelAt(window);
                Solution solution = QuickSolver.solve(model);
                if (solution.saturation().isEmpty()) {
                    shapes.forEach(shape -> uses.merge(shape.kind, 1, Integer::sum));
                    stretches.add(new Stretch(model, solution, shapes));
                }
            }
        }
        return stretches;
    }

    private static Stream<Shape> shape(Work kind, Window window) {
        double requests = kind.completions(window);
        double mean = kind.response(window).orElse(0);
        return SHARES.stream()
                .filter(any -> requests >= FEWEST_REQUESTS && mean > 0)
                .flatMap(share -> kind.percentile(share, window).stream()
                        .filter(percentile -> percentile > 0)
                        .mapToObj(percentile -> new Shape(kind.name(), requests, share, percentile / mean)))
                .limit(1);
    }

    /** By kind, the mean logarithm of the model's ratio over the measured one, weighted by requests. */
    private static Map<String, Double> excess(List<Stretch> stretches, Map<String, Double> cv) {
        Map<String, Double> sums = new HashMap<>();
        Map<String, Double> weights = new HashMap<>();
        List<List<Double>> misses =
                stretches.parallelStream().map(stretch -> misses(stretch, cv)).toList();
        for (int at = 0; at < stretches.size(); at++) {
            List<Shape> shapes = stretches.get(at).shapes;
            for (int index = 0; index < shapes.size(); index++) {
                Shape shape = shapes.get(index);
                sums.merge(shape.kind, shape.requests * misses.get(at).get(index), Double::sum);
                weights.merge(shape.kind, shape.requests, Double::sum);
            }
        }
        sums.replaceAll((kind, sum) -> sum / weights.getOrDefault(kind, 1.0));
        return sums;
    }

    private static List<Double> misses(Stretch stretch, Map<String, Double> cv) {
        Percentiles percentiles = Percentiles.estimate(appliedTo(stretch.model, cv), stretch.solution);
        return stretch.shapes.stream()
                .map(shape -> Math.log(percentiles.percentile(shape.kind, shape.share)
                        / stretch.solution.responseTime(shape.kind)
                        / shape.ratio))
                .toList();
    }
}
