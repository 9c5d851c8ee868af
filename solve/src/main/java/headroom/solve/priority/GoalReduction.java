package headroom.solve.priority;

import static headroom.solve.model.Names.quoted;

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
import headroom.solve.model.Preference.Priority;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Goal-oriented scheduling (Lazowska et al. 1984, section 11.4.2). A class that misses its throughput goal at its own
 * rank goes first, and is held back at the center for just so long that it meets the goal and no more. The book makes it
 * an open class, which would lose its population and let its work come in bursts that a few customers cannot make.
 */
public record GoalReduction(Solver inner) implements Solver {
    private static final double MET = 1 - 1e-6;

    private record Goal(Center center, String className, Intensity.Closed closed, double rate) {
        /** The time from one completion of a customer to its next. */
        double cycle() {
            return closed.population() / rate;
        }
    }

    @Override
    public Solution solve(Model model) {
        Solution solved = inner.solve(model);
        var raised = new ArrayList<Goal>();
        List<Goal> goals = goals(model);
        // Raising one class may make another miss its goal.
        for (List<Goal> missed = missed(goals, solved); !raised.containsAll(missed); missed = missed(goals, solved)) {
            missed.stream().filter(goal -> !raised.contains(goal)).forEach(raised::add);
            solved = secured(model, raised);
        }
        for (Goal goal : raised) {
            if (solved.throughput(goal.className) < 0.995 * goal.rate) {
                solved = Iteration.warned(
                        solved,
                        new Warning(
                                "goal-missed",
                                quoted(goal.className)
                                        + " misses its throughput goal even with the highest priority at "
                                        + quoted(goal.center.name()) + ". The results are for that priority."));
            }
        }
        return solved;
    }

    private static List<Goal> goals(Model model) {
        var goals = new ArrayList<Goal>();
        for (Center center : model.centers()) {
            if (center.preference() instanceof Priority priority) {
                for (CustomerClass one : model.classes()) {
                    double rate = priority.goals().getOrDefault(one.name(), 0.0);
                    if (rate > 0
                            && center.demand(one.name()) > 0
                            && one.intensity() instanceof Intensity.Closed closed
                            && closed.population() > 0) {
                        goals.add(new Goal(center, one.name(), closed, rate));
                    }
                }
            }
        }
        return goals;
    }

    private static List<Goal> missed(List<Goal> goals, Solution solved) {
        return goals.stream()
                .filter(goal -> solved.throughput(goal.className) < MET * goal.rate)
                .toList();
    }

    /** The estimates are the shares of their cycles for which the classes are held back. */
    private Solution secured(Model model, List<Goal> raised) {
        List<String> names =
                raised.stream().map(goal -> quoted(goal.className)).distinct().toList();
        return Iteration.ofFractions(Reduction.PRIORITY)
                .settle(String.join(", ", names) + " raised to meet a goal", new double[raised.size()], held -> {
                    Solution solved = heldBack(model, raised, held);
                    double[] revised = new double[held.length];
                    for (int g = 0; g < held.length; g++) {
                        Goal goal = raised.get(g);
                        revised[g] = held[g] + 1 - goal.rate / solved.throughput(goal.className);
                    }
                    return new Iteration.Round(solved, revised);
                });
    }

    private Solution heldBack(Model model, List<Goal> raised, double[] held) {
        var classes = new ArrayList<>(model.classes());
        for (int g = 0; g < held.length; g++) {
            String name = raised.get(g).className;
            double seconds = held[g] * raised.get(g).cycle();
            classes.replaceAll(one -> one.name().equals(name) && one.intensity() instanceof Intensity.Closed closed
                    ? one.withIntensity(new Intensity.Closed(closed.population(), closed.thinkTime() + seconds))
                    : one);
        }
        Solution solved = inner.solve(model.withClasses(classes)
                .withCenters(model.centers().stream()
                        .map(center -> withFirst(center, raised))
                        .toList()));
        for (int g = 0; g < held.length; g++) {
            solved = withWait(solved, raised.get(g), held[g] * raised.get(g).cycle());
        }
        return solved;
    }

    private static Center withFirst(Center center, List<Goal> raised) {
        List<String> first = raised.stream()
                .filter(goal -> goal.center.name().equals(center.name()))
                .map(Goal::className)
                .toList();
        if (!(center.preference() instanceof Priority priority)) {
            return center;
        }
        var ranks = new ArrayList<>(List.of(first));
        priority.ranks()
                .forEach(rank -> ranks.add(
                        rank.stream().filter(name -> !first.contains(name)).toList()));
        return center.withPreference(priority.withRanks(ranks));
    }

    /** What was solved as think time is spent waiting at the center. */
    private static Solution withWait(Solution solved, Goal goal, double seconds) {
        double throughput = solved.throughput(goal.className);
        var classes = new LinkedHashMap<>(solved.classes());
        classes.put(goal.className, new ClassResult(throughput, solved.responseTime(goal.className) + seconds));
        CenterResult center = Results.center(solved, goal.center.name());
        Share share = Results.share(center, goal.className);
        double waiting = throughput * seconds;
        var shares = new LinkedHashMap<>(center.classes());
        shares.put(
                goal.className, new Share(share.utilization(), share.queue() + waiting, share.residence() + seconds));
        var centers = new LinkedHashMap<>(solved.centers());
        centers.put(goal.center.name(), new CenterResult(center.utilization(), center.queue() + waiting, shares));
        return Results.replaced(solved, classes, centers, solved.domains());
    }
}
