package headroom.ingest.rmf;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import headroom.ingest.text.Units;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines from one title to the next. Somewhere among them it may say which interval it belongs to. */
record Page(Section section, long line, Map<Long, String> lines) {
    private static final Pattern DATE = labelled("DATE", "(\\d[\\d/.-]{5,9})");
    private static final Pattern TIME = labelled("TIME", "(\\d\\d?)[.:](\\d\\d)[.:](\\d\\d)");
    private static final Pattern SYSTEM = labelled("SYSTEM ID", "(\\S+)");
    private static final Pattern INTERVAL =
            labelled("INTERVAL", "(?:(\\d{1,4})[.:](\\d\\d)[.:](\\d{2,3})\\b|(-?[\\d.,]+) ?([A-Z]*))");

    /** Upper case with plain spaces; tabs become two, since they part columns. */
    static String normalise(String line) {
        return line.replace("\t", "  ").replaceAll("[\\h\\f]", " ").strip().toUpperCase(Locale.ROOT);
    }

    static Pattern labelled(String label, String value) {
        return Pattern.compile("(?<![\\w/-])" + label.replace(" ", " +") + " *+[=:]? *+" + value);
    }

    static boolean statesInterval(String line) {
        return INTERVAL.matcher(line).find();
    }

    Optional<String> date(Export export) {
        return find(DATE, export, date -> date.group(1));
    }

    /** The start of the interval. */
    Optional<LocalTime> time(Export export) {
        return find(TIME, export, time -> Times.timeOfDay(whole(time, 1), whole(time, 2), whole(time, 3), null));
    }

    Optional<String> system(Export export) {
        return find(SYSTEM, export, system -> system.group(1));
    }

    Optional<Double> seconds(Export export) {
        return find(INTERVAL, export, interval -> {
            double seconds = length(interval);
            if (seconds < 1 || seconds > 366.0 * Times.DAY) {
                throw new BadValue(Names.quote(interval.group()) + " is no length. Write it like 15.00.000 or 15 MIN.");
            }
            return seconds;
        });
    }

    /** A last group of three digits makes it MM.SS.TTT, and one of two HH.MM.SS. */
    private static double length(Matcher interval) {
        if (interval.group(1) == null) {
            return Numbers.POINT.parse(interval.group(4), "INTERVAL")
                    * Units.seconds(interval.group(5)).orElse(0);
        }
        return Lengths.seconds(interval);
    }

    private static int whole(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    private <T> Optional<T> find(Pattern pattern, Export export, Function<Matcher, T> read) {
        for (Map.Entry<Long, String> entry : lines.entrySet()) {
            Matcher matcher = pattern.matcher(entry.getValue());
            try {
                if (matcher.find()) {
                    return Optional.of(read.apply(matcher));
                }
            } catch (BadValue e) {
                throw export.error(entry.getKey(), e);
            }
        }
        return Optional.empty();
    }
}
