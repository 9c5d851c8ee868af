package headroom.solve.mva;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.LinkedHashMap;
import java.util.Optional;

/**
 * Open, closed and mixed separable models (Lazowska et al. 1984, Algorithms 7.1 and 7.4): open work is concealed in the
 * stations, a method solves the closed rest, and every other customer finds that rest as an outsider does.
 *
 * <p>The reductions must have removed mixes, steal, background load, periods and saturation.
 */
public record SeparableSolver(ClosedMethod closedMethod) implements Solver {
    @Override
    public Solution solve(Model model) {
        var parts = new Decomposition(model);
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
            double perServer = center.service() instanceof Service.Queueing queueing ? 1.0 / queueing.servers() : 0;
            var shares = new LinkedHashMap<String, Share>();
            double utilization = 0;
            double queue = 0;
            for (int c = 0; c < classCount; c++) {
                double busy = Math.min(1, throughputs[c] * parts.demands[c][k] * perServer);
                var share = new Share(busy, throughputs[c] * residences[c][k], residences[c][k]);
                shares.put(model.classes().get(c).name(), share);
                utilization += share.utilization();
                queue += share.queue();
            }
            // Rounding alone can lift a full center above one.
            centers.put(center.name(), new CenterResult(Math.min(1, utilization), queue, shares));
        }
        return new Solution(closedMethod.method, classes, centers, Optional.empty(), stretches.warnings);
    }

    private static double throughput(Intensity intensity, double response) {
        if (intensity instanceof Intensity.Closed closed) {
            return closed.population() == 0 ? 0 : closed.population() / (closed.thinkTime() + response);
        }
        return ((Intensity.Open) intensity).arrivalRate();
    }
}
