package headroom.parameterize.trend;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Load as a level for each weekday times one curve of growth, fitted in logarithms. As each weekday has its own level, the
 * slope rests only on comparing like weekdays, wherever in the week the measurements begin and end.
 *
 * @param slope the relative growth a day, at {@code middle}
 * @param levels the logarithm of each weekday's load at {@code middle}
 */
record Curve(boolean linear, double middle, double slope, Map<DayOfWeek, Double> levels) {
    /** A falling line stops at this share of its level. */
    private static final double LEAST = 1e-6;

    private static final double STEEPEST = 0.5;

    /** The least-squares curve. */
    static Curve fit(boolean linear, List<Peak> peaks) {
        double middle = peaks.stream().mapToDouble(Peak::day).average().orElseThrow();
        var flat = new Curve(linear, middle, 0, Map.of());
        double slope = new BrentOptimizer(1e-9, 1e-11)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(
                                one -> flat.through(peaks, one).squares(peaks)),
                        GoalType.MINIMIZE,
                        // A line must stay above zero where there was load.
                        linear
                                ? new SearchInterval(
                                        -1 / (peaks.get(peaks.size() - 1).day() - middle),
                                        1 / (middle - peaks.get(0).day()),
                                        0)
                                : new SearchInterval(-STEEPEST, STEEPEST, 0))
                .getPoint();
        return flat.through(peaks, slope);
    }

    /** The curve of this shape with another slope, and the levels that fit it best. */
    Curve through(List<Peak> peaks, double other) {
        var sloped = new Curve(linear, middle, other, Map.of());
        return new Curve(
                linear,
                middle,
                other,
                peaks.stream()
                        .collect(Collectors.groupingBy(
                                Peak::weekday,
                                Collectors.averagingDouble(peak -> Math.log(peak.load()) - sloped.rise(peak.day())))));
    }

    /** The logarithm of the growth from the middle to a day. */
    double rise(double day) {
        return linear ? Math.log(Math.max(LEAST, 1 + slope * (day - middle))) : slope * (day - middle);
    }

    double logLoad(DayOfWeek weekday, double day) {
        return levels.getOrDefault(weekday, Double.NEGATIVE_INFINITY) + rise(day);
    }

    double residual(Peak peak) {
        return Math.log(peak.load()) - logLoad(peak.weekday(), peak.day());
    }

    double squares(List<Peak> peaks) {
        return peaks.stream().mapToDouble(peak -> Math.pow(residual(peak), 2)).sum();
    }

    /** The slope's standard error for each unit of independent noise. */
    double slopeError(List<Peak> peaks) {
        double information = 0;
        for (List<Peak> alike : Peak.byWeekday(peaks).values()) {
            double mean = alike.stream().mapToDouble(this::leverage).average().orElseThrow();
            information += alike.stream()
                    .mapToDouble(peak -> Math.pow(leverage(peak) - mean, 2))
                    .sum();
        }
        return 1 / Math.sqrt(information);
    }

    private double leverage(Peak peak) {
        return (peak.day() - middle) / (linear ? Math.exp(rise(peak.day())) : 1);
    }
}
