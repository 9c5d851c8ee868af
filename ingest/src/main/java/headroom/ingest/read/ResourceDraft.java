package headroom.ingest.read;

import headroom.ingest.Resource;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A {@link Resource} in the making. */
public final class ResourceDraft {
    final String host;
    final String name;
    final Resource.Kind kind;
    final Tracks<Resource.Metric> tracks;
    OptionalInt mostServers = OptionalInt.empty();
    OptionalInt servers = OptionalInt.empty();
    Optional<String> uncountedAt = Optional.empty();
    Optional<String> whole = Optional.empty();
    boolean timeNotIdle;
    final Set<String> links = new HashSet<>();

    ResourceDraft(String host, String name, Resource.Kind kind, String file) {
        this.host = host;
        this.name = name;
        this.kind = kind;
        this.tracks = new Tracks<>(file);
    }

    public Tracks<Resource.Metric> tracks() {
        return tracks;
    }

    /** States the number of servers of which the utilization is a fraction. */
    public void servers(int count) {
        if (servers.isPresent() && servers.getAsInt() != count) {
            throw new BadValue(Names.quote(name) + " has " + count + " servers here, but had " + servers.getAsInt()
                    + ". One model has one configuration: read the periods apart, or state the same count for both.");
        }
        servers = OptionalInt.of(count);
    }

    /** For servers that come and go: it has the most that any export states, and its utilization counts busy servers. */
    public void growsTo(int count) {
        mostServers = OptionalInt.of(Math.max(count, mostServers.orElse(count)));
    }

    /** Says that its utilization is the time with any request in progress, however many there are. */
    public void busyWheneverUsed() {
        timeNotIdle = true;
    }

    /** Connects it with the other resources of its host that have this link. */
    public void link(String shared) {
        links.add(shared);
    }

    /** Names the place where a monitor failed to count the processors, for a notice unless another export does. */
    public void uncounted(String place) {
        uncountedAt = uncountedAt.or(() -> Optional.of(place));
    }

    /** Names the resource of the same host whose figures already hold this one's. */
    public void partOf(String resource) {
        whole = Optional.of(resource);
    }
}
