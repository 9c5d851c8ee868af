package headroom.ingest.csv;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of the measurement CSV can measure, by the words that end its header. */
enum Metric {
    BUSY(Dimension.TIME, "busy", "busy time"),
    UTILIZATION(Dimension.FRACTION, "utilization", "utilisation", "util"),
    OPERATIONS(Dimension.COUNT, "operations"),
    QUEUE(Dimension.LEVEL, "queue", "queue length"),
    SERVERS(Dimension.LEVEL, "servers"),
    COMPLETIONS(Dimension.COUNT, "completions"),
    THROUGHPUT(Dimension.RATE, "throughput"),
    FAILURES(Dimension.COUNT, "failures"),

    P50(Dimension.TIME, "response time p50", "response p50", "p50 response time", "p50 response", "p50"),
    P90(Dimension.TIME, "response time p90", "response p90", "p90 response time", "p90 response", "p90"),
    P95(Dimension.TIME, "response time p95", "response p95", "p95 response time", "p95 response", "p95"),
    P99(Dimension.TIME, "response time p99", "response p99", "p99 response time", "p99 response", "p99"),
    RESPONSE(Dimension.TIME, "response", "response time"),
    THINK(Dimension.TIME, "think", "think time"),
    SWAPS(Dimension.COUNT, "swaps"),
    IO(Dimension.COUNT, "io"),
    USERS(Dimension.LEVEL, "users"),
    MPL(Dimension.LEVEL, "mpl", "active"),
    QUEUED(Dimension.LEVEL, "queued");

    enum Dimension {
        TIME("s, ms, us, min or h"),
        FRACTION("%, or none for a fraction"),
        COUNT("none for a count, or /s, /min or /h"),
        RATE("/s, /min or /h"),
        LEVEL("none");

        final String units;

        Dimension(String units) {
            this.units = units;
        }
    }

    final Dimension dimension;
    private final String word;
    private final Pattern ending;

    Metric(Dimension dimension, String... spellings) {
        this.dimension = dimension;
        this.word = spellings[0];
        this.ending = Pattern.compile(
                "(?i)(?:(.*?)[ ._]+)?(?:" + String.join("|", spellings).replace(" ", "[ ._]*") + ")");
    }

    /** The words that a header may be a slip for. Percentiles are not among them: p75 is no slip for p95. */
    static List<String> words() {
        return Stream.of(values())
                .filter(metric -> !metric.isPercentile())
                .map(metric -> metric.word)
                .toList();
    }

    /** Matches a header's words if they end in this metric; the first group is the name before it. */
    Matcher ending(String words) {
        return ending.matcher(words);
    }

    boolean isPercentile() {
        return compareTo(P50) >= 0 && compareTo(P99) <= 0;
    }

    /** Of a percentile: 0.95 for the 95th. */
    double share() {
        return Integer.parseInt(name().substring(1)) / 100.0;
    }

    boolean ofResource() {
        return compareTo(SERVERS) <= 0;
    }

    boolean ofHistory() {
        return this == MPL || this == QUEUED;
    }
}
