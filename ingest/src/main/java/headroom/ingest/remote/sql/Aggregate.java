package headroom.ingest.remote.sql;

import headroom.ingest.text.BadValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One measure of an interval, as SQL over its rows.
 *
 * @param header what it means, as the measurement CSV spells it
 * @param sql its expression, over the columns {@code c0}, {@code c1}...
 */
record Aggregate(String header, String sql, Kind kind) {
    enum Kind {
        /** A mean, which missing rows do not bias. */
        LEVEL,
        /** A total of periodic samples, which is right only if none is missing. */
        TOTAL,
        /** A count of events, which is zero where there are no rows. */
        EVENTS
    }

    private static final Pattern MEANING = Pattern.compile("(?i)(.*?)[ ._]*([a-z]+)\\s*(\\(.*\\))?");
    private static final Set<String> TOTALS = Set.of("busy", "operations", "completions", "failures", "swaps", "io");

    private record Meaning(String header, String column, String name, String metric, boolean perTime) {}

    /** A response time with no count beside it makes each row one request. */
    static List<Aggregate> of(Collection<String> headers) {
        List<Meaning> meanings = new ArrayList<>();
        for (String header : headers) {
            Matcher parts = MEANING.matcher(header.strip());
            if (!parts.matches()) {
                throw new BadValue(
                        "\"" + header + "\" is no meaning of a column. Write it like `cpu utilization (%)`.");
            }
            meanings.add(new Meaning(
                    header.strip(),
                    "c" + meanings.size(),
                    parts.group(1),
                    parts.group(2).toLowerCase(Locale.ROOT),
                    String.valueOf(parts.group(3)).contains("/")));
        }
        return meanings.stream().flatMap(meaning -> of(meaning, meanings)).toList();
    }

    private static Stream<Aggregate> of(Meaning meaning, List<Meaning> all) {
        Function<String, Optional<String>> sibling = metric -> all.stream()
                .filter(other -> other.name().equalsIgnoreCase(meaning.name())
                        && other.metric().equals(metric))
                .map(Meaning::column)
                .findFirst();
        Optional<String> count = sibling.apply("completions").or(() -> sibling.apply("throughput"));
        boolean events = count.isEmpty() && sibling.apply("response").isPresent();
        String column = meaning.column();
        String header = meaning.header();
        if (events && meaning.metric().equals("response")) {
            String succeeded = sibling.apply("failures")
                    .map(failed -> "CASE WHEN " + failed + " = 0 THEN " + column + " END")
                    .orElse(column);
            return Stream.of(
                    new Aggregate((meaning.name() + " completions").strip(), "COUNT(" + succeeded + ")", Kind.EVENTS),
                    new Aggregate(header, "AVG(1e0 * " + succeeded + ")", Kind.LEVEL));
        }
        if (count.isPresent() && Set.of("response", "think").contains(meaning.metric())) {
            String weights = "SUM(CASE WHEN " + column + " IS NOT NULL THEN " + count.get() + " END)";
            return Stream.of(new Aggregate(
                    header,
                    "SUM(1e0 * " + column + " * " + count.get() + ") / NULLIF(" + weights + ", 0)",
                    Kind.LEVEL));
        }
        if (TOTALS.contains(meaning.metric()) && !meaning.perTime()) {
            boolean ofRequests = events
                    || (count.isEmpty()
                            && all.stream()
                                    .anyMatch(other -> other.name().isEmpty()
                                            && other.metric().equals("response")));
            return Stream.of(
                    ofRequests
                            ? new Aggregate(header, "SUM(" + column + ")", Kind.EVENTS)
                            : new Aggregate(
                                    header,
                                    "CASE WHEN COUNT(" + column + ") = COUNT(*) THEN SUM(" + column + ") END",
                                    Kind.TOTAL));
        }
        return Stream.of(new Aggregate(header, "AVG(1e0 * " + column + ")", Kind.LEVEL));
    }
}
