package headroom.ingest.read;

import headroom.ingest.Workload;
import java.util.Optional;

/** A {@link Workload} in the making. */
public final class WorkloadDraft {
    /** The file and line where it first appears. */
    final String place;

    final Tracks<Workload.Metric> tracks;
    final Tracks<String> accounted;
    Optional<String> whole = Optional.empty();

    WorkloadDraft(String file, String place) {
        this.place = place;
        this.tracks = new Tracks<>(file);
        this.accounted = new Tracks<>(file);
    }

    public Tracks<Workload.Metric> tracks() {
        return tracks;
    }

    /** Busy seconds a second, by resource. */
    public Tracks<String> accounted() {
        return accounted;
    }

    public void partOf(String workload) {
        whole = Optional.of(workload);
    }
}
