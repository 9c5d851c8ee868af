package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.trend.Chance;
import headroom.report.compare.Forecast;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each class's daily peaks and their trend, from the first measured day to a little past the forecast's date. */
final class Courses {
    private static final int MOST_WEEKS = 60;

    private Courses() {}

    static List<Forecast.Course> of(
            Forecast forecast, Outlook outlook, Optional<Baseline> baseline, List<Chance> chances) {
        int horizon = day(outlook, forecast.horizon());
        int latest = Stream.concat(forecast.date().stream(), forecast.range().flatMap(Forecast.Dates::high).stream())
                .mapToInt(date -> day(outlook, date))
                .max()
                .orElse(horizon);
        int last = Math.min(horizon, Math.max(28, latest + latest / 10));
        List<Forecast.Course> courses = new ArrayList<>();
        for (ClassOutlook one : outlook.classes()) {
            Map<LocalDate, Double> peaks = baseline.flatMap(
                            built -> built.system().customerClass(one.name()))
                    .flatMap(measured -> outlook.peaks().map(daily -> daily.loads(measured)))
                    .orElseGet(TreeMap::new);
            int first = peaks.keySet().stream()
                    .filter(any -> one.trend().isPresent())
                    .mapToInt(date -> day(outlook, date))
                    .min()
                    .orElse(0);
            boolean grows = one.trend().isPresent() || one.stated().isPresent();
            if (grows || !peaks.isEmpty()) {
                courses.add(new Forecast.Course(
                        one.name(),
                        new TreeMap<>(peaks),
                        grows ? weeks(one, level(one, outlook), first, last, chances) : List.of()));
            }
        }
        return courses;
    }

    private static List<Forecast.Week> weeks(
            ClassOutlook one, double level, int first, int last, List<Chance> chances) {
        IntToDoubleFunction central = one.factors(Optional.empty());
        List<IntToDoubleFunction> drawn =
                chances.stream().map(chance -> one.factors(Optional.of(chance))).toList();
        int stride = 7 * ((last - first) / (7 * MOST_WEEKS) + 1);
        int tail = (drawn.size() - 1) / 20;
        return IntStream.concat(
                        IntStream.iterate(first / stride * stride, day -> day < last, day -> day + stride),
                        IntStream.of(last))
                .mapToObj(day -> {
                    double[] loads = drawn.stream()
                            .mapToDouble(factors -> level * weeklyPeak(factors, day))
                            .sorted()
                            .toArray();
                    return new Forecast.Week(
                            one.from().plusDays(day),
                            level * weeklyPeak(central, day),
                            loads[tail],
                            loads[loads.length - 1 - tail]);
                })
                .toList();
    }

    private static double weeklyPeak(IntToDoubleFunction factors, int day) {
        return IntStream.rangeClosed(day - 6, day).mapToDouble(factors).max().orElseThrow();
    }

    /** The load that the factors are on: the trend's, or with no trend the model's. */
    private static double level(ClassOutlook one, Outlook outlook) {
        return one.trend().isPresent()
                ? one.today()
                : outlook.today().model().classes().stream()
                        .filter(own -> own.name().equals(one.name()))
                        .mapToDouble(own -> own.intensity().amount())
                        .sum();
    }

    private static int day(Outlook outlook, LocalDate date) {
        return (int) ChronoUnit.DAYS.between(outlook.from(), date);
    }
}
