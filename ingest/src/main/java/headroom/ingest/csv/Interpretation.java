package headroom.ingest.csv;

import headroom.ingest.Resource;
import headroom.ingest.ResponseTimes;
import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import headroom.ingest.read.Track;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the columns of a measurement CSV into resources, workloads, populations and histories. */
final class Interpretation {
    /** Busy times and lengths are rounded, so a saturated resource may show a little more than it can do. */
    private static final double ROUNDING = 1.001;

    private static final int MAX_SERVERS = 1_000_000;
    private static final Pattern PROCESSOR = Pattern.compile("(?i)(.*[/ ._])?(cpu)[ ._]?(\\d*)");
    private static final Pattern DISK =
            Pattern.compile("(?i)(.*[/ ._-])?((disk|dasd|ssd|hdd)s?([ ._-]?\\w+)?|(sd|vd|xvd)[a-z]|nvme\\d+n\\d+)");

    private final Reading reading;
    private final Export export;
    private final Map<Column, List<Cell>> columns;
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> workloads = new HashSet<>();

    Interpretation(Reading reading, Map<Column, List<Cell>> columns) {
        this.reading = reading;
        this.export = reading.export();
        this.columns = columns;
        reading.otherWorkloads().forEach(name -> workloads.add(Names.key(name)));
        columns.keySet().stream()
                .filter(column ->
                        !column.metric().ofResource() && !column.metric().isPercentile())
                .forEach(column -> workloads.add(Names.key(spelling(column.name()))));
    }

    void run() {
        columns.forEach((column, cells) -> {
            if (cells.stream().anyMatch(cell -> cell.value().isPresent())) {
                add(column, cells.get(0).line());
            } else if (!cells.isEmpty()) {
                export.notice(
                        "empty-column", cells.get(0).line(), column.quoted() + " has no values, and is left out.");
            }
        });
    }

    private void add(Column column, long line) {
        switch (column.metric()) {
            case BUSY -> addBusy(column, line);
            case UTILIZATION -> copy(column, resource(column.name()).tracks().get(Resource.Metric.UTILIZATION));
            case OPERATIONS -> copy(column, resource(column.name()).tracks().get(Resource.Metric.OPERATIONS));
            case QUEUE -> copy(column, resource(column.name()).tracks().get(Resource.Metric.QUEUE));
            case SERVERS -> resource(column.name());
            case COMPLETIONS, THROUGHPUT -> addThroughput(column, line);
            case FAILURES -> copy(column, track(column, line, Workload.Metric.FAILURES));
            case SWAPS -> copy(column, track(column, line, Workload.Metric.SWAPS));
            case IO -> copy(column, track(column, line, Workload.Metric.LOGICAL_IO));
            case RESPONSE -> addPerCompletion(column, line, Workload.Metric.RESPONSE_SUM);
            case P50, P90, P95, P99 -> addPercentile(column, line);
            case THINK -> addPerCompletion(column, line, Workload.Metric.THINK_SUM);
            case USERS -> copy(column, reading.population(spelling(column.name()), List.of(spelling(column.name()))));
            case MPL -> addLevels(column, Reading.Level.ACTIVE);
            case QUEUED -> addLevels(column, Reading.Level.QUEUED);
        }
    }

    private void copy(Column column, Track track) {
        track.add(series(column));
    }

    /** The column's values, with counts and busy times turned into rates. */
    private Series series(Column column) {
        boolean total = column.metric().dimension == Metric.Dimension.COUNT || column.metric() == Metric.BUSY;
        var series = new Series.Builder();
        for (Timeline.Step step : timeline(column).intervals()) {
            step.value()
                    .ifPresent(value -> series.add(
                            step.span().start(),
                            step.span().end(),
                            value.amount() / (total && !value.rate() ? step.seconds() : 1)));
        }
        return series.build();
    }

    private void addThroughput(Column column, long line) {
        if (throughputOf(column).orElseThrow().equals(column)) {
            copy(column, track(column, line, Workload.Metric.THROUGHPUT));
        }
    }

    /** Where a file has both, completions are the exact figure. */
    private Optional<Column> throughputOf(Column column) {
        return sibling(column.name(), Metric.COMPLETIONS).or(() -> sibling(column.name(), Metric.THROUGHPUT));
    }

    private void addPerCompletion(Column column, long line, Workload.Metric metric) {
        Series throughput = series(throughputOf(column)
                .orElseThrow(() -> export.error(
                        line,
                        column.quoted()
                                + " is a mean over completions that this file does not give. Add the column "
                                + Names.quote(column.name() + " completions") + ".")));
        Track track = track(column, line, metric);
        for (Timeline.Step step : timeline(column).intervals()) {
            throughput.mean(List.of(step.span())).ifPresent(rate -> {
                // With no completions there is no mean to write, and the sum is known all the same.
                if (step.value().isPresent() || rate == 0) {
                    track.add(
                            step.span(),
                            rate * step.value().map(Column.Value::amount).orElse(0.0));
                }
            });
        }
    }

    private void addPercentile(Column column, long line) {
        if (throughputOf(column).isEmpty()) {
            export.notice(
                    "unknown-column",
                    line,
                    column.quoted()
                            + " is left out: it is a percentile of completions that this file does not give. To use it, add the column "
                            + Names.quote(column.name() + " completions") + ".");
            return;
        }
        reading.workload(spelling(column.name()), line)
                .took(ResponseTimes.stated(column.metric().share(), series(column)));
    }

    private void addBusy(Column column, long line) {
        String name = column.name();
        // The longest class name that the header starts with makes it accounted time.
        for (int i = name.length() - 2; i > 0; i--) {
            if (" ._".indexOf(name.charAt(i)) >= 0 && workloads.contains(Names.key(name.substring(0, i)))) {
                resource(name.substring(i + 1));
                copy(
                        column,
                        reading.workload(spelling(name.substring(0, i)), line)
                                .accounted()
                                .get(resourceName(name.substring(i + 1))));
                return;
            }
        }
        if (sibling(name, Metric.UTILIZATION).isEmpty()) {
            addUtilization(column);
        }
    }

    private void addUtilization(Column busy) {
        int servers = servers(busy.name()).orElse(1);
        ResourceDraft resource = resource(busy.name());
        resource.servers(servers);
        for (Timeline.Step step : timeline(busy).intervals()) {
            step.value().ifPresent(value -> {
                double utilization = value.amount() / step.seconds() / servers;
                if (utilization > ROUNDING) {
                    throw export.error(
                            step.line(),
                            busy.quoted() + " is " + Numbers.show(value.amount()) + " s in "
                                    + Numbers.show(step.seconds()) + " s, a utilization above 100% for " + servers
                                    + (servers == 1 ? " server" : " servers") + ". If it has more, add the column "
                                    + Names.quote(busy.name() + " servers") + ", or state `centers: {"
                                    + resourceName(busy.name())
                                    + ": {servers: N}}` in the study.");
                }
                resource.tracks().get(Resource.Metric.UTILIZATION).add(step.span(), Math.min(1, utilization));
            });
        }
    }

    private void addLevels(Column column, Reading.Level level) {
        String name = column.name().isEmpty()
                ? export.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "")
                : spelling(column.name());
        Track track = reading.history(name).get(level);
        Timeline timeline = timeline(column);
        if (timeline.statesLengths()) {
            copy(column, track);
        } else {
            timeline.hold(track, reading);
        }
    }

    private ResourceDraft resource(String written) {
        String name = resourceName(written);
        Matcher processor = PROCESSOR.matcher(name);
        Resource.Kind kind = processor.matches()
                ? Resource.Kind.CPU
                : DISK.matcher(name).matches()
                        ? Resource.Kind.DISK
                        : name.endsWith(Resource.PAGE_FAULTS) ? Resource.Kind.INDICATOR : Resource.Kind.OTHER;
        ResourceDraft resource = reading.resource("", name, kind);
        if (processor.matches() && !processor.group(3).isEmpty()) {
            resource.partOf(name.substring(0, processor.end(2)));
        }
        servers(written).ifPresent(resource::servers);
        return resource;
    }

    /** A host's processors are called cpu, however the header spells it. */
    private String resourceName(String written) {
        return spelling(written.matches("(?i)cpu\\d*") ? written.toLowerCase(Locale.ROOT) : written);
    }

    private Optional<Integer> servers(String resource) {
        return sibling(resource, Metric.SERVERS).map(this::count).or(() -> reading.statedServers(resource));
    }

    private int count(Column servers) {
        double count = 0;
        for (Cell cell : cells(servers)) {
            if (cell.value().isPresent()) {
                double stated = cell.value().get().amount();
                if (stated < 1
                        || stated > MAX_SERVERS
                        || stated != Math.rint(stated)
                        || (count > 0 && stated != count)) {
                    throw export.error(
                            cell.line(),
                            servers.quoted() + " is " + Numbers.show(stated) + ". Give one whole number from 1 to "
                                    + MAX_SERVERS + ", the same in all rows.");
                }
                count = stated;
            }
        }
        return (int) count;
    }

    private Optional<Column> sibling(String name, Metric metric) {
        String key = Names.key(name);
        return columns.keySet().stream()
                .filter(column ->
                        column.metric() == metric && Names.key(column.name()).equals(key))
                .filter(column ->
                        cells(column).stream().anyMatch(cell -> cell.value().isPresent()))
                .findFirst();
    }

    private Track track(Column column, long line, Workload.Metric metric) {
        return reading.workload(spelling(column.name()), line).tracks().get(metric);
    }

    private Timeline timeline(Column column) {
        return new Timeline(reading, column, cells(column));
    }

    private List<Cell> cells(Column column) {
        return columns.getOrDefault(column, List.of());
    }

    private String spelling(String name) {
        return spellings.computeIfAbsent(Names.key(name), key -> name);
    }
}
