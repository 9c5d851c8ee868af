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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Open, closed and mixed separable models (Lazowska et al. 1984, Algorithms 7.1 and 7.4): open work is concealed in the
 * stations, a method solves the closed rest, and every other customer finds that rest as an outsider does.
 */
record SeparableSolver(ClosedMethod closedMethod) {
    Solution solve(Decomposition parts) {
        Model model = parts.model;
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
            centers.put(center.name(), new CenterResult(Math.min(1, utilization), queue, shares));
        }
        return new Solution(method(parts), classes, centers, Optional.empty(), stretches.warnings);
    }

    private Method method(Decomposition parts) {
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
                closedMethod.cost(network).seconds() + parts.resultSeconds(),
                List.of());
    }

    private static double throughput(Intensity intensity, double response) {
        if (intensity instanceof Intensity.Closed closed) {
            return closed.population() == 0 ? 0 : closed.population() / (closed.thinkTime() + response);
        }
        return ((Intensity.Open) intensity).arrivalRate();
    }
}
