package headroom.cycle.plan;

import headroom.parameterize.trend.Chance;
import headroom.parameterize.trend.Growth;
import headroom.parameterize.trend.Trend;
import headroom.report.compare.Forecast;
import headroom.report.compare.Range;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One class's peak load on the days to come, which are counted from {@code from}. Stated growth takes over from the measured
 * trend there, and keeps its weekly pattern.
 */
record ClassOutlook(String name, LocalDate from, Optional<Trend> trend, Optional<Growth> stated) {
    private static final Trend.Path LEVEL = (weekday, day) -> 1;

    /** The trend's highest load in the week up to {@code from}; 1 where there is no trend. */
    double today() {
        Trend.Path path = trend.map(Trend::central).orElse(LEVEL);
        return IntStream.rangeClosed(-6, 0)
                .mapToDouble(day -> path.load(weekday(day), (double) (from.toEpochDay() + day)))
                .max()
                .orElseThrow();
    }

    /** By day, the factor on today's load; in a draw if there is a chance. */
    IntToDoubleFunction factors(Optional<Chance> chance) {
        Trend.Path path = path(chance);
        double today = today();
        return day -> Math.min(LoadCurve.HEAVIEST, path.load(weekday(day), (double) (from.toEpochDay() + day)) / today);
    }

    int direction() {
        return stated.map(Growth::direction)
                .or(() -> trend.map(Trend::direction))
                .orElse(0);
    }

    boolean inDoubt() {
        return trend.isPresent()
                || stated.filter(rate -> rate.low() < rate.high()).isPresent();
    }

    Forecast.ClassGrowth growth(List<Chance> chances) {
        double[] drawn = chances.stream()
                .mapToDouble(chance -> monthly(path(Optional.of(chance))))
                .sorted()
                .toArray();
        int tail = (drawn.length - 1) / 20;
        return new Forecast.ClassGrowth(
                name,
                stated.isPresent()
                        ? Forecast.Source.STATED
                        : trend.isPresent() ? Forecast.Source.MEASURED : Forecast.Source.UNKNOWN,
                monthly(path(Optional.empty())),
                Optional.of(new Range(drawn[tail], drawn[drawn.length - 1 - tail]))
                        .filter(range -> range.high() - range.low() > 1e-9),
                stated.map(rate -> OptionalDouble.of(rate.linear() ? 1 : 0))
                        .or(() -> trend.map(fitted -> OptionalDouble.of(fitted.linear())))
                        .orElse(OptionalDouble.empty()),
                trend.stream().mapToDouble(Trend::scatter).findAny());
    }

    private double monthly(Trend.Path path) {
        double start = (double) from.toEpochDay();
        double before = 0;
        double after = 0;
        for (DayOfWeek weekday : DayOfWeek.values()) {
            before += path.load(weekday, start);
            after += path.load(weekday, start + Growth.MONTH);
        }
        return after / before - 1;
    }

    private Trend.Path path(Optional<Chance> chance) {
        Trend.Path measured = trend.map(fitted -> chance.map(fitted::draw).orElseGet(fitted::central))
                .orElse(LEVEL);
        if (stated.isEmpty()) {
            return measured;
        }
        Growth rate = stated.get();
        DoubleUnaryOperator after =
                elapsed -> chance.map(one -> rate.after(elapsed, one)).orElseGet(() -> rate.after(elapsed));
        double start = (double) from.toEpochDay();
        return (weekday, day) -> day <= start
                ? measured.load(weekday, day)
                : measured.load(weekday, start) * after.applyAsDouble(day - start);
    }

    private DayOfWeek weekday(int day) {
        return from.getDayOfWeek().plus(day);
    }
}
