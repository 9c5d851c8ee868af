package headroom.parameterize.device;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.parameterize.system.Window;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The channels and caches that the exports put in front of each disk, and what they measured of them. */
public final class Wiring {
    private static final String MISSES = "-misses";

    private final List<Resource> resources;
    private final List<Resource> channels;
    private final List<Resource> caches;

    public Wiring(Measurements measurements) {
        resources = measurements.resources();
        channels = resources.stream()
                .filter(one -> one.kind() == Resource.Kind.DISK_PATH)
                .toList();
        caches = resources.stream()
                .filter(one -> one.kind() == Resource.Kind.INDICATOR
                        && named(one.name() + MISSES).isPresent())
                .toList();
    }

    public List<Resource> channelsOf(Resource disk) {
        return channels.stream().filter(channel -> linked(channel, disk)).toList();
    }

    Optional<Resource> channel(String name) {
        return channels.stream()
                .filter(one -> one.name().equalsIgnoreCase(name))
                .findAny();
    }

    /** Of the disk's subsystem as a whole. A report that lists no volumes will do if it is of the only subsystem. */
    OptionalDouble hitRatio(Resource disk, Window window) {
        return caches.stream()
                .filter(cache -> linked(cache, disk)
                        || (caches.size() == 1 && cache.links().isEmpty()))
                .filter(cache -> rate(cache, window) > 0)
                .mapToDouble(cache -> 1
                        - named(cache.name() + MISSES)
                                        .map(misses -> rate(misses, window))
                                        .orElse(0.0)
                                / rate(cache, window))
                .map(ratio -> Math.max(0, ratio))
                .findFirst();
    }

    static double rate(Resource resource, Window window) {
        return resource.get(Resource.Metric.OPERATIONS).mean(window.spans()).orElse(0);
    }

    private Optional<Resource> named(String name) {
        return resources.stream().filter(one -> one.name().equals(name)).findAny();
    }

    private static boolean linked(Resource one, Resource other) {
        return !Collections.disjoint(one.links(), other.links());
    }
}
