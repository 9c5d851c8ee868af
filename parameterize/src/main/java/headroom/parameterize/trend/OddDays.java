package headroom.parameterize.trend;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Tells holidays, sales and monitors' faults from the ordinary days that a trend is fitted to. */
final class OddDays {
    private static final double DEVIATIONS = 3.5;

    /** Days never count as more alike than this, so that rounding sets none aside. */
    private static final double LEAST_SCATTER = 0.02;

    /** The median absolute difference of two normal values, in standard deviations. */
    private static final double MEDIAN_STEP = 0.954;

    private static final int REFITS = 3;

    private OddDays() {}

    /** The ordinary days, which hold at least one of each weekday. Some weekday must come twice. */
    static List<Peak> without(List<Peak> peaks) {
        List<Peak> ordinary = near(new Curve(false, peaks.get(0).day(), senSlope(peaks), Map.of()), peaks);
        for (int round = 0; round < REFITS && Peak.byWeekday(ordinary).size() < ordinary.size(); round++) {
            Curve line = Curve.fit(true, ordinary);
            Curve compound = Curve.fit(false, ordinary);
            ordinary = near(line.squares(ordinary) < compound.squares(ordinary) ? line : compound, peaks);
        }
        return ordinary;
    }

    /** The median slope between like weekdays: the seasonal form of the Theil-Sen estimator. */
    private static double senSlope(List<Peak> peaks) {
        List<Double> slopes = new ArrayList<>();
        for (List<Peak> alike : Peak.byWeekday(peaks).values()) {
            for (int later = 1; later < alike.size(); later++) {
                Peak last = alike.get(later);
                alike.subList(0, later)
                        .forEach(
                                first -> slopes.add(Math.log(last.load() / first.load()) / (last.day() - first.day())));
            }
        }
        return DailyPeaks.median(slopes);
    }

    /** The days near their weekday's median, once the curve's growth is taken out. */
    private static List<Peak> near(Curve curve, List<Peak> peaks) {
        double overall =
                DailyPeaks.median(peaks.stream().map(peak -> level(curve, peak)).toList());
        Map<DayOfWeek, Double> medians = new EnumMap<>(DayOfWeek.class);
        List<Double> steps = new ArrayList<>();
        Peak.byWeekday(peaks).forEach((weekday, alike) -> {
            List<Double> levels = alike.stream().map(peak -> level(curve, peak)).toList();
            for (int i = 1; i < levels.size(); i++) {
                steps.add(Math.abs(levels.get(i) - levels.get(i - 1)));
            }
            // Of two middle values, such as a Monday and a holiday, the one more like the other days is the ordinary
            // one.
            levels.stream()
                    .sorted()
                    .skip((levels.size() - 1) / 2)
                    .limit(2 - levels.size() % 2)
                    .min(Comparator.comparingDouble(level -> Math.abs(level - overall)))
                    .ifPresent(median -> medians.put(weekday, median));
        });
        double reach = DEVIATIONS * Math.max(LEAST_SCATTER, DailyPeaks.median(steps) / MEDIAN_STEP);
        return peaks.stream()
                .filter(peak -> Math.abs(level(curve, peak) - medians.getOrDefault(peak.weekday(), overall)) <= reach)
                .toList();
    }

    private static double level(Curve curve, Peak peak) {
        return Math.log(peak.load()) - curve.rise(peak.day());
    }
}
