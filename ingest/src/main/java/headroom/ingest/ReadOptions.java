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
 * @param shifts by a file's name or the last segments of its path, the seconds to add to its times
 */
public record ReadOptions(
        Map<String, String> columns, Optional<ZoneId> zone, Map<String, Integer> servers, Map<String, Double> shifts) {
    public ReadOptions {
        columns = Map.copyOf(columns);
        servers = Map.copyOf(servers);
        shifts = Map.copyOf(shifts);
    }

    /** Options that shift no file. */
    public ReadOptions(Map<String, String> columns, Optional<ZoneId> zone, Map<String, Integer> servers) {
        this(columns, zone, servers, Map.of());
    }

    public static ReadOptions defaults() {
        return new ReadOptions(Map.of(), Optional.empty(), Map.of());
    }
}
