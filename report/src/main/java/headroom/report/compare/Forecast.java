package headroom.report.compare;

import headroom.solve.Solution;
import headroom.solve.model.Model;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * When the load of a day's peak period first breaks a limit or, with none, saturates the system.
 *
 * @param from the last measured day, or the day on which stated growth starts
 * @param date the day of the break, wherever it lies; for a limit that is already broken, its first day if that is known
 * @param range empty where nothing is in doubt, or the limit is already broken
 * @param today the hardest day of the week up to {@code from}
 * @param shown the day of the break, or else the nearest miss
 * @param room the factor on today's load that fits, if one does
 * @param outline the hardest day of some weeks on the way
 */
public record Forecast(
        Status status,
        LocalDate from,
        LocalDate horizon,
        Optional<LocalDate> date,
        Optional<Dates> range,
        Day today,
        Day shown,
        OptionalDouble room,
        List<Limit> limits,
        List<ClassGrowth> classes,
        List<Day> outline,
        Optional<History> history) {

    public enum Status {
        BREAKS,
        ALREADY_BROKEN,
        BEYOND_HORIZON,
        NO_GROWTH,
        DECLINE,
        TOO_LITTLE_DATA
    }

    /** A 90% range. An end is empty where it lies past the horizon. */
    public record Dates(Optional<LocalDate> low, Optional<LocalDate> high) {}

    /**
     * The model at one day's peak.
     *
     * @param binding the limit that is broken by the most, or nearest to it; empty if saturation comes first
     */
    public record Day(
            LocalDate date, Model model, Solution solution, List<Capacity.Fill> fullest, Optional<Limit> binding) {}

    /**
     * How a class grows.
     *
     * @param monthly the share by which it grows in the month after {@code from}
     * @param linear the weight of a straight line against compound growth, from 0 to 1
     * @param scatter the relative standard deviation of a day's peak about the trend
     */
    public record ClassGrowth(
            String name,
            Source source,
            double monthly,
            Optional<Range> range,
            OptionalDouble linear,
            OptionalDouble scatter) {}

    public enum Source {
        MEASURED,
        STATED,
        /** Neither, so it is held level. */
        UNKNOWN
    }

    /**
     * The days that were measured.
     *
     * @param peakSeconds the length of a peak period, and {@code usualPeak} the time of day at its middle
     * @param oddDays those set aside for lying far from the trend
     * @param partDays those left out because the time of their peak was not measured
     * @param brokenDays those whose own peak, by the model, broke a limit
     */
    public record History(
            List<LocalDate> days,
            ZoneId zone,
            double peakSeconds,
            LocalTime usualPeak,
            List<LocalDate> oddDays,
            List<LocalDate> partDays,
            List<LocalDate> brokenDays) {}

    /**
     * One class's peak load through time.
     *
     * @param peaks as measured, in order of time
     * @param weeks none where it has neither a trend nor a stated growth
     */
    public record Course(String name, Map<LocalDate, Double> peaks, List<Week> weeks) {}

    /** The trend's highest load in the week up to a day, and its 90% range. */
    public record Week(LocalDate end, double load, double low, double high) {}

    /** Whether the limits are known to hold up to the horizon. */
    public boolean passed() {
        return status == Status.BEYOND_HORIZON || status == Status.NO_GROWTH || status == Status.DECLINE;
    }
}
