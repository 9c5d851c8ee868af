package headroom.ingest.remote.sql;

import headroom.ingest.text.BadValue;
import java.io.IOException;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The engine's totals by interval, checked for intervals that their rows do not fill, as a measurement CSV. */
final class Totals {
    private static final int MOST_CELLS = 5_000_000;

    /** If more of the intervals than this are short of rows, the interval is no multiple of the sampling period. */
    private static final double MOST_UNEVEN = 0.25;

    private record Group(long rows, List<OptionalDouble> values) {}

    private final List<Aggregate> aggregates;
    private final Map<String, Map<Long, Group>> subjects = new TreeMap<>();
    private final NavigableSet<Long> buckets = new TreeSet<>();

    Totals(List<Aggregate> aggregates, ResultSet rows) throws SQLException {
        this.aggregates = aggregates;
        while (rows.next()) {
            List<OptionalDouble> values = new ArrayList<>();
            for (int i = 0; i < aggregates.size(); i++) {
                double value = rows.getDouble(4 + i);
                values.add(rows.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(value));
            }
            long bucket = Math.round(rows.getDouble(1));
            buckets.add(bucket);
            subjects.computeIfAbsent(Objects.requireNonNullElse(rows.getString(2), "unnamed"), name -> new HashMap<>())
                    .put(bucket, new Group(rows.getLong(3), values));
            if ((double) (hasEvents() ? buckets.last() - buckets.first() : buckets.size())
                            * subjects.size()
                            * aggregates.size()
                    > MOST_CELLS) {
                throw new BadValue("the totals run past the limit of " + MOST_CELLS
                        + " values. Give a longer `interval`, or `from` and `to`.");
            }
        }
        if (buckets.isEmpty()) {
            throw new BadValue("no rows were found. Check `from` and `to`.");
        }
    }

    void write(Writer export, long seconds, boolean zoneless) throws IOException {
        Map<String, Long> usualRows = new HashMap<>();
        subjects.forEach((subject, groups) -> usualRows.put(subject, usualRows(groups, seconds)));
        var csv = new CSVPrinter(export, CSVFormat.RFC4180);
        csv.printRecord(Stream.concat(
                Stream.of("time", "seconds"),
                subjects.keySet().stream()
                        .flatMap(subject -> aggregates.stream().map(one -> (subject + " " + one.header()).strip()))));
        for (long bucket : written()) {
            Instant end = Instant.ofEpochSecond(bucket * seconds);
            List<Object> cells =
                    new ArrayList<>(List.of(zoneless ? LocalDateTime.ofInstant(end, ZoneOffset.UTC) : end, seconds));
            subjects.forEach((subject, groups) -> {
                Optional<Group> group = Optional.ofNullable(groups.get(bucket));
                boolean whole = group.filter(found -> found.rows() == usualRows.getOrDefault(subject, 0L))
                        .isPresent();
                IntStream.range(0, aggregates.size()).forEach(i -> cells.add(cell(group, i, whole)));
            });
            csv.printRecord(cells);
        }
        csv.flush();
    }

    private String cell(Optional<Group> group, int index, boolean whole) {
        OptionalDouble value = group.map(found -> found.values().get(index)).orElse(OptionalDouble.empty());
        Aggregate.Kind kind = aggregates.get(index).kind();
        if (value.isEmpty() || (hasTotals() && !whole)) {
            return kind == Aggregate.Kind.EVENTS ? "0" : "";
        }
        return String.format(Locale.ROOT, "%.9f", value.getAsDouble());
    }

    /** Requests seldom fill their first and last intervals, and an interval between with none is a measured zero. */
    private List<Long> written() {
        if (!hasEvents()) {
            return List.copyOf(buckets);
        }
        if (buckets.last() - buckets.first() < 2) {
            throw new BadValue("the requests fill no whole interval. Give a shorter `interval`.");
        }
        return LongStream.range(buckets.first() + 1, buckets.last()).boxed().toList();
    }

    /** The rows of a whole interval. A total is right only if the samples divide the interval evenly. */
    private long usualRows(Map<Long, Group> groups, long seconds) {
        Map<Long, Long> frequencies =
                groups.values().stream().collect(Collectors.groupingBy(Group::rows, Collectors.counting()));
        Map.Entry<Long, Long> usual = Collections.max(
                frequencies.entrySet(),
                Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
        long neighbours = groups.keySet().stream()
                .filter(bucket -> groups.containsKey(bucket + 1))
                .count();
        boolean sparse = 2 * neighbours < groups.size() - 1;
        if (hasTotals() && (sparse || groups.size() - usual.getValue() > 2 + MOST_UNEVEN * groups.size())) {
            throw new BadValue("the rows do not fill intervals of " + seconds
                    + " s evenly, so their totals would be wrong. Make `interval`"
                    + " a multiple of the time between rows.");
        }
        return usual.getKey();
    }

    private boolean hasEvents() {
        return aggregates.stream().anyMatch(one -> one.kind() == Aggregate.Kind.EVENTS);
    }

    private boolean hasTotals() {
        return aggregates.stream().anyMatch(one -> one.kind() == Aggregate.Kind.TOTAL);
    }
}
