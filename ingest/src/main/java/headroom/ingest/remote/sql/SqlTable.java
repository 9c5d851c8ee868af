package headroom.ingest.remote.sql;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The rows to read, and what they mean.
 *
 * @param source a table's name, with dots between its parts, or a query
 * @param time the column of times, which end their rows' intervals
 * @param by a column whose value is put in front of each name, such as a device or a page
 * @param columns a column, and the {@code <name> <metric> (<unit>)} that it means
 * @param zone the zone of a time column that has none
 */
public record SqlTable(
        String source,
        boolean isQuery,
        String time,
        Optional<String> by,
        Map<String, String> columns,
        Duration interval,
        Optional<Instant> from,
        Optional<Instant> to,
        ZoneId zone) {
    public SqlTable {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }
}
