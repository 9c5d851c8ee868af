package headroom.ingest.read;

import headroom.ingest.ResponseTimes;
import headroom.ingest.Series;
import headroom.ingest.Workload;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A {@link Workload} in the making. */
public final class WorkloadDraft {
    /** The file and line where it first appears. */
    final String place;

    final Tracks<Workload.Metric> tracks;
    final Tracks<String> accounted;
    Optional<String> whole = Optional.empty();
    Optional<Workload.Role> role = Optional.empty();
    ResponseTimes responseTimes = ResponseTimes.unknown();

    WorkloadDraft(String file, String place) {
        this.place = place;
        this.tracks = new Tracks<>(file);
        this.accounted = new Tracks<>(file);
    }

    public Tracks<Workload.Metric> tracks() {
        return tracks;
    }

    /** Busy seconds a second, by resource. A name like {@code host/cpu} holds for that host alone. */
    public Tracks<String> accounted() {
        return accounted;
    }

    /** The rates of successes and of failures. */
    Stream<Series> requests() {
        return Stream.of(Workload.Metric.THROUGHPUT, Workload.Metric.FAILURES)
                .map(metric -> tracks.get(metric).series());
    }

    /** Adds to its role: it serves all that any interval names, and is a second view only if it always is. */
    public void plays(Workload.Role more) {
        Workload.Role known = role.orElse(more);
        Set<String> serves = new HashSet<>(known.serves());
        serves.addAll(more.serves());
        role = Optional.of(new Workload.Role(known.secondView() && more.secondView(), serves));
    }

    /** Adds to what is known of its response times. The first to cover a time wins. */
    public void took(ResponseTimes times) {
        responseTimes = responseTimes.orElse(times);
    }

    public void partOf(String workload) {
        whole = Optional.of(workload);
    }
}
