package headroom.parameterize.trend;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The trend and weekly pattern of one class's daily peaks, with their doubts. A straight line and compound growth are both
 * fitted, and each counts by its likelihood, since a few weeks seldom tell them apart.
 */
public final class Trend {
    /** A weekday under this share of the busiest one's load is too noisy to say anything of the slope. */
    private static final double QUIET = 0.25;

    /** In standard errors: about the widest that chance spreads five like weekdays. */
    private static final double WITHIN_NOISE = 4;

    /** A few weekdays never prove that they are exactly alike. */
    private static final double LEAST_KEPT = 0.25;

    private static final int RECENT_WEEKS = 4;
    private static final int FEWEST_DEGREES = 3;
    private static final double MOST_CORRELATION = 0.9;

    /** Keeps a fit to exact figures from taking rounding for evidence. */
    private static final double LEAST_SCATTER = 1e-4;

    /** A weekday's load as the trend stands on some day, which is counted from the epoch. */
    public interface Path {
        double load(DayOfWeek weekday, double day);
    }

    private final List<Peak> used;
    private final List<Peak> quiet;
    private final List<Peak> odd;
    private final LocalDate last;
    private final Curve line;
    private final Curve compound;
    private final Curve best;
    private final double scatter;
    private final double correlation;

    /** How many days it takes to say as much as one independent day. */
    private final double redundancy;

    private final double degrees;
    private final double linear;

    private Trend(List<Peak> used, List<Peak> quiet, List<Peak> odd, LocalDate last) {
        this.used = used;
        this.quiet = quiet;
        this.odd = odd;
        this.last = last;
        line = Curve.fit(true, used);
        compound = Curve.fit(false, used);
        best = line.squares(used) < compound.squares(used) ? line : compound;
        int free = freedom(used);
        double floor = free * LEAST_SCATTER * LEAST_SCATTER;
        scatter = Math.sqrt((best.squares(used) + floor) / free);
        double lagged = IntStream.range(1, used.size())
                        .mapToDouble(i -> best.residual(used.get(i)) * best.residual(used.get(i - 1)))
                        .sum()
                / (best.squares(used) + floor);
        // Residuals from a fitted trend understate the correlation of neighbours by about (2 + 5r) / n.
        correlation = Math.max(0, Math.min(MOST_CORRELATION, lagged + (2 + 5 * lagged) / used.size()));
        redundancy = (1 + correlation) / (1 - correlation);
        degrees = Math.max(FEWEST_DEGREES, free / redundancy);
        linear = 1 / (1 + Math.pow((line.squares(used) + floor) / (compound.squares(used) + floor), degrees / 2));
    }

    /** Empty where the class was at work on too few days. */
    public static Optional<Trend> of(NavigableMap<LocalDate, Double> loads) {
        Map<DayOfWeek, List<Peak>> weekdays = Peak.byWeekday(loads.entrySet().stream()
                .map(day -> new Peak(day.getKey(), day.getValue()))
                .toList());
        List<List<Peak>> active = weekdays.values().stream()
                .filter(Trend::stillAtWork)
                .map(alike -> alike.stream().filter(peak -> peak.load() > 0).toList())
                .toList();
        double busiest = active.stream().mapToDouble(Trend::medianLoad).max().orElse(0);
        List<Peak> busy = new ArrayList<>();
        List<Peak> quiet = new ArrayList<>();
        active.forEach(alike -> (medianLoad(alike) < QUIET * busiest ? quiet : busy).addAll(alike));
        busy.sort(Comparator.comparing(Peak::date));
        if (freedom(busy) < FEWEST_DEGREES) {
            return Optional.empty();
        }
        List<Peak> ordinary = OddDays.without(busy);
        List<Peak> used = freedom(ordinary) < FEWEST_DEGREES ? busy : ordinary;
        List<Peak> odd = busy.stream().filter(peak -> !used.contains(peak)).toList();
        return Optional.of(new Trend(used, quiet, odd, loads.lastKey()));
    }

    /** The two shapes' geometric mean, weighted by their likelihoods. */
    public Path central() {
        Path straight = path(line, 0);
        Path compounding = path(compound, 0);
        return (weekday, day) ->
                Math.pow(straight.load(weekday, day), linear) * Math.pow(compounding.load(weekday, day), 1 - linear);
    }

    /** Another trend that the measurements allow: one of the shapes, with Student's errors in its slope and level. */
    public Path draw(Chance chance) {
        Curve shape = chance.share(Chance.Of.SHAPE) < linear ? line : compound;
        double chiSquare =
                new ChiSquaredDistribution(null, degrees).inverseCumulativeProbability(chance.share(Chance.Of.SCATTER));
        double noise = scatter * Math.sqrt(degrees / chiSquare);
        double slope = shape.slope()
                + noise * Math.sqrt(redundancy) * shape.slopeError(used) * normal(chance, Chance.Of.SLOPE);
        // One weekday's level rests on its own days, and on the error that all days share.
        double level = noise * Math.sqrt((shape.levels().size() + redundancy - 1) / used.size());
        return path(shape.through(used, slope), level * normal(chance, Chance.Of.LEVEL));
    }

    /** 1 for growth, -1 for decline, and 0 where the slope's 90% range holds both. */
    public int direction() {
        double reach = new TDistribution(null, degrees).inverseCumulativeProbability(0.95)
                * scatter
                * Math.sqrt(redundancy)
                * best.slopeError(used);
        return Math.abs(best.slope()) > reach ? (int) Math.signum(best.slope()) : 0;
    }

    /** The weight of the straight line, from 0 to 1. */
    public double linear() {
        return linear;
    }

    /** The relative standard deviation of an ordinary day's peak about the trend. */
    public double scatter() {
        return scatter;
    }

    /** The days set aside. */
    public List<LocalDate> odd() {
        return odd.stream().map(Peak::date).toList();
    }

    /** How many of the last days in a row were set aside. */
    public long oddAtEnd() {
        LocalDate lastUsed = used.get(used.size() - 1).date();
        return odd.stream().filter(peak -> peak.date().isAfter(lastUsed)).count();
    }

    /** Whether days stay on one side of the trend for weeks, as they do after a step or through a season. */
    public boolean wanders() {
        return correlation > 0.75 && scatter > 0.02;
    }

    private Path path(Curve curve, double shift) {
        Map<DayOfWeek, Double> levels = new EnumMap<>(DayOfWeek.class);
        levels.putAll(pooled(curve.levels()));
        Peak.byWeekday(quiet)
                .forEach((weekday, alike) -> levels.put(
                        weekday,
                        DailyPeaks.median(alike.stream()
                                .map(peak -> Math.log(peak.load()) - curve.rise(peak.day()))
                                .toList())));
        var whole = new Curve(curve.linear(), curve.middle(), curve.slope(), levels);
        return (weekday, day) -> Math.exp(whole.logLoad(weekday, day) + shift);
    }

    /**
     * Of several weekdays that are alike, the one that measures highest does so partly by luck, and would bring the date
     * forward. So those within noise of the top are drawn towards their mean, by the share of their spread that is noise.
     */
    private Map<DayOfWeek, Double> pooled(Map<DayOfWeek, Double> levels) {
        double error = scatter * Math.sqrt((double) levels.size() / used.size());
        double least = Collections.max(levels.values()) - WITHIN_NOISE * error;
        var rivals = new SummaryStatistics();
        levels.values().stream().filter(level -> level >= least).forEach(rivals::addValue);
        double kept = Math.max(LEAST_KEPT, 1 - error * error / rivals.getVariance());
        Map<DayOfWeek, Double> pooled = new EnumMap<>(DayOfWeek.class);
        levels.forEach((weekday, level) ->
                pooled.put(weekday, level < least ? level : rivals.getMean() + kept * (level - rivals.getMean())));
        return pooled;
    }

    /** A standard normal value made of the days' residuals, so that classes whose days err alike are drawn alike. */
    private double normal(Chance chance, Chance.Of what) {
        double squares = best.squares(used);
        return squares == 0
                ? 0
                : used.stream()
                                .mapToDouble(peak -> best.residual(peak) * chance.normal(what, peak.date(), last))
                                .sum()
                        / Math.sqrt(squares);
    }

    private static boolean stillAtWork(List<Peak> alike) {
        List<Peak> recent = alike.subList(Math.max(0, alike.size() - RECENT_WEEKS), alike.size());
        return 2 * recent.stream().filter(peak -> peak.load() > 0).count() >= recent.size();
    }

    private static double medianLoad(List<Peak> peaks) {
        return DailyPeaks.median(peaks.stream().map(Peak::load).toList());
    }

    private static int freedom(List<Peak> peaks) {
        return peaks.size() - Peak.byWeekday(peaks).size() - 1;
    }
}
