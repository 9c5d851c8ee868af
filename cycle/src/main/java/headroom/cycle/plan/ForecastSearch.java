package headroom.cycle.plan;

import headroom.ingest.Source;
import headroom.parameterize.Baseline;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Extrapolation;
import headroom.parameterize.trend.Chance;
import headroom.parameterize.trend.DailyPeaks;
import headroom.parameterize.trend.Growth;
import headroom.report.compare.Capacity;
import headroom.report.compare.Forecast;
import headroom.report.compare.Forecast.Status;
import headroom.report.compare.Limit;
import headroom.solve.Solver;
import headroom.solve.Warning;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the day on which growing load first breaks a limit or, with none, saturates the system. */
public final class ForecastSearch {
    /** In days; no date further off is sought. */
    public static final int FURTHEST = 36_525;

    private static final List<Chance> CHANCES =
            IntStream.range(0, 320).mapToObj(Chance::new).toList();
    private static final int OUTLINE_STEPS = 4;

    /**
     * What is asked.
     *
     * @param from the day on which stated growth starts, where the measurements have no dates
     * @param horizon in days
     * @param peakSeconds the length of a day's peak period
     */
    public record Terms(List<Limit> limits, List<Growth> growth, LocalDate from, int horizon, double peakSeconds) {}

    private final Draft start;
    private final Optional<Baseline> baseline;
    private final Terms terms;
    private final Outlook outlook;
    private final Days central;

    /** Of the times of day that have a peak, the search follows the one that breaks a limit first. */
    public ForecastSearch(Draft start, List<Change> changes, Optional<Baseline> baseline, Terms terms) {
        this.start = start;
        this.baseline = baseline;
        this.terms = terms;
        LocalDate from = baseline.flatMap(ForecastSearch::lastDay).orElse(terms.from());
        List<DailyPeaks> peaks = baseline.map(measured -> DailyPeaks.of(measured, terms.peakSeconds()))
                .orElse(List.of());
        List<Outlook> outlooks = peaks.stream()
                .filter(DailyPeaks::enoughForTrend)
                .map(daily -> Outlook.of(start, baseline, Optional.of(daily), changes, terms.growth(), from))
                .toList();
        this.outlook = outlooks.stream()
                .min(Comparator.comparingDouble(this::lateness))
                .orElseGet(
                        () -> Outlook.of(start, baseline, peaks.stream().findFirst(), changes, terms.growth(), from));
        this.central = sharpened(days(outlook, CapacitySearch.SOLVER), terms.horizon());
    }

    /** The last measured day, where the measurements have dates. */
    public static Optional<LocalDate> lastDay(Baseline baseline) {
        var measurements = baseline.system().measurements();
        long end = (long) baseline.system().clock().extent().end();
        return Optional.of(LocalDate.ofInstant(Instant.ofEpochSecond(end - 1), measurements.zone()))
                .filter(any -> measurements.sources().stream().anyMatch(Source::dated));
    }

    public Forecast run() {
        int today = central.hardest(0);
        Forecast.Day now = central.on(today);
        OptionalInt broken = Days.firstBroken(List.of(central), 0, 0, FURTHEST);
        Status status = status(broken);
        int end = Math.min(terms.horizon(), broken.orElse(FURTHEST));
        int shown =
                switch (status) {
                    case BREAKS -> central.hardest(end);
                    case BEYOND_HORIZON ->
                        central.stressOn(central.hardest(end)) > central.stressOn(today) ? central.hardest(end) : today;
                    default -> today;
                };
        boolean ranged = status != Status.ALREADY_BROKEN && status != Status.TOO_LITTLE_DATA;
        return new Forecast(
                status,
                outlook.from(),
                outlook.from().plusDays(terms.horizon()),
                switch (status) {
                    case BREAKS, BEYOND_HORIZON -> date(broken);
                    case ALREADY_BROKEN -> date(brokenSince());
                    default -> Optional.empty();
                },
                ranged ? range(shown, broken) : Optional.empty(),
                now,
                central.on(shown),
                new CapacitySearch(
                                outlook.today(),
                                outlook.to(central.loads().apply(today)),
                                Optional.empty(),
                                central.limits())
                        .load(),
                central.limits(),
                outlook.classes().stream().map(one -> one.growth(CHANCES)).toList(),
                shown <= 0 ? List.of(now) : outline(end),
                outlook.peaks().map(daily -> Histories.of(baseline.orElseThrow(), daily, central)));
    }

    public List<Forecast.Course> courses(Forecast forecast) {
        return Courses.of(forecast, outlook, baseline, CHANCES);
    }

    /** Today's model, with the scenario's changes in words. */
    public Draft changed() {
        return outlook.today();
    }

    public List<Warning> warnings(Forecast forecast) {
        Forecast.Day shown = forecast.shown();
        Stream<Warning> far = baseline.stream()
                .flatMap(measured ->
                        Extrapolation.of(measured, outlook.today().withModel(shown.model()), shown.solution()).stream())
                .map(warning -> new Warning(warning.code(), "On " + shown.date() + ", " + warning.message()));
        Optional<Warning> missed =
                outlook.peaks().flatMap(daily -> Histories.missedPeaks(baseline.orElseThrow(), daily));
        return Stream.of(missed.stream(), Histories.warnings(outlook, terms.peakSeconds()).stream(), far)
                .flatMap(some -> some)
                .toList();
    }

    private Days days(Outlook one, Solver solver) {
        return new Days(one, one.loads(Optional.empty()), 1, terms.limits(), solver);
    }

    /** The same days, with percentiles that are accurate where the limits break, or else at the horizon. */
    private static Days sharpened(Days days, int horizon) {
        int day = days.stress().hasPercentile()
                ? Days.firstBroken(List.of(days), 0, 0, horizon).orElse(horizon)
                : 0;
        List<Limit> limits =
                days.stress().sharpenedAt(days.on(days.hardest(day)).solution());
        return new Days(days.outlook(), days.loads(), days.room(), limits, days.solver());
    }

    /** The day of the break within the horizon, less a fraction that is the larger for more stress. */
    private double lateness(Outlook one) {
        Days days = days(one, QuickSolver::solve);
        int day = Days.firstBroken(List.of(days), 0, 0, terms.horizon()).orElse(terms.horizon() + 1);
        return day + 1 / (1 + days.stressOn(days.hardest(day)));
    }

    private Status status(OptionalInt broken) {
        if (broken.equals(OptionalInt.of(0))) {
            return Status.ALREADY_BROKEN;
        }
        if (outlook.trends().findAny().isEmpty() && terms.growth().isEmpty()) {
            return Status.TOO_LITTLE_DATA;
        }
        boolean grows = outlook.classes().stream().anyMatch(one -> one.direction() > 0);
        boolean falls = outlook.classes().stream().anyMatch(one -> one.direction() < 0);
        boolean floors = terms.limits().stream().anyMatch(limit -> !limit.atMost());
        boolean soon = broken.orElse(FURTHEST + 1) <= terms.horizon();
        if (soon && (grows || (falls && floors))) {
            return Status.BREAKS;
        }
        return grows ? Status.BEYOND_HORIZON : falls && !soon ? Status.DECLINE : Status.NO_GROWTH;
    }

    /** Empty unless the trend met the limits in the first measured week. */
    private OptionalInt brokenSince() {
        int first = outlook.peaks()
                .filter(DailyPeaks::enoughForTrend)
                .map(daily -> (int) (daily.peaks().firstKey().toEpochDay()
                        + 6
                        - outlook.from().toEpochDay()))
                .orElse(0);
        return Days.firstBroken(List.of(central), 0, first, 0).stream()
                .filter(day -> day > first)
                .findAny();
    }

    /**
     * Each draw has a trend of its own, and one of the model's draws of how much load fits. Those are taken at the mix of the
     * day shown, and carry the quick solver's error there.
     */
    private Optional<Forecast.Dates> range(int shown, OptionalInt broken) {
        List<Double> load = central.loads().apply(shown);
        Stress ceilings = central.stress().ceilings();
        Capacity capacity = new CapacitySearch(start, outlook.allChangesTo(load), baseline, ceilings.limits())
                .withLimitsAsGiven(central.on(shown).solution(), ceilings.limits());
        if (capacity.draws().isEmpty() && outlook.classes().stream().noneMatch(ClassOutlook::inDoubt)) {
            return Optional.empty();
        }
        var quick = new LoadCurve(outlook.today().after(outlook.to(load)), QuickSolver::solve);
        double byQuick = LoadCurve.largest(factor -> ceilings.of(quick.at(factor)) <= 1, LoadCurve.HEAVIEST);
        List<Double> fitting = new ArrayList<>(
                capacity.draws().isEmpty() ? List.of(capacity.load().orElse(byQuick)) : capacity.draws());
        Collections.shuffle(fitting, new Random(1));
        List<Days> ways = CHANCES.stream()
                .map(chance -> new Days(
                        outlook,
                        outlook.loads(Optional.of(chance)),
                        fitting.get(chance.index() % fitting.size()) / byQuick,
                        central.limits(),
                        QuickSolver::solve))
                .toList();
        int tail = (ways.size() - 1) / 20;
        int never = FURTHEST + 1;
        int low = Days.firstBroken(ways, tail, 0, terms.horizon()).orElse(never);
        int high = Days.firstBroken(ways, ways.size() - 1 - tail, 0, terms.horizon())
                .orElse(never);
        return Optional.of(new Forecast.Dates(
                within(Math.min(low, broken.orElse(never))), within(Math.max(high, broken.orElse(never)))));
    }

    private List<Forecast.Day> outline(int end) {
        return IntStream.rangeClosed(0, OUTLINE_STEPS)
                .map(step -> central.hardest(end * step / OUTLINE_STEPS))
                .distinct()
                .mapToObj(central::on)
                .toList();
    }

    private Optional<LocalDate> within(int day) {
        return date(day <= terms.horizon() ? OptionalInt.of(day) : OptionalInt.empty());
    }

    private Optional<LocalDate> date(OptionalInt day) {
        return day.stream().mapToObj(outlook.from()::plusDays).findAny();
    }
}
