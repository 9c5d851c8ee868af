package headroom.ingest;

import headroom.ingest.text.Names;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a study says about its exports that they do not say themselves.
 *
 * @param columns a CSV header, and the {@code <name> <metric> (<unit>)}, {@code time} or {@code seconds} that it means
 * @param zone the zone of times that are written without one
 * @param servers by resource, the number of servers, for exports that do not state it
 * @param shifts by a file's name or the last segments of its path, the seconds to add to its times
 * @param dates the order of day and month, for files whose dates fit both
 * @param hosts by a host's name, the files and folders whose resources are its; this alone has none of them read
 */
public record ReadOptions(
        Map<String, String> columns,
        Optional<ZoneId> zone,
        Map<String, Integer> servers,
        Map<String, Double> shifts,
        Optional<DateOrder> dates,
        Map<String, List<Path>> hosts) {
    public ReadOptions {
        columns = Map.copyOf(columns);
        servers = Map.copyOf(servers);
        shifts = Map.copyOf(shifts);
        hosts = hosts.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, host -> List.copyOf(host.getValue())));
    }

    /** Options that leave dates and hosts to the exports. */
    public ReadOptions(
            Map<String, String> columns,
            Optional<ZoneId> zone,
            Map<String, Integer> servers,
            Map<String, Double> shifts) {
        this(columns, zone, servers, shifts, Optional.empty(), Map.of());
    }

    /** Options that also shift no file. */
    public ReadOptions(Map<String, String> columns, Optional<ZoneId> zone, Map<String, Integer> servers) {
        this(columns, zone, servers, Map.of());
    }

    /** What {@link #columns} says that a header means, however the header is spelt. */
    public Optional<String> meaningOf(String header) {
        return Optional.ofNullable(columns.get(header))
                .or(() -> columns.entrySet().stream()
                        .filter(mapping -> Names.key(mapping.getKey()).equals(Names.key(header)))
                        .map(Map.Entry::getValue)
                        .min(Comparator.naturalOrder()));
    }

    public static ReadOptions defaults() {
        return new ReadOptions(Map.of(), Optional.empty(), Map.of());
    }

    public ReadOptions withServers(Map<String, Integer> servers) {
        return new ReadOptions(columns, zone, servers, shifts, dates, hosts);
    }

    public ReadOptions withShifts(Map<String, Double> shifts) {
        return new ReadOptions(columns, zone, servers, shifts, dates, hosts);
    }

    public ReadOptions withDates(DateOrder dates) {
        return new ReadOptions(columns, zone, servers, shifts, Optional.of(dates), hosts);
    }

    public ReadOptions withHosts(Map<String, List<Path>> hosts) {
        return new ReadOptions(columns, zone, servers, shifts, dates, hosts);
    }
}
