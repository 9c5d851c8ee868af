package headroom.solve.mva;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Open, closed and mixed separable models (Lazowska et al. 1984, Algorithms 7.1 and 7.4): open work is concealed in the
 * stations, a method solves the closed rest, and every other customer finds that rest as an outsider does.
 */
final class SeparableSolver {
    private final Model model;
    private final Decomposition parts;
    private final ClosedMethod closedMethod;
    private final Cost cost;

    /** Present if they are wanted, and both the method and their cost allow them. */
    private final Optional<Distributions> distributions;

    SeparableSolver(Model model, Decomposition parts, ClosedMethod closedMethod, boolean withDistributions) {
        this.model = model;
        this.parts = parts;
        this.closedMethod = closedMethod;
        cost = closedMethod.cost(parts.network);
        distributions = withDistributions
                        && (closedMethod.isExact() || parts.network.chains().isEmpty())
                ? Optional.of(new Distributions(parts))
                        .filter(wanted -> wanted.cost().fits(Cost.LONGEST_SECONDS))
                : Optional.empty();
    }

    /** Infinite if the method would not fit in memory. */
    double seconds() {
        return cost.secondsIfItFits()
                + parts.resultSeconds()
                + distributions.map(wanted -> wanted.cost().seconds()).orElse(0.0);
    }

    Solution solve() {
        cost.require(closedMethod.name());
        Stretches stretches = closedMethod.solve(parts.network);
        int classCount = model.classes().size();
        double[][] residences = new double[classCount][];
        double[] throughputs = new double[classCount];
        var classes = new LinkedHashMap<String, ClassResult>();
        for (int c = 0; c < classCount; c++) {
            residences[c] = parts.residences(c, stretches);
            double response = 0;
            for (double residence : residences[c]) {
                response += residence;
            }
            CustomerClass solved = model.classes().get(c);
            throughputs[c] = throughput(solved.intensity(), response);
            classes.put(solved.name(), new ClassResult(throughputs[c], response));
        }

        List<List<Double>> chances = distributions
                .map(Distributions::solve)
                .orElseGet(() -> Collections.nCopies(parts.stations.length, List.of()));
        var centers = new LinkedHashMap<String, CenterResult>();
        for (int k = 0; k < model.centers().size(); k++) {
            Center center = model.centers().get(k);
            double capacity = parts.stations[k].speeds.highest();
            var shares = new LinkedHashMap<String, Share>();
            double utilization = 0;
            double queue = 0;
            for (int c = 0; c < classCount; c++) {
                double busy = Math.min(1, throughputs[c] * parts.demands[c][k] / capacity);
                var share = new Share(busy, throughputs[c] * residences[c][k], residences[c][k]);
                shares.put(model.classes().get(c).name(), share);
                utilization += share.utilization();
                queue += share.queue();
            }
            // Rounding alone can lift a full center above one.
            centers.put(center.name(), new CenterResult(Math.min(1, utilization), queue, shares, chances.get(k)));
        }
        return new Solution(method(), classes, centers, Optional.empty(), stretches.warnings);
    }

    private Method method() {
        Network network = parts.network;
        boolean interpolated = closedMethod.isExact() && !network.hasWholePopulations();
        int chains = network.chains().size();
        int stations = network.stations().size();
        String detail = chains == 0
                ? "open classes only"
                : chains
                        + (chains == 1 ? " closed class at " : " closed classes at ")
                        + stations
                        + (stations == 1 ? " queueing center" : " queueing centers");
        return new Method(
                interpolated ? closedMethod.name() + "-interpolated" : closedMethod.name(),
                closedMethod.isExact() && !interpolated,
                detail,
                seconds(),
                List.of());
    }

    private static double throughput(Intensity intensity, double response) {
        if (intensity instanceof Intensity.Closed closed) {
            return closed.population() == 0 ? 0 : closed.population() / (closed.thinkTime() + response);
        }
        return ((Intensity.Open) intensity).arrivalRate();
    }
}
