package headroom.ingest.metrics;

import headroom.ingest.csv.MappedSeries;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Times;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns each series of an export into steps, once, and hands it to what sums its kind. */
final class Gathering {
    private static final int MOST_SERIES = 200_000;

    /** What makes two series one and the same. */
    private record Identity(String metric, Map<String, String> labels) {}

    private final Reading reading;
    private final Export export;
    private final Census census;
    private final Nodes nodes = new Nodes();
    private final Containers containers = new Containers();
    private final Requests requests = new Requests();
    private final Map<Meaning, Steps> mapped = new LinkedHashMap<>();
    private final Map<String, Labels> firstMapped = new HashMap<>();
    private final Map<Identity, Steps> covered = new HashMap<>();
    private double shortestStep = Double.POSITIVE_INFINITY;
    private boolean measured;

    Gathering(Reading reading) {
        this.reading = reading;
        this.export = reading.export();
        this.census = new Census(export.name(), reading.options());
        reading.times().use(Times.Clock.DATED);
    }

    void add(Labels labels, NavigableMap<Double, Double> points, OptionalDouble statedStep, long line) {
        Steps.usualStep(points).ifPresent(step -> shortestStep = Math.min(shortestStep, step));
        Optional<Meaning> known = census.count(labels);
        if (known.isEmpty()) {
            export.skip("unknown series");
            return;
        }
        Meaning meaning = known.get();
        double step = statedStep.orElse(Steps.usualStep(points).orElse(shortestStep));
        if (points.size() < (meaning.counter() || Double.isInfinite(step) ? 2 : 1)) {
            export.skip("series of one point");
            return;
        }
        Steps all =
                meaning.counter() ? Steps.ofCounter(points, export::skip) : Steps.ofGauge(points, step, export::skip);
        if (meaning.kind() != Meaning.Kind.MAPPED
                && all.known().anyMatch(value -> value < 0)
                && meaning.kind() != Meaning.Kind.QUOTA) {
            throw new BadValue(Names.quote(labels.notation()) + " is negative, which no rate of " + meaning.metric()
                    + " can be. Query the bare counter.");
        }
        Steps fresh = unseen(meaning, labels, all);
        long used = fresh.known().count();
        if (used < all.known().count()) {
            export.notice("repeated-row", line, "points that repeat earlier ones of their series are counted once.");
        }
        for (long i = 0; i < used; i++) {
            export.useRow();
        }
        measured |= used > 0;
        dispatch(meaning, labels, fresh, line);
    }

    void finish() {
        census.refusal().ifPresent(cause -> {
            throw new BadValue(cause);
        });
        if (!measured) {
            throw new BadValue(
                    "no series has two usable points in a row. Query a longer range, or with a shorter step.");
        }
        census.leftOut().ifPresent(cause -> export.notice("unknown-column", 1, cause + " It is left out."));
        census.halfOfOperations().ifPresent(cause -> export.notice("unknown-column", 1, cause + " It is left out."));
        nodes.addTo(reading);
        containers.addTo(reading);
        requests.addTo(reading);
        var columns = new MappedSeries(reading);
        mapped.forEach((meaning, steps) -> columns.add(meaning.metric(), steps.series(), meaning.counter()));
        columns.finish();
    }

    private void dispatch(Meaning meaning, Labels labels, Steps steps, long line) {
        switch (meaning.kind()) {
            case CPU, DISK_BUSY, DISK_QUEUE, DISK_READS, DISK_WRITES -> nodes.add(meaning, labels, steps);
            case CONTAINER_CPU, QUOTA, PERIOD, CORES -> containers.add(meaning.kind(), labels, steps, export::skip);
            case REQUEST_COUNT, REQUEST_TIME -> requests.add(meaning, labels, steps, line);
            case MAPPED -> addMapped(meaning, labels, steps);
        }
    }

    private void addMapped(Meaning meaning, Labels labels, Steps steps) {
        String header = meaning.metric();
        Labels first = Reading.named(firstMapped, header, () -> labels);
        if (!first.equals(labels) && !MappedSeries.accumulates(header)) {
            throw new BadValue("several series mean " + Names.quote(header) + ", and cannot be summed. "
                    + "Join them in the query, or map each by its labels.");
        }
        mapped.merge(meaning, steps, Steps::plus);
    }

    /** Pages may overlap, and two jobs or two replicas of Prometheus may scrape one target. */
    private Steps unseen(Meaning meaning, Labels labels, Steps steps) {
        Map<String, String> identifying = new HashMap<>(labels.values());
        identifying.put("__name__", meaning.kind() == Meaning.Kind.MAPPED ? labels.name() : "");
        identifying.remove("prometheus_replica");
        if (identifying.containsKey("instance")) {
            identifying.remove("job");
        }
        var identity = new Identity(meaning.metric(), Map.copyOf(identifying));
        Steps before = covered.getOrDefault(identity, Steps.NONE);
        covered.put(identity, before.plus(steps.presence()).presence());
        if (covered.size() > MOST_SERIES) {
            throw new BadValue("the reply runs past the limit of " + MOST_SERIES + " series. Sum them in the query.");
        }
        return steps.outside(before);
    }
}
