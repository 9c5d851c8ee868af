package headroom.solve.tail;

import headroom.solve.LoadDistribution;
import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/**
 * The load of an open separable model. Its centers' queues are independent, and each customer in one belongs to a class
 * with the chance of that class's share of the queue.
 */
final class OpenLoads {
    private static final double SECONDS_PER_TERM = 1e-9;

    private OpenLoads() {}

    static Optional<LoadDistribution> of(Model model, double seconds) {
        Solution solution =
                Solvers.of(SolveOptions.defaults().withDistributions(true)).solve(model);
        var lengths = solution.centers().values().stream()
                .mapToInt(center -> center.distribution().size())
                .summaryStatistics();
        double cost = SECONDS_PER_TERM * (model.classes().size() + 1) * lengths.getSum() * 2.0 * lengths.getMax();
        if (lengths.getMin() == 0 || cost > seconds) {
            return Optional.empty();
        }
        List<String> names = model.classes().stream().map(CustomerClass::name).toList();
        var classes = new LinkedHashMap<String, List<Double>>();
        names.forEach(name -> classes.put(name, load(solution, List.of(name))));
        var method = new Method("exact", true, "the sum of the centers' queues", cost, List.of());
        return Optional.of(new LoadDistribution(method, load(solution, names), classes));
    }

    private static List<Double> load(Solution solution, List<String> names) {
        double[] sum = {1};
        for (CenterResult center : solution.centers().values()) {
            double queue = center.classes().entrySet().stream()
                    .filter(share -> names.contains(share.getKey()))
                    .mapToDouble(share -> share.getValue().queue())
                    .sum();
            if (queue > 0) {
                double[] own = thinned(center.distribution(), Math.min(1, queue / center.queue()));
                sum = Loads.withoutTail(MathArrays.convolve(sum, Loads.withoutTail(own)));
            }
        }
        return Loads.listed(sum);
    }

    /** Keeps each customer with the given chance: Horner's rule for the generating function at 1 - kept + kept z. */
    private static double[] thinned(List<Double> chances, double kept) {
        var thinned = new double[chances.size()];
        for (int n = chances.size() - 1; n >= 0; n--) {
            for (int i = chances.size() - 1 - n; i > 0; i--) {
                double chance = (1 - kept) * thinned[i] + kept * thinned[i - 1];
                thinned[i] = chance < Double.MIN_NORMAL ? 0 : chance;
            }
            thinned[0] = (1 - kept) * thinned[0] + chances.get(n);
        }
        return thinned;
    }
}
