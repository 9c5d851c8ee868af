package headroom.ingest.text;

import headroom.ingest.DateOrder;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file's times as seconds on its clock, and knows what kind of clock that is. */
public final class Times {
    public static final int DAY = 86_400;

    /** Numbers from here up are times since the epoch (1973); smaller ones count from the start. */
    public static final double FIRST_EPOCH_SECOND = 1e8;

    private static final int LONGEST = 64;
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(.*?)[ T_,]*(?<!\\d)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)([.,]\\d+)?)? ?(?:([AP])\\.?M\\b\\.?)? ?(.*)");
    private static final Pattern COMPACT =
            Pattern.compile("(20\\d\\d[01]\\d[0-3]\\d)(?:T?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?))?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?");
    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d([.,]\\d{1,8})?E\\+?\\d+|\\d\\d?:\\d\\d[.,]\\d+");

    public enum Clock {
        /** Seconds since the epoch. */
        DATED,
        /** Seconds since a midnight whose date is not given. */
        TIME_OF_DAY,
        /** Seconds since some start. */
        ELAPSED,
        /** No times at all: intervals follow each other from zero. */
        NONE
    }

    private final ZoneId zone;
    private final Dates dates;
    private Clock clock = Clock.NONE;
    private boolean local;
    private @Nullable Minute lastMinute;

    public Times(ZoneId zone, DateOrder order) {
        this.zone = zone;
        this.dates = new Dates(order);
    }

    /** The zone of a time that is written without one. Asking for it marks the file's times as local. */
    public ZoneId zone() {
        local = true;
        return zone;
    }

    /** Whether any time was written without a zone. */
    public boolean isLocal() {
        return local;
    }

    public Dates dates() {
        return dates;
    }

    public Clock clock() {
        return clock;
    }

    /** States the kind of a time that the reader worked out by itself. */
    public void use(Clock kind) {
        if (clock != Clock.NONE && clock != kind) {
            throw new BadValue("this time is not of the same kind as those above it. Give all a date, or none.");
        }
        clock = kind;
    }

    public double parse(String written) {
        if (lastMinute != null && lastMinute.holds(written)) {
            return lastMinute.timeOf(written);
        }
        if (written.isBlank()) {
            throw new BadValue("the row has no time. Add it; or, if the row holds units, move them into the header.");
        }
        String text = written.length() > LONGEST ? "" : Names.clean(written);
        if (ROUNDED.matcher(text).matches()) {
            throw new BadValue("the time " + Names.quote(text)
                    + " has lost digits, as when a spreadsheet saves it. Use the file as the monitor wrote it.");
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return compact.group(2) == null
                    ? midnight(text)
                    : parse(compact.replaceFirst(compact.group(4) == null ? "$1 $2:$3$5" : "$1 $2:$3:$4$5"));
        }
        if (NUMBER.matcher(text).matches()) {
            return number(Numbers.UNGROUPED.parse(text, "the time"));
        }
        Matcher parts = CLOCK.matcher(text);
        try {
            return parts.matches() ? withTimeOfDay(text, parts) : midnight(text);
        } catch (DateTimeException e) {
            throw notATime(written);
        }
    }

    /** The time of day moved by whole days to lie nearest to the given time, which carries a log past midnight. */
    public static double nearest(double timeOfDay, double near) {
        return timeOfDay + DAY * Math.rint((near - timeOfDay) / DAY);
    }

    /** The time of day that a 24-hour clock shows, or a 12-hour one if {@code half} is A or P. */
    public static LocalTime timeOfDay(int hour, int minute, int second, @Nullable String half) {
        if (hour > (half == null ? 23 : 12) || minute > 59 || second > 59) {
            throw notATime(String.format(Locale.ROOT, "%02d:%02d:%02d", hour, minute, second));
        }
        return LocalTime.of(half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0), minute, second);
    }

    private double number(double value) {
        use(value < FIRST_EPOCH_SECOND ? Clock.ELAPSED : Clock.DATED);
        double seconds = value;
        while (seconds >= 1000 * FIRST_EPOCH_SECOND) {
            seconds /= 1000;
        }
        return seconds;
    }

    private double midnight(String date) {
        if (date.chars().noneMatch(Character::isDigit)) {
            throw notATime(date);
        }
        double midnight = (double) dates.parse(date).atStartOfDay(zone()).toEpochSecond();
        use(Clock.DATED);
        return midnight;
    }

    private double withTimeOfDay(String text, Matcher parts) {
        int hour = Integer.parseInt(parts.group(2));
        int second = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
        // Reports end a day's last interval at 24:00.
        int days = hour == 24 ? 1 : 0;
        LocalTime time = timeOfDay(hour - 24 * days, Integer.parseInt(parts.group(3)), second, parts.group(6));
        double fraction =
                parts.group(5) == null ? 0 : Double.parseDouble(parts.group(5).replace(',', '.'));
        String stated = parts.group(7).replaceFirst("\\[.*]$", "");
        ZoneId in = stated.isEmpty() ? zone() : ZoneId.of(stated.equals("z") ? "Z" : stated);
        boolean dated = !parts.group(1).isEmpty();
        use(dated ? Clock.DATED : Clock.TIME_OF_DAY);
        long whole = dated
                ? dates.parse(parts.group(1))
                        .plusDays(days)
                        .atTime(time)
                        .atZone(in)
                        .toEpochSecond()
                : days * DAY + time.toSecondOfDay();
        if (parts.group(4) != null) {
            lastMinute = new Minute(text, parts.start(4), Math.max(parts.end(4), parts.end(5)), whole - second);
        }
        return whole + fraction;
    }

    private static BadValue notATime(String text) {
        return new BadValue(Names.quote(text) + " is not a time. Write it like 2026-03-02 10:15:00, or as seconds.");
    }
}
