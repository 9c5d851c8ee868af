package headroom.solve.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of number that files hold, with the units that each takes. */
enum Quantity {
    NUMBER("a number such as 12 or 0.5"),
    FRACTION("a fraction from 0 to 1, such as 0.05 or 5%"),
    DURATION("a duration such as 35ms, 1.5s, 2min or 1h"),
    RATE("a rate such as 3.2 (a second), 30/min or 100/h");

    private static final Pattern AMOUNT = Pattern.compile(
            "\\h*+([+-]?(?:\\d{1,400}+(?:\\.\\d{0,400}+)?|\\.\\d{1,400}+)(?:e[+-]?\\d{1,4}+)?)\\h*+(.*)");
    private static final Pattern PER_UNIT = Pattern.compile("(?:/|per\\h)\\h*+(.+)");

    final String description;

    Quantity(String description) {
        this.description = description;
    }

    /** The value in seconds, per second or as a fraction of one; empty if the text is no such quantity. */
    OptionalDouble parse(String text) {
        Matcher parts = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        // Decimal arithmetic, so that 0.07ms and 0.00007 are the same double.
        return convert(new BigDecimal(parts.group(1)), parts.group(2))
                .map(value -> OptionalDouble.of(value.doubleValue()))
                .orElse(OptionalDouble.empty());
    }

    private Optional<BigDecimal> convert(BigDecimal number, String unit) {
        if (unit.isEmpty()) {
            return Optional.of(number);
        }
        return switch (this) {
            case NUMBER -> Optional.empty();
            case FRACTION -> unit.equals("%") ? Optional.of(number.movePointLeft(2)) : Optional.empty();
            case DURATION -> seconds(unit).map(number::multiply);
            case RATE ->
                Optional.of(PER_UNIT.matcher(unit))
                        .filter(Matcher::matches)
                        .flatMap(per -> seconds(per.group(1)))
                        .map(seconds -> number.divide(seconds, MathContext.DECIMAL128));
        };
    }

    /** A lone m is left out: people write it for minutes and for milliseconds. */
    private static Optional<BigDecimal> seconds(String unit) {
        return Optional.ofNullable(
                        switch (unit) {
                            case "ns" -> "1e-9";
                            case "us", "µs", "μs" -> "1e-6";
                            case "ms", "msec" -> "1e-3";
                            case "s", "sec", "secs", "second", "seconds" -> "1";
                            case "min", "mins", "minute", "minutes" -> "60";
                            case "h", "hr", "hour", "hours" -> "3600";
                            case "d", "day", "days" -> "86400";
                            default -> null;
                        })
                .map(BigDecimal::new);
    }
}
