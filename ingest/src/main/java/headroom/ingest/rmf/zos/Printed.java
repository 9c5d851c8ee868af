package headroom.ingest.rmf.zos;

import headroom.ingest.rmf.Lengths;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, durations and dates as RMF prints them. */
final class Printed {
    private static final Pattern MISSING = Pattern.compile("|N/A|\\*+|-+");
    private static final Pattern GROUPS = Pattern.compile("\\d{1,6}([.:]\\d{1,6}){0,3}");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,4})[.:]([0-5]\\d)[.:](\\d{3}|[0-5]\\d)");
    private static final Pattern DATE = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
    private static final Pattern TIME = Pattern.compile("(\\d\\d?)[.:](\\d\\d)[.:](\\d\\d)");

    private Printed() {}

    /** A figure such as {@code 1,797}, {@code .128} or {@code 358.5K}; empty where RMF had none. */
    static OptionalDouble number(String text, String what) {
        if (MISSING.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        int thousands = "KMG".indexOf(text.charAt(text.length() - 1)) + 1;
        String digits = thousands == 0 ? text : text.substring(0, text.length() - 1);
        return OptionalDouble.of(Numbers.POINT.parse(digits, what) * Math.pow(1000, thousands));
    }

    static double required(String text, String what) {
        return number(text, what).orElseThrow(() -> new BadValue(what + " has no value. Export the report again."));
    }

    /** A percentage of a whole, as a fraction. */
    static OptionalDouble share(String text, String what) {
        OptionalDouble percent = number(text, what);
        if (percent.orElse(0) > 101) {
            throw new BadValue(what + " is " + Names.quote(text) + ", which is above 100%. Export the report again.");
        }
        return percent.stream().map(value -> Math.min(1, value / 100)).findAny();
    }

    /** Seconds from {@code HHH.MM.SS.TTT}. Leading groups are dropped, so only the heading gives a lone group's unit. */
    static OptionalDouble duration(String text, int decimals) {
        if (MISSING.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        String[] groups = text.split("[.:]", -1);
        String fraction = groups[groups.length - 1];
        boolean fits = groups.length == 1 ? fraction.length() <= decimals : fraction.length() == decimals;
        if (!GROUPS.matcher(text).matches() || !fits) {
            throw new BadValue(Names.quote(text) + " is no time with " + decimals
                    + " decimals, as its heading has it. Export the report again.");
        }
        double seconds = 0;
        for (int i = 0; i < groups.length - 1; i++) {
            seconds = 60 * seconds + Integer.parseInt(groups[i]);
        }
        return OptionalDouble.of(seconds + Integer.parseInt(fraction) / Math.pow(10, decimals));
    }

    /** An interval's length, in whole seconds, since the reports of one interval differ by milliseconds. */
    static long length(String text) {
        Matcher length = matched(LENGTH, text, "an interval's length like 14.59.998 or 01.00.00");
        long seconds = Math.round(Lengths.seconds(length));
        if (seconds == 0) {
            throw new BadValue("the interval lasts under a second. Leave it out of the report.");
        }
        return seconds;
    }

    /** RMF puts the month first in every country. */
    static LocalDate date(String text) {
        Matcher date = matched(DATE, text, "a date like 04/21/2015");
        try {
            return LocalDate.of(whole(date, 3), whole(date, 1), whole(date, 2));
        } catch (DateTimeException noSuchDay) {
            throw new BadValue(Names.quote(text) + " is no date with the month first. Export the report again.");
        }
    }

    static LocalTime time(String text) {
        Matcher time = matched(TIME, text, "a time like 01.30.00");
        return Times.timeOfDay(whole(time, 1), whole(time, 2), whole(time, 3), null);
    }

    private static Matcher matched(Pattern pattern, String text, String expected) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw new BadValue(Names.quote(text) + " is not " + expected + ". Export the report again.");
        }
        return matcher;
    }

    private static int whole(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
