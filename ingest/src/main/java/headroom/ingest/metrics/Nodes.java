package headroom.ingest.metrics;

import headroom.ingest.Resource;
import headroom.ingest.host.Host;
import headroom.ingest.metrics.Meaning.Kind;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The processors and disks that node_exporter measures, by instance. */
final class Nodes {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.1|\\[::1]");

    private record Node(Processors processors, Map<String, Map<Kind, Steps>> disks) {}

    private final Map<String, Node> nodes = new LinkedHashMap<>();

    /** An instance without its port. A loopback address names no host, so it is the one that other exports name. */
    static String host(String instance) {
        String host = instance.replaceFirst(":\\d+$", "");
        return LOOPBACK.matcher(host).matches() ? "" : host;
    }

    /** Busy servers as a fraction of those that there are. */
    static Steps utilization(Steps busy, double servers, String name) {
        if (busy.known().average().orElse(0) > Host.MOST_SAMPLED * servers) {
            throw new BadValue(Names.quote(name) + " is busier than its servers allow. "
                    + "Query the bare counter, or its rate() with no factor, and check the count of servers.");
        }
        return busy.map(value -> value / servers).capped(1);
    }

    void add(Meaning meaning, Labels labels, Steps steps) {
        Node node =
                Reading.named(nodes, labels.first("instance"), () -> new Node(new Processors(), new LinkedHashMap<>()));
        if (meaning.kind() == Kind.CPU) {
            node.processors.add(labels, steps, meaning.counter());
        } else {
            String device = labels.first("device");
            Reading.named(node.disks, device.isEmpty() ? "disk" : device, () -> new EnumMap<>(Kind.class))
                    .merge(meaning.kind(), steps, Steps::plus);
        }
    }

    void addTo(Reading reading) {
        Map<String, Long> instancesByHost =
                nodes.keySet().stream().collect(Collectors.groupingBy(Nodes::host, Collectors.counting()));
        nodes.forEach((instance, node) -> {
            String name = instancesByHost.getOrDefault(host(instance), 0L) > 1 ? instance : host(instance);
            var host = new Host(reading, name);
            node.processors.addTo(host, name, reading);
            node.disks.forEach((device, counters) -> metrics(device, counters)
                    .forEach((metric, steps) ->
                            steps.forEachKnown((span, value) -> host.disk(device, span, Map.of(metric, value), 1))));
            host.finish();
        });
    }

    private static Map<Resource.Metric, Steps> metrics(String device, Map<Kind, Steps> counters) {
        Map<Resource.Metric, Steps> metrics = new EnumMap<>(Resource.Metric.class);
        metrics.put(
                Resource.Metric.UTILIZATION, utilization(counters.getOrDefault(Kind.DISK_BUSY, Steps.NONE), 1, device));
        metrics.put(Resource.Metric.QUEUE, counters.getOrDefault(Kind.DISK_QUEUE, Steps.NONE));
        Steps reads = counters.get(Kind.DISK_READS);
        Steps writes = counters.get(Kind.DISK_WRITES);
        if (reads != null && writes != null) {
            metrics.put(Resource.Metric.OPERATIONS, reads.plus(writes));
        }
        return metrics;
    }
}
