package headroom.ingest;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One export that was read.
 *
 * @param dated whether its times are real ones, and not seconds from its start
 * @param rows the records that were used
 * @param skipped the records that were not, counted by reason
 */
public record Source(String file, String format, Span span, boolean dated, long rows, Map<String, Long> skipped) {
    public Source {
        skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
    }
}
