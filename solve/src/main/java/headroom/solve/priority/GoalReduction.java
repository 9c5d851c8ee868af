package headroom.solve.priority;

import static headroom.solve.model.Names.quoted;

import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Preference.Priority;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Starts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Goal-oriented scheduling (Lazowska et al. 1984, section 11.4.2). A class that misses its throughput goal at its own
 * rank has a share of its visits served first: the share at which it just meets the goal. The book makes it an open
 * class, by which the least shortfall would cost the others as much as if all its work went first.
 */
public record GoalReduction(PriorityReduction inner, Starts starts) implements Solver {
    private static final double MET = 0.995;

    /** Keeps the steps of a class that starts from nothing from being nothing too. */
    private static final double LEAST_GAIN = 0.05;

    @Override
    public Solution solve(Model model) {
        Solution plain = inner.solve(model);
        Map<String, Double> goals = goals(model);
        if (goals.entrySet().stream().allMatch(goal -> plain.throughput(goal.getKey()) >= goal.getValue())) {
            return plain;
        }
        List<String> names = List.copyOf(goals.keySet());
        double[] rates = goals.values().stream().mapToDouble(rate -> rate).toArray();
        double[] start = starts.last(rates.length).orElse(new double[rates.length]);
        Solution solved = Iteration.ofFractions(Reduction.PRIORITY)
                .settle("with visits raised to meet goals", start, shares -> {
                    starts.keep(shares);
                    var raised = new HashMap<String, Double>();
                    for (int g = 0; g < rates.length; g++) {
                        raised.put(names.get(g), shares[g]);
                    }
                    Solution round = inner.solve(model, raised);
                    double[] revised = new double[rates.length];
                    // A class's cycle time is close to linear in the share.
                    Arrays.setAll(revised, g -> {
                        double gain = Math.max(LEAST_GAIN, Math.min(1, plain.throughput(names.get(g)) / rates[g]));
                        return shares[g] + Math.min(0.5, gain * (rates[g] / round.throughput(names.get(g)) - 1));
                    });
                    return new Iteration.Round(round, revised);
                });
        for (int g = 0; g < rates.length; g++) {
            if (solved.throughput(names.get(g)) < MET * rates[g]) {
                solved = Iteration.warned(
                        solved,
                        new Warning(
                                "goal-missed",
                                quoted(names.get(g)) + " misses its throughput goal even with the highest priority."
                                        + " The results are for that priority."));
            }
        }
        return solved;
    }

    /** By closed class that has customers, the highest of its goals. */
    private static Map<String, Double> goals(Model model) {
        var goals = new LinkedHashMap<String, Double>();
        for (Center center : model.centers()) {
            if (center.preference() instanceof Priority priority) {
                for (CustomerClass one : model.classes()) {
                    double rate = priority.goals().getOrDefault(one.name(), 0.0);
                    if (rate > 0 && one.intensity() instanceof Intensity.Closed closed && closed.population() > 0) {
                        goals.merge(one.name(), rate, Math::max);
                    }
                }
            }
        }
        return goals;
    }
}
