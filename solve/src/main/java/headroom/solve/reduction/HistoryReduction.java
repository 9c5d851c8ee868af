package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** An MPL history is evaluated period by period, and the results are mixed (Lazowska et al. 1984, section 9.2). */
public record HistoryReduction(Solver inner) implements Solver {
    @Override
    public Solution solve(Model model) {
        if (model.periods().isEmpty()) {
            return inner.solve(model);
        }
        var mixture = new Mixture(model.domains());
        for (Period period : distinctPeriods(model)) {
            mixture.add(period.seconds(), inner.solve(during(period, model)));
        }
        return mixture.solution();
    }

    /**
     * One period for each population vector that lasts any time, with the populations of all closed classes. A model
     * with no history has one.
     */
    public static List<Period> distinctPeriods(Model model) {
        var usual = new LinkedHashMap<String, Double>();
        for (CustomerClass customers : model.classes()) {
            if (customers.intensity() instanceof Intensity.Closed closed) {
                usual.put(customers.name(), closed.population());
            }
        }
        if (model.periods().isEmpty()) {
            return List.of(new Period(1, usual));
        }
        var periods = new ArrayList<Period>();
        for (Period period : model.periods()) {
            var populations = new LinkedHashMap<>(usual);
            populations.putAll(period.populations());
            periods.add(new Period(period.seconds(), populations));
        }
        return merged(periods);
    }

    /** Joins periods with equal populations. All must list the same classes in the same order. */
    static List<Period> merged(List<Period> periods) {
        var distinct = new LinkedHashMap<List<Double>, Period>();
        for (Period period : periods) {
            if (period.seconds() > 0) {
                distinct.merge(
                        List.copyOf(period.populations().values()),
                        period,
                        (first, second) -> new Period(first.seconds() + second.seconds(), first.populations()));
            }
        }
        return List.copyOf(distinct.values());
    }

    /** The model with the populations of one period, and no history. */
    public static Model during(Period period, Model model) {
        var classes = new ArrayList<>(model.classes());
        classes.replaceAll(customers -> customers.intensity() instanceof Intensity.Closed closed
                ? customers.withIntensity(new Intensity.Closed(
                        period.populations().getOrDefault(customers.name(), closed.population()), closed.thinkTime()))
                : customers);
        return new Model(classes, model.centers(), List.of(), model.domains(), model.submodels(), model.spans());
    }
}
