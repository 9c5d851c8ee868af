package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One host's columns of a perfmon log. Where two objects show the same devices, one of them is chosen. */
final class PerfmonHost {
    private static final Pattern CORE = Pattern.compile("(?:(\\d{1,3}),)?(\\d{1,4})");
    private static final int GROUP_SIZE = 64;

    private final Reading reading;
    private final String name;
    private final Host host;
    private final List<PerfmonColumn> processors;
    private final List<PerfmonColumn> disks;
    private final List<PerfmonColumn> others;

    PerfmonHost(Reading reading, String name, List<PerfmonColumn> columns, long line) {
        this.reading = reading;
        this.name = name;
        host = new Host(reading, name);
        processors = processors(columns);
        disks = disks(columns);
        others = columns.stream()
                .filter(column -> !isProcessor(column) && !isDisk(column))
                .toList();
        refuseTwins(others, column -> List.of(column.subject(), column.figure()));
        if (!disks.isEmpty()
                && disks.stream().noneMatch(column -> column.figure().isShare())) {
            reading.export()
                    .notice("no-disk-busy", line, "the disks have no busy time. Log PhysicalDisk(*)\\% Idle Time.");
        } else if (disks.stream().anyMatch(column -> column.counter().isTotal() && !column.mapped())) {
            reading.export()
                    .notice(
                            "disks-averaged",
                            line,
                            "disk is the average of all disks, which hides a busy one. Log PhysicalDisk(*).");
        }
    }

    /** Adds a row, and tells whether it held any value. */
    boolean add(List<String> cells, Span span, long line) {
        Map<PerfmonColumn, Double> cores = values(processors, cells);
        // Windows takes no processor offline, so a row that lacks some gives only their total.
        boolean whole = cores.size() == processors.size();
        cores.forEach((column, busy) -> {
            if (column.counter().isTotal()) {
                host.allProcessors(OptionalInt.empty(), span, busy, OptionalDouble.empty(), line);
            } else if (whole) {
                host.core(coreNumber(column).orElseThrow(), span, busy, OptionalDouble.empty());
            }
        });
        Map<PerfmonColumn, Double> devices = values(disks, cells);
        devices.forEach((column, value) -> host.disk(
                column.counter().isTotal()
                        ? PerfmonColumn.DISK
                        : column.counter().instance(),
                span,
                Map.of(metric(column), value),
                line));
        Map<PerfmonColumn, Double> named = values(others, cells);
        named.forEach((column, value) -> addNamed(column, span, value, line));
        return cores.size() + devices.size() + named.size() > 0;
    }

    void finish() {
        host.finish();
    }

    private void addNamed(PerfmonColumn column, Span span, double value, long line) {
        if (column.figure() == PerfmonColumn.Figure.THROUGHPUT) {
            reading.workload(column.subject(), line)
                    .tracks()
                    .get(Workload.Metric.THROUGHPUT)
                    .add(span, value);
        } else if (column.subject().matches("cpu\\d+") && column.figure().isShare()) {
            host.core(column.subject().substring(PerfmonColumn.CPU.length()), span, value, OptionalDouble.empty());
        } else {
            reading.resource(name, column.subject(), Resource.Kind.OTHER)
                    .tracks()
                    .get(metric(column))
                    .add(span, value);
        }
    }

    /** A blank was not measured, and typeperf writes -1 for the same. */
    private static Map<PerfmonColumn, Double> values(List<PerfmonColumn> columns, List<String> cells) {
        Map<PerfmonColumn, Double> values = new LinkedHashMap<>();
        for (PerfmonColumn column : columns) {
            String cell = cells.get(column.index());
            if (!cell.isEmpty() && !cell.equals("-1")) {
                values.put(
                        column,
                        column.value(
                                Numbers.UNGROUPED.parse(cell, column.counter().name())));
            }
        }
        return values;
    }

    private static List<PerfmonColumn> processors(List<PerfmonColumn> columns) {
        List<PerfmonColumn> all = columns.stream()
                .filter(PerfmonHost::isProcessor)
                .filter(column ->
                        column.counter().isTotal() || coreNumber(column).isPresent())
                .toList();
        // Process and Processor have counters of one name.
        refuseTwins(
                all.stream().filter(PerfmonColumn::mapped).toList(),
                column -> column.counter().instance());
        return bestObject(all, Comparator.comparing(List::size));
    }

    /** Physical disks, whose instances start with their number, go before the volumes on them. */
    private static List<PerfmonColumn> disks(List<PerfmonColumn> columns) {
        Predicate<PerfmonColumn> single = column -> !column.counter().isTotal();
        List<PerfmonColumn> best = bestObject(
                columns.stream().filter(PerfmonHost::isDisk).toList(),
                having(single.and(column -> column.figure().isShare()))
                        .thenComparing(having(column -> column.figure().isShare()))
                        .thenComparing(
                                having(column -> column.counter().instance().matches("\\d.*"))));
        boolean apart =
                best.stream().anyMatch(single.and(column -> column.figure().isShare()))
                        || (best.stream().noneMatch(column -> column.figure().isShare())
                                && best.stream().anyMatch(single));
        return best.stream().filter(apart ? single : single.negate()).toList();
    }

    private static Comparator<List<PerfmonColumn>> having(Predicate<PerfmonColumn> test) {
        return Comparator.comparing(columns -> columns.stream().anyMatch(test));
    }

    private static List<PerfmonColumn> bestObject(List<PerfmonColumn> columns, Comparator<List<PerfmonColumn>> order) {
        return columns.stream()
                .collect(Collectors.groupingBy(
                        column -> column.counter().object(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(order)
                .orElse(List.of());
    }

    private static void refuseTwins(List<PerfmonColumn> columns, Function<PerfmonColumn, Object> meaning) {
        Map<Object, PerfmonColumn> seen = new HashMap<>();
        for (PerfmonColumn column : columns) {
            PerfmonColumn twin = seen.putIfAbsent(meaning.apply(column), column);
            if (twin != null) {
                throw new BadValue(Names.quote(twin.counter().path()) + " and "
                        + Names.quote(column.counter().path())
                        + " are mapped to the same thing. Map object\\counter, or a whole header.");
            }
        }
    }

    /** Processor Information numbers its instances within groups: {@code 1,5}. */
    private static Optional<String> coreNumber(PerfmonColumn column) {
        Matcher core = CORE.matcher(column.counter().instance());
        if (!core.matches()) {
            return Optional.empty();
        }
        int group = core.group(1) == null ? 0 : Integer.parseInt(core.group(1));
        return Optional.of(String.valueOf(group * GROUP_SIZE + Integer.parseInt(core.group(2))));
    }

    private static boolean isProcessor(PerfmonColumn column) {
        return column.subject().equalsIgnoreCase(PerfmonColumn.CPU)
                && column.figure().isShare();
    }

    private static boolean isDisk(PerfmonColumn column) {
        return column.subject().equalsIgnoreCase(PerfmonColumn.DISK)
                && column.figure() != PerfmonColumn.Figure.THROUGHPUT;
    }

    private static Resource.Metric metric(PerfmonColumn column) {
        return switch (column.figure()) {
            case UTILIZATION, IDLE -> Resource.Metric.UTILIZATION;
            case OPERATIONS, THROUGHPUT -> Resource.Metric.OPERATIONS;
            case QUEUE -> Resource.Metric.QUEUE;
        };
    }
}
