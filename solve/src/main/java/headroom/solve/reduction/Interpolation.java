package headroom.solve.reduction;

import headroom.solve.model.Model;
import headroom.solve.model.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Fractional populations as periods at whole ones. A population of 4.3 is a history that spends 70% of its
 * time at 4 and 30% at 5 (Lazowska et al. 1984, section 6.2), each class apart from the others.
 */
public final class Interpolation {
    /** Each fractional class doubles a period, and beyond this many even listing them is slow. */
    private static final int MOST_PERIODS = 200_000;

    private Interpolation() {}

    /** The distinct whole populations at which the model would be solved; empty if they are too many to list. */
    public static Optional<List<Period>> wholePeriods(Model model) {
        List<Period> periods = HistoryReduction.distinctPeriods(model);
        return countNeighbours(periods) > MOST_PERIODS ? Optional.empty() : Optional.of(neighbours(periods));
    }

    /** The period itself if the class's population is whole; otherwise its parts at the two neighbouring ones. */
    public static List<Period> split(Period period, String className) {
        double population = period.populations().getOrDefault(className, 0.0);
        double below = Math.floor(population);
        if (population == below) {
            return List.of(period);
        }
        return List.of(
                part(period, below + 1 - population, className, below),
                part(period, population - below, className, below + 1));
    }

    private static Period part(Period period, double fraction, String className, double population) {
        var populations = new LinkedHashMap<>(period.populations());
        populations.put(className, population);
        return new Period(period.seconds() * fraction, populations);
    }

    private static List<Period> neighbours(List<Period> periods) {
        List<Period> whole = periods;
        for (String className : periods.get(0).populations().keySet()) {
            var parts = new ArrayList<Period>();
            for (Period period : whole) {
                parts.addAll(split(period, className));
            }
            whole = parts;
        }
        return HistoryReduction.merged(whole);
    }

    private static double countNeighbours(List<Period> periods) {
        double count = 0;
        for (Period period : periods) {
            double corners = 1;
            for (double population : period.populations().values()) {
                corners *= population == Math.floor(population) ? 1 : 2;
            }
            count += corners;
        }
        return count;
    }
}
