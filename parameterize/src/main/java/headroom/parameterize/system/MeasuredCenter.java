package headroom.parameterize.system;

import headroom.ingest.Resource;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The measurements behind one center of the model.
 *
 * @param only the kinds of request that it is reserved to; all if empty
 * @param concurrency what is known of how many requests a disk serves at once; its part's utilization follows that
 */
public record MeasuredCenter(
        String name, List<Resource> parts, Service service, Set<String> only, Optional<Concurrency> concurrency) {
    /** A center that is less busy than this delays nobody (Lazowska et al. 1984, section 17.5). */
    public static final double IDLE = 0.05;

    public MeasuredCenter {
        parts = List.copyOf(parts);
        only = Set.copyOf(only);
    }

    public MeasuredCenter(String name, List<Resource> parts, Service service, Set<String> only) {
        this(name, parts, service, only, Optional.empty());
    }

    /** This disk, with its time not idle turned into the busy time of its servers. */
    MeasuredCenter serving(Concurrency found) {
        return new MeasuredCenter(
                name,
                parts.stream().map(found::appliedTo).toList(),
                new Service.Queueing(found.servers()),
                only,
                Optional.of(found));
    }

    /** The mean number of busy servers: busy seconds a second. */
    public OptionalDouble busy(Window window) {
        return perServer(Resource.Metric.UTILIZATION, window);
    }

    /** Busy time as a fraction of the whole capacity; a delay center has none. */
    public OptionalDouble utilization(Window window) {
        return service instanceof Service.Queueing queueing
                ? busy(window).stream().map(busy -> busy / queueing.servers()).findAny()
                : OptionalDouble.empty();
    }

    /** The fraction of its servers' time that the hypervisor took. */
    public double steal(Window window) {
        return perServer(Resource.Metric.STEAL, window).orElse(0) / Parts.servers(parts);
    }

    public OptionalDouble queue(Window window) {
        return ofAllParts(Resource.Metric.QUEUE, window);
    }

    /** Operations a second. */
    public OptionalDouble operations(Window window) {
        return ofAllParts(Resource.Metric.OPERATIONS, window);
    }

    /** The servers that share its work. A delay center counts as one, so that it can divide a busy time. */
    public int servers() {
        return service instanceof Service.Queueing queueing ? queueing.servers() : 1;
    }

    public boolean is(Resource.Kind kind) {
        return parts.stream().allMatch(part -> part.kind() == kind);
    }

    public boolean serves(Work kind) {
        return only.isEmpty() || only.contains(kind.name());
    }

    public List<String> files() {
        return parts.stream().flatMap(part -> part.files().stream()).distinct().toList();
    }

    private OptionalDouble ofAllParts(Resource.Metric metric, Window window) {
        boolean whole = parts.stream().noneMatch(part -> part.get(metric).isEmpty());
        return whole ? window.sum(parts.stream().map(part -> part.get(metric))) : OptionalDouble.empty();
    }

    private OptionalDouble perServer(Resource.Metric metric, Window window) {
        return parts.stream()
                .flatMapToDouble(
                        part -> part.get(metric).mean(window.spans()).stream().map(mean -> mean * part.servers()))
                .reduce(Double::sum);
    }
}
