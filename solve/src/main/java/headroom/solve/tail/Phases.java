package headroom.solve.tail;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.Interpolation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * The populations that a model spends its time at. A mean can be taken over periods, but a tail comes from the busiest
 * of them, so each is solved again. A small fractional population is two periods as well.
 */
final class Phases {
    private static final int MOST = 24;

    /** From here on, one customer more or less changes too little to be worth a phase. */
    private static final double MANY_CUSTOMERS = 4;

    private static final int MOST_FROM_FRACTIONS = 8;

    /** Only the phases' shapes and their sizes against each other are used. */
    private static final Solver QUICK = Solvers.of(SolveOptions.defaults().withSeconds(0.002));

    record Phase(double weight, Model model, Solution solution) {}

    private Phases() {}

    static List<Phase> of(Model model, Solution solution) {
        List<Period> periods = pooled(HistoryReduction.distinctPeriods(model));
        for (String name : periods.get(0).populations().keySet()) {
            List<Period> split = periods.stream()
                    .flatMap(period -> period.populations().getOrDefault(name, 0.0) < MANY_CUSTOMERS
                            ? Interpolation.split(period, name).stream()
                            : List.of(period).stream())
                    .toList();
            periods = split.size() <= MOST_FROM_FRACTIONS ? split : periods;
        }
        if (periods.size() == 1) {
            return List.of(new Phase(1, HistoryReduction.during(periods.get(0), model), solution));
        }
        return periods.stream()
                .map(period -> {
                    Model during = HistoryReduction.during(period, model);
                    return new Phase(period.seconds(), during, QUICK.solve(during));
                })
                .toList();
    }

    /** Joins the two most alike, in order of their customers, until few enough are left. */
    private static List<Period> pooled(List<Period> periods) {
        var left = new ArrayList<>(periods);
        left.sort(Comparator.comparingDouble(Phases::customers));
        while (left.size() > MOST) {
            // A long history is halved outright, since finding each best pair would take quadratic time.
            if (left.size() > 20 * MOST) {
                var halved = new ArrayList<Period>();
                for (int i = 0; i < left.size(); i += 2) {
                    halved.add(i + 1 < left.size() ? joined(left.get(i), left.get(i + 1)) : left.get(i));
                }
                left = halved;
                continue;
            }
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i + 1 < left.size(); i++) {
                double loss = loss(left.get(i), left.get(i + 1));
                if (loss < least) {
                    least = loss;
                    best = i;
                }
            }
            left.set(best, joined(left.get(best), left.remove(best + 1)));
        }
        return left;
    }

    private static double customers(Period period) {
        return period.populations().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** Ward's criterion: the variance of the populations that joining them hides. */
    private static double loss(Period one, Period other) {
        double squares = 0;
        for (var population : one.populations().entrySet()) {
            squares += Math.pow(population.getValue() - other.populations().getOrDefault(population.getKey(), 0.0), 2);
        }
        return squares * one.seconds() * other.seconds() / (one.seconds() + other.seconds());
    }

    private static Period joined(Period one, Period other) {
        double seconds = one.seconds() + other.seconds();
        var populations = new LinkedHashMap<>(one.populations());
        populations.replaceAll((name, population) ->
                population + (other.populations().getOrDefault(name, 0.0) - population) * other.seconds() / seconds);
        return new Period(seconds, populations);
    }
}
