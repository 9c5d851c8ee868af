package headroom.solve.simulation;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whole populations, and the fraction of the time that the model spends at them. A population of 4.3 is 70% of the time
 * at 4 and 30% at 5, each class apart from the others; the periods of a history are strata too.
 *
 * @param populations by class; zero for an open one
 */
record Stratum(double weight, List<Long> populations) {
    private static final int MOST = 4096;

    static List<Stratum> of(Model model) {
        List<Period> periods = model.periods().isEmpty() ? List.of(new Period(1, Map.of())) : model.periods();
        double seconds = periods.stream().mapToDouble(Period::seconds).sum();
        var weights = new LinkedHashMap<List<Long>, Double>();
        for (Period period : periods) {
            List<Stratum> strata = List.of(new Stratum(period.seconds() / seconds, List.of()));
            for (CustomerClass customers : model.classes()) {
                double population = customers.intensity() instanceof Intensity.Closed closed
                        ? period.populations().getOrDefault(customers.name(), closed.population())
                        : 0;
                strata = strata.stream()
                        .flatMap(stratum -> stratum.split(population))
                        .toList();
                checkCount(strata.size());
            }
            strata.forEach(stratum -> weights.merge(stratum.populations, stratum.weight, Double::sum));
            checkCount(weights.size());
        }
        return weights.entrySet().stream()
                .map(entry -> new Stratum(entry.getValue(), entry.getKey()))
                .toList();
    }

    private Stream<Stratum> split(double population) {
        long below = (long) population;
        double fraction = population - (double) below;
        return Stream.of(with(below, 1 - fraction), with(below + 1, fraction)).filter(part -> part.weight > 0);
    }

    private Stratum with(long population, double chance) {
        var longer = new ArrayList<>(populations);
        longer.add(population);
        return new Stratum(weight * chance, longer);
    }

    private static void checkCount(int count) {
        if (count > MOST) {
            throw new ModelException("the model is too large to simulate: its periods and fractional populations make"
                    + " over " + MOST + " combinations. Round the populations, or use the method auto.");
        }
    }
}
