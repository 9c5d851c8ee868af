package headroom.ingest.csv;

import headroom.ingest.ReadOptions;
import headroom.ingest.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A header, split into its words and its unit: {@code orders response (ms)}, {@code cpu_busy_s}, {@code disk util %}.
 *
 * @param written the header as the file has it, for messages
 */
record Header(String written, String words, String unit) {
    private static final int LONGEST = 300;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(.*?)[ ._]*(?:[(\\[] ?([^()\\[\\]]*?) ?[)\\]]|(%|/\\p{L}+)|[ ._](ms|s|us|pct|percent))");

    /** Reads the header, or what the study says that it means. */
    static Header of(String written, ReadOptions options) {
        String meant = options.meaningOf(written).orElse(written);
        if (meant.length() > LONGEST) {
            return new Header(written, "", "");
        }
        Matcher unit = UNIT.matcher(Names.clean(meant));
        if (!unit.matches()) {
            return new Header(written, Names.clean(meant), "");
        }
        String stated = IntStream.of(2, 3, 4)
                .mapToObj(unit::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new Header(written, unit.group(1), stated);
    }

    /** Whether it is a metric with no name before it. */
    boolean isBareMetric() {
        return Metric.words().contains(Names.key(words));
    }

    boolean is(String... keys) {
        return List.of(keys).contains(Names.key(words));
    }
}
