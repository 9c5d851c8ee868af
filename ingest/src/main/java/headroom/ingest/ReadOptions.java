package headroom.ingest;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/**
 * What a study says about its exports that they do not say themselves.
 *
 * @param columns a CSV header, and the {@code <name> <metric> (<unit>)}, {@code time} or {@code seconds} that it means
 * @param zone the zone of times that are written without one
 * @param servers by resource, the number of servers, for exports that do not state it
 */
public record ReadOptions(Map<String, String> columns, Optional<ZoneId> zone, Map<String, Integer> servers) {
    public ReadOptions {
        columns = Map.copyOf(columns);
        servers = Map.copyOf(servers);
    }

    public static ReadOptions defaults() {
        return new ReadOptions(Map.of(), Optional.empty(), Map.of());
    }
}
