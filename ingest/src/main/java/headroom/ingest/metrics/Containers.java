package headroom.ingest.metrics;

import headroom.ingest.Resource;
import headroom.ingest.metrics.Meaning.Kind;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The processor time of cAdvisor's containers. It lists every level of the cgroup tree, of which one may count. */
final class Containers {
    /** The kernel's default for cpu.cfs_period_us. */
    private static final double USUAL_PERIOD = 100_000;

    /** A container, or with no name of its own a whole pod. */
    private record Container(String host, String namespace, String pod, String name) {
        Container wholePod() {
            return new Container(host, namespace, pod, "");
        }

        String shortName() {
            return pod.isEmpty() || name.isEmpty() ? pod + name : pod + "/" + name;
        }
    }

    private final Map<Container, Steps> busy = new LinkedHashMap<>();
    private final Map<Container, String> endpoints = new HashMap<>();
    private final Map<Container, Double> quotas = new HashMap<>();
    private final Map<Container, Double> periods = new HashMap<>();
    private final Map<String, Double> machineCores = new HashMap<>();
    private boolean sawUsage;

    void add(Kind kind, Labels labels, Steps steps, Consumer<String> skip) {
        String host = labels.first("node").isEmpty() ? Nodes.host(labels.first("instance")) : labels.first("node");
        OptionalDouble level = steps.known().filter(value -> value > 0).max();
        sawUsage |= kind == Kind.CONTAINER_CPU;
        if (kind == Kind.CORES) {
            level.ifPresent(cores -> machineCores.merge(host, cores, Math::max));
            return;
        }
        Optional<Container> found = container(host, labels);
        if (found.isEmpty()) {
            skip.accept("cgroup that is no container");
        } else if (kind != Kind.CONTAINER_CPU) {
            level.ifPresent(value -> (kind == Kind.QUOTA ? quotas : periods).merge(found.get(), value, Math::max));
        } else {
            // The kubelet offers this counter at two endpoints, with different labels.
            String endpoint = labels.first("job") + " " + labels.first("metrics_path");
            if (Reading.named(endpoints, found.get(), () -> endpoint).equals(endpoint)) {
                busy.merge(found.get(), steps, Steps::plus);
            } else {
                skip.accept("container scraped twice");
            }
        }
    }

    void addTo(Reading reading) {
        if (sawUsage && busy.isEmpty()) {
            throw new BadValue("no series of container_cpu_usage_seconds_total names a container or a pod. "
                    + "Keep the labels pod and container, or name, in the query.");
        }
        Set<Container> divided = busy.keySet().stream()
                .filter(container -> !container.name.isEmpty())
                .map(Container::wholePod)
                .collect(Collectors.toSet());
        Map<String, Set<String>> namespaces = busy.keySet().stream()
                .collect(Collectors.groupingBy(
                        Container::shortName, Collectors.mapping(Container::namespace, Collectors.toSet())));
        busy.forEach((container, steps) -> {
            if (divided.contains(container)) {
                reading.export().skip("pod that repeats its containers");
                return;
            }
            boolean ambiguous =
                    namespaces.getOrDefault(container.shortName(), Set.of()).size() > 1;
            String name = (ambiguous ? container.namespace + "/" : "") + container.shortName();
            int servers = servers(container, name, steps, reading);
            ResourceDraft resource = reading.resource(container.host, name, Resource.Kind.CPU);
            resource.servers(servers);
            resource.partOf("cpu");
            resource.tracks()
                    .get(Resource.Metric.UTILIZATION)
                    .add(Nodes.utilization(steps, servers, name).series());
        });
    }

    private static Optional<Container> container(String host, Labels labels) {
        String pod = labels.first("pod", "pod_name");
        String name = pod.isEmpty()
                ? labels.first("container", "container_name", "name")
                : labels.first("container", "container_name");
        boolean sandbox =
                name.equals("POD") || (name.isEmpty() && !labels.first("name").isEmpty());
        return sandbox || (pod + name).isEmpty() || labels.first("id").equals("/")
                ? Optional.empty()
                : Optional.of(new Container(host, labels.first("namespace"), pod, name));
    }

    private int servers(Container container, String name, Steps steps, Reading reading) {
        Double quota = quotas.get(container);
        if (quota != null) {
            double cores = quota / periods.getOrDefault(container, USUAL_PERIOD);
            if (cores != Math.rint(cores)) {
                reading.export()
                        .notice(
                                "fractional-quota",
                                1,
                                name + " may use " + Numbers.show(cores) + " cores, but has " + whole(cores)
                                        + " in the model. Its demands are right, but it saturates at a utilization of "
                                        + Math.round(100 * cores / whole(cores)) + "%.");
            }
            return whole(cores);
        }
        return reading.statedServers(container.host + "/" + name)
                .or(() -> reading.statedServers(name))
                .or(() -> Optional.ofNullable(machineCores.get(container.host)).map(Containers::whole))
                .orElseGet(() -> {
                    reading.export()
                            .notice(
                                    "unknown-servers",
                                    1,
                                    "containers with no quota are taken to have the fewest cores that hold their peak. "
                                            + "Add container_spec_cpu_quota or machine_cpu_cores to this file, or state "
                                            + "the count in the study, like `centers: {NAME: {servers: 4}}`.");
                    return whole(steps.known().max().orElse(1));
                });
    }

    private static int whole(double cores) {
        return (int) Math.max(1, Math.ceil(cores));
    }
}
