package headroom.ingest.requests;

import headroom.ingest.text.Numbers;
import headroom.ingest.text.Units;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms in which servers append a request's duration to the common log format, the least doubtful first. */
enum TimeField {
    KEYED_SECONDS("s", "(?:rt|request_time|reqtime|response_time|duration)[=:](\\d+\\.\\d+)"),
    WITH_UNIT("", "(?:(?:rt|request_time|reqtime|response_time|duration|D)[=:])?(\\d+(?:\\.\\d+)?(?:ms|us|µs|s))"),
    KEYED_MILLIS("ms", "(?:rt|request_time|response_time|duration)_ms[=:](\\d+(?:\\.\\d+)?)"),
    /** nginx's $request_time; or its $upstream_response_time, which lists the servers that it tried. */
    SECONDS("s", "(\\d{1,6}\\.\\d{3}(?:(?:, | : )\\d{1,6}\\.\\d{3}){0,20})"),
    /** Apache's %D: keyed, after %T and a slash, or alone. Several whole numbers could as well be sizes. */
    WHOLE(
            "us",
            "(?:(?:rt|request_time|reqtime_microsec|response_time|duration|D)[=:]|\\*{0,2}\\d+/|^(?:- +)*+(?=\\d+$))(\\d+)\\*{0,2}");

    private final String unit;
    private final Pattern pattern;

    TimeField(String unit, String form) {
        this.unit = unit;
        pattern = Pattern.compile("(?<!\\S)" + form + ",?(?!\\S)");
    }

    /** The first form that at least half of the lines have. */
    static Optional<TimeField> of(List<AccessLine> lines) {
        return Stream.of(values())
                .filter(field -> 2 * lines.stream().filter(field::isIn).count() >= lines.size())
                .findFirst();
    }

    String unit() {
        return unit;
    }

    /** nginx, which writes seconds, stamps a request when it ends. Apache and its like stamp the start. */
    boolean stampsEnd() {
        return this == SECONDS || this == KEYED_SECONDS;
    }

    /** The line's duration, where a whole number is in the given unit. */
    OptionalDouble millis(AccessLine line, String wholeUnit) {
        Matcher field = pattern.matcher(line.tail());
        if (!field.find()) {
            return OptionalDouble.empty();
        }
        if (this == WITH_UNIT || this == WHOLE) {
            return Durations.parse(field.group(1), wholeUnit, Numbers.POINT);
        }
        double sum = 0;
        for (String part : field.group(1).replace(':', ',').split(",", -1)) {
            sum += Double.parseDouble(part);
        }
        return OptionalDouble.of(
                Durations.checked(sum * (1000 * Units.seconds(unit).orElseThrow())));
    }

    private boolean isIn(AccessLine line) {
        return pattern.matcher(line.tail()).find();
    }
}
