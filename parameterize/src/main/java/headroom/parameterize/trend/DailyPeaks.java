package headroom.parameterize.trend;

import headroom.ingest.Source;
import headroom.ingest.Span;
import headroom.parameterize.Baseline;
import headroom.parameterize.Intensities;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.model.Center;
import headroom.solve.model.Intensity;
import headroom.solve.model.Service;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Each day's peak period, by the calendar of the measurements' zone. A day with no work has none.
 *
 * @param usual the time of day at the middle of the typical peak
 * @param partDays the days left out because the measurements miss the time of their peak
 */
public record DailyPeaks(NavigableMap<LocalDate, Window> peaks, LocalTime usual, List<LocalDate> partDays) {
    private static final double DAY = 86_400;

    /** The share of a period, or of a day's usual measurements, that counts as all of it. */
    private static final double MOST = 0.75;

    /** Two peaks whose middles lie over this many seconds apart are different times of day. */
    private static final double APART = 2 * 3600;

    /** So many centers, and as many classes, are tried for a peak of their own. */
    private static final int MOST_CANDIDATES = 8;

    /** A trend needs this many days that repeat a weekday, as two weeks of working days have. */
    private static final int FEWEST_REPEATS = 5;

    /**
     * The peaks at each time of day that has some. A center peaks when the classes bring it the most work. A class may have
     * a peak of its own, such as a nightly batch's, at which other limits break.
     */
    public static List<DailyPeaks> of(Baseline baseline, double seconds) {
        MeasuredSystem system = baseline.system();
        if (system.measurements().sources().stream().noneMatch(Source::dated)) {
            return List.of();
        }
        List<Work> kinds = system.kinds();
        Stream<ToDoubleFunction<Window>> centers = baseline.model().centers().stream()
                .filter(center -> center.service() instanceof Service.Queueing)
                .map(center -> workAt(center, kinds))
                .sorted(Comparator.comparingDouble(work -> -work.applyAsDouble(system.clock())))
                .limit(MOST_CANDIDATES);
        Stream<ToDoubleFunction<Window>> classes = system.classes().stream()
                .map(MeasuredClass::whole)
                .sorted(Comparator.comparingDouble(work -> -work.throughput(system.clock())))
                .limit(MOST_CANDIDATES)
                .map(work -> work::throughput);
        List<DailyPeaks> distinct = new ArrayList<>();
        Stream.concat(centers, classes)
                .flatMap(work -> of(system, seconds, work).stream())
                .forEachOrdered(daily -> {
                    if (distinct.stream().allMatch(other -> apart(daily.usual, other.usual) > APART)) {
                        distinct.add(daily);
                    }
                });
        return distinct;
    }

    /** The utilization that the classes' requests cause, which a backup or a faulty reading does not move. */
    private static ToDoubleFunction<Window> workAt(Center center, List<Work> kinds) {
        int servers = ((Service.Queueing) center.service()).servers();
        return window -> kinds.stream()
                        .mapToDouble(kind ->
                                kind.throughput(window) * center.demands().getOrDefault(kind.name(), 0.0))
                        .sum()
                / servers;
    }

    /** The periods of so many seconds in which there was most of some work; empty if no day holds one. */
    private static Optional<DailyPeaks> of(MeasuredSystem system, double seconds, ToDoubleFunction<Window> work) {
        ZoneId zone = system.measurements().zone();
        Map<LocalDate, Window> days = system.clock().spans().stream()
                .collect(Collectors.groupingBy(
                        span -> middle(span, zone).toLocalDate(),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Window::new)));
        double typical = median(days.values().stream().map(Window::seconds).toList());
        double length = Math.min(seconds, typical);
        NavigableMap<LocalDate, Window> found = new TreeMap<>();
        days.forEach((day, window) -> busiest(window, length, work).ifPresent(peak -> found.put(day, peak)));

        List<LocalTime> times = days.entrySet().stream()
                .filter(day -> day.getValue().seconds() >= MOST * typical)
                .flatMap(day -> Optional.ofNullable(found.get(day.getKey())).stream())
                .map(peak -> middle(peak.extent(), zone).toLocalTime())
                .toList();
        return times.stream()
                .min(Comparator.comparingDouble(one ->
                        times.stream().mapToDouble(other -> apart(one, other)).sum()))
                .map(usual -> {
                    List<LocalDate> left = days.entrySet().stream()
                            .filter(day -> !covers(
                                    day.getValue(), day.getKey().atTime(usual).atZone(zone), length))
                            .map(Map.Entry::getKey)
                            .toList();
                    left.forEach(found::remove);
                    return new DailyPeaks(found, usual, left);
                })
                .filter(daily -> !daily.peaks.isEmpty());
    }

    public boolean enoughForTrend() {
        long weekdays =
                peaks.keySet().stream().map(LocalDate::getDayOfWeek).distinct().count();
        return peaks.size() - weekdays >= FEWEST_REPEATS;
    }

    /** The length of the typical peak, which is more than was asked for where the intervals are longer. */
    public double seconds() {
        return median(peaks.values().stream().map(Window::seconds).toList());
    }

    /** The class's population or arrival rate in each day's peak. */
    public NavigableMap<LocalDate, Double> loads(MeasuredClass measured) {
        NavigableMap<LocalDate, Double> loads = new TreeMap<>();
        peaks.forEach((day, peak) ->
                loads.put(day, amount(Intensities.offered(measured, peak).intensity())));
        return loads;
    }

    /** The class's median load over the last week of peaks. */
    public double typical(MeasuredClass measured) {
        return median(loads(measured).descendingMap().values().stream().limit(7).toList());
    }

    private static double amount(Intensity intensity) {
        return intensity instanceof Intensity.Closed closed
                ? closed.population()
                : ((Intensity.Open) intensity).arrivalRate();
    }

    private static Optional<Window> busiest(Window day, double length, ToDoubleFunction<Window> work) {
        List<Span> spans = day.spans();
        double[] amounts = day.intervals().stream()
                .mapToDouble(interval -> work.applyAsDouble(interval) * interval.seconds())
                .toArray();
        int bestFrom = 0;
        int bestTo = 0;
        double best = 0;
        double sum = 0;
        double covered = 0;
        int to = 0;
        for (int from = 0; from < spans.size(); from++) {
            // A monitor's intervals jitter, so one that all but completes the period does.
            for (; to < spans.size() && (to == from || covered < 0.99 * length); to++) {
                sum += amounts[to];
                covered += spans.get(to).seconds();
            }
            double extent = spans.get(to - 1).end() - spans.get(from).start();
            if (covered >= 0.99 * length && covered >= MOST * extent && sum / covered > best * (1 + 1e-9)) {
                best = sum / covered;
                bestFrom = from;
                bestTo = to;
            }
            sum -= amounts[from];
            covered -= spans.get(from).seconds();
        }
        return best > 0 ? Optional.of(new Window(spans.subList(bestFrom, bestTo))) : Optional.empty();
    }

    private static boolean covers(Window day, ZonedDateTime middle, double length) {
        double at = (double) middle.toEpochSecond();
        var period = new Span(at - length / 2, at + length / 2);
        double measured = day.spans().stream()
                .flatMap(span -> span.shared(period).stream())
                .mapToDouble(Span::seconds)
                .sum();
        return measured >= MOST * length;
    }

    private static ZonedDateTime middle(Span span, ZoneId zone) {
        return Instant.ofEpochSecond(Math.round(span.start() + span.seconds() / 2))
                .atZone(zone);
    }

    private static double apart(LocalTime one, LocalTime other) {
        double seconds = (double) Math.abs(ChronoUnit.SECONDS.between(one, other));
        return Math.min(seconds, DAY - seconds);
    }

    static double median(Collection<Double> values) {
        return new Median()
                .evaluate(values.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
