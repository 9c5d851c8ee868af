package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.text.Names;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the columns of a table with a row for each request mean, by the study's mapping or by their own headers. */
final class RequestColumns {
    private static final Pattern MEANING =
            Pattern.compile("request (start|end|duration|label|status|success|user)(?: ?\\(?(\\p{L}+)\\)?)?");

    enum Role {
        START,
        END,
        DURATION,
        LABEL,
        STATUS,
        SUCCESS,
        USER
    }

    private final Map<Role, Integer> positions = new EnumMap<>(Role.class);
    private final Map<Role, String> units = new EnumMap<>(Role.class);

    RequestColumns(List<String> header, ReadOptions options) {
        for (int i = header.size() - 1; i >= 0; i--) {
            Matcher meaning = meaning(header.get(i), options);
            if (meaning.matches()) {
                Role role = Role.valueOf(meaning.group(1).toUpperCase(Locale.ROOT));
                positions.put(role, i);
                units.put(role, Objects.requireNonNullElse(meaning.group(2), ""));
            }
        }
    }

    /** The unit, if the header means a duration and one is stated. */
    static Optional<String> durationUnit(String header, ReadOptions options) {
        Matcher meaning = meaning(header, options);
        return meaning.matches() && meaning.group(1).equals("duration")
                ? Optional.ofNullable(meaning.group(2))
                : Optional.empty();
    }

    /** A time alone could as well be that of another table in the same study. */
    boolean describeRequests() {
        return (has(Role.START) || has(Role.END)) && positions.size() > 1;
    }

    boolean has(Role role) {
        return positions.containsKey(role);
    }

    /** The cell; empty if no column has the role. */
    String cell(List<String> row, Role role) {
        Integer position = positions.get(role);
        return position == null ? "" : row.get(position);
    }

    /** The column's unit; empty if none is stated. */
    String unit(Role role) {
        return units.getOrDefault(role, "");
    }

    private static Matcher meaning(String header, ReadOptions options) {
        return MEANING.matcher(Names.key(options.meaningOf(header).orElse(header)));
    }
}
