package headroom.solve.fcfs;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Exact mean value analysis with the residence time equation of Lazowska et al. (1984, sections 11.5 and 11.6), as it is
 * printed: for closed classes and single servers.
 *
 * @param otherwise solves the models in which no center needs the equation
 */
public record BookMva(Solver otherwise) implements Solver {
    private static final double MOST_FIGURES = 4e6;

    @Override
    public Solution solve(Model model) {
        if (FcfsReduction.lines(model).stream()
                .noneMatch(center -> center.serving().ownTimes())) {
            return otherwise.solve(model);
        }
        List<Intensity.Closed> chains = chains(model);
        List<Center> centers = model.centers();
        int[] strides = new int[chains.size() + 1];
        strides[0] = 1;
        for (int c = 0; c < chains.size(); c++) {
            strides[c + 1] = strides[c] * ((int) chains.get(c).population() + 1);
        }
        double[][] demands = new double[chains.size()][centers.size()];
        // The length of a visit, and how much longer than that the rest of one in service is.
        double[][] lengths = new double[chains.size()][centers.size()];
        double[][] excesses = new double[chains.size()][centers.size()];
        for (int k = 0; k < centers.size(); k++) {
            Center center = centers.get(k);
            for (int c = 0; c < chains.size(); c++) {
                String name = model.classes().get(c).name();
                boolean own = center.serving().ownTimes();
                demands[c][k] = center.demand(name);
                lengths[c][k] = own ? center.serviceTimes().getOrDefault(name, 1.0) : 1;
                excesses[c][k] = own ? lengths[c][k] * (Math.pow(center.cv(name), 2) - 1) / 2 : 0;
            }
        }
        double[][] waits = new double[strides[chains.size()]][centers.size()];
        double[][] residences = new double[chains.size()][centers.size()];
        double[] throughputs = new double[chains.size()];
        for (int state = 0; state < waits.length; state++) {
            for (int c = 0; c < chains.size(); c++) {
                int population = state % strides[c + 1] / strides[c];
                double[] found = waits[population == 0 ? state : state - strides[c]];
                double cycle = chains.get(c).thinkTime();
                for (int k = 0; k < centers.size(); k++) {
                    boolean queues = !(centers.get(k).service() instanceof Service.Delay);
                    residences[c][k] = demands[c][k] * (1 + (queues ? found[k] / lengths[c][k] : 0));
                    cycle += residences[c][k];
                }
                throughputs[c] = population == 0 ? 0 : population / cycle;
                for (int k = 0; k < centers.size(); k++) {
                    waits[state][k] +=
                            throughputs[c] * (residences[c][k] * lengths[c][k] + demands[c][k] * excesses[c][k]);
                }
            }
        }
        return solution(model, throughputs, residences);
    }

    private static List<Intensity.Closed> chains(Model model) {
        double figures = model.centers().size();
        boolean fits = model.domains().isEmpty();
        for (CustomerClass one : model.classes()) {
            double population = one.intensity().amount();
            fits &= one.intensity() instanceof Intensity.Closed
                    && population >= 1
                    && population == Math.rint(population);
            figures *= population + 1;
        }
        for (Center center : model.centers()) {
            fits &= center.background() == 0
                    && (center.service() instanceof Service.Delay
                            || center.service().equals(new Service.Queueing(1)))
                    && center.withServing(center.serving().withOwnTimes(false)).isSeparable();
        }
        if (!fits || figures > MOST_FIGURES) {
            throw new ModelException("the book method takes service times by class only for closed classes with small,"
                    + " whole populations, at single servers, with no domain, priority or background load."
                    + " Use the method auto.");
        }
        return model.classes().stream()
                .map(one -> (Intensity.Closed) one.intensity())
                .toList();
    }

    private static Solution solution(Model model, double[] throughputs, double[][] residences) {
        var classes = new LinkedHashMap<String, ClassResult>();
        for (int c = 0; c < throughputs.length; c++) {
            double response = Arrays.stream(residences[c]).sum();
            classes.put(model.classes().get(c).name(), new ClassResult(throughputs[c], response));
        }
        var centers = new LinkedHashMap<String, CenterResult>();
        var warnings = new ArrayList<Warning>();
        for (int k = 0; k < model.centers().size(); k++) {
            Center center = model.centers().get(k);
            var shares = new LinkedHashMap<String, Share>();
            for (int c = 0; c < throughputs.length; c++) {
                String name = model.classes().get(c).name();
                double busy = center.service() instanceof Service.Delay ? 0 : throughputs[c] * center.demand(name);
                shares.put(name, new Share(busy, throughputs[c] * residences[c][k], residences[c][k]));
            }
            double utilization =
                    shares.values().stream().mapToDouble(Share::utilization).sum();
            if (utilization > 1.001) {
                warnings.add(new Warning(
                        "rough-waits",
                        "The book's equation gives " + Names.quoted(center.name())
                                + " more work than it can do, so throughputs are too high. Use the method auto."));
            }
            double queue = shares.values().stream().mapToDouble(Share::queue).sum();
            centers.put(center.name(), new CenterResult(Math.min(1, utilization), queue, shares));
        }
        var method = new Method("book", false, "mean value analysis with service times by class", 0, List.of());
        return new Solution(method, classes, centers, Optional.empty(), warnings);
    }
}
