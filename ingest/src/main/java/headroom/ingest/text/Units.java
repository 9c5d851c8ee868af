package headroom.ingest.text;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units of time, and of rates. */
public final class Units {
    private static final Pattern RATE = Pattern.compile("(?i)(?:[\\p{L}1 ]*/|(?:\\p{L}+ )?per) ?(\\p{L}+)");

    private Units() {}

    /** The seconds in a unit of time. */
    public static OptionalDouble seconds(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "ns" -> OptionalDouble.of(1e-9);
            case "us", "µs", "μs", "microseconds" -> OptionalDouble.of(1e-6);
            case "ms", "msec", "millis", "milliseconds" -> OptionalDouble.of(1e-3);
            case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "min", "mins", "minute", "minutes" -> OptionalDouble.of(60);
            case "h", "hr", "hour", "hours" -> OptionalDouble.of(3600);
            case "d", "day", "days" -> OptionalDouble.of(86_400);
            default -> OptionalDouble.empty();
        };
    }

    /** The seconds over which a rate such as {@code jobs/min} counts. */
    public static OptionalDouble ratePeriod(String unit) {
        if (Set.of("tps", "rps", "qps", "iops").contains(unit.toLowerCase(Locale.ROOT))) {
            return OptionalDouble.of(1);
        }
        // Grafana's spellings of a rate a minute.
        if (unit.matches("\\p{L}+/m|[or]pm")) {
            return OptionalDouble.of(60);
        }
        Matcher rate = RATE.matcher(unit);
        return rate.matches() ? seconds(rate.group(1)) : OptionalDouble.empty();
    }
}
