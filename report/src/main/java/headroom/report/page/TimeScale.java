package headroom.report.page;

import headroom.report.exhibit.Axis;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An axis of time, with ticks where the zone's clock and calendar are round. */
final class TimeScale implements Scale {
    private static final int MOST_STEPS = 7;
    private static final double DAY = 86_400;

    private record Step(int count, ChronoUnit unit, String pattern) {
        double seconds() {
            return (double) count * unit.getDuration().toSeconds();
        }
    }

    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.MINUTES, "HH:mm", 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, "HH:mm", 1, 2, 3, 6, 12),
                    steps(ChronoUnit.DAYS, "d MMM", 1, 2, 7, 14),
                    steps(ChronoUnit.MONTHS, "MMM ''yy", 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, "uuuu", 1, 2, 5, 10, 100, 1000))
            .flatMap(steps -> steps)
            .toList();

    private final Axis.Time axis;
    private final double from;
    private final double to;
    private final DateTimeFormatter full;

    TimeScale(Axis.Time axis, double first, double last) {
        this.axis = axis;
        double margin = last - first < 1 ? 60 : 0;
        from = first - margin;
        to = last + margin;
        full = pattern(to - from > 2 * DAY ? "EEE d MMM uuuu HH:mm" : "d MMM HH:mm:ss");
    }

    private static Stream<Step> steps(ChronoUnit unit, String pattern, int... counts) {
        return IntStream.of(counts).mapToObj(count -> new Step(count, unit, pattern));
    }

    @Override
    public double share(double value) {
        return (value - from) / (to - from);
    }

    @Override
    public List<Tick> ticks() {
        Step step = STEPS.stream()
                .filter(one -> one.seconds() * MOST_STEPS >= to - from)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
        LocalDateTime midnight = at(from).toLocalDate().atStartOfDay();
        LocalDateTime origin = step.seconds() > 20 * DAY ? midnight.withDayOfYear(1) : midnight;
        long passed = step.unit().between(origin, at(from).toLocalDateTime()) / step.count();
        return Stream.iterate(passed, count -> count + 1)
                .map(count -> origin.plus(count * step.count(), step.unit()).atZone(axis.zone()))
                .takeWhile(time -> time.toEpochSecond() <= to)
                .filter(time -> time.toEpochSecond() >= from)
                .distinct()
                .map(time -> new Tick((double) time.toEpochSecond(), label(time, step)))
                .toList();
    }

    private static String label(ZonedDateTime time, Step step) {
        boolean newDay = step.seconds() < DAY && time.toLocalTime().toSecondOfDay() == 0;
        return pattern(newDay ? "d MMM" : step.pattern()).format(time);
    }

    @Override
    public String title() {
        DateTimeFormatter day = pattern("d MMM uuuu");
        String first = day.format(at(from));
        String last = day.format(at(to));
        String zone = axis.zone().getId().equals("Z") ? "UTC" : axis.zone().getId();
        return axis.label() + " (" + (first.equals(last) ? first : first + " to " + last) + ", " + zone + ")";
    }

    @Override
    public String write(double value) {
        return Double.isFinite(value) ? full.format(at(value)) : "never";
    }

    private ZonedDateTime at(double seconds) {
        return Instant.ofEpochSecond(Math.round(seconds)).atZone(axis.zone());
    }

    private static DateTimeFormatter pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }
}
