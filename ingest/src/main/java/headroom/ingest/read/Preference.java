package headroom.ingest.read;

import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.ingest.requests.LoadFormats;
import java.util.Comparator;
import java.util.List;

/** Which export is used where several measure the same thing. Of equals, a stable sort keeps the first. */
final class Preference {
    /** The one that tells most, such as each core and steal; but one whose clock was moved is the less certain. */
    static final Comparator<Reading> RESOURCES = Comparator.comparing((Reading reading) -> reading.statedShift != 0)
            .thenComparingLong(reading -> -kindsOfSeries(reading));

    /** The one that knows the users, then the one nearer to them, then the one that knows response times. */
    static final Comparator<Reading> WORKLOADS = Comparator.comparing(
                    (Reading reading) -> reading.populations.isEmpty())
            .thenComparingLong(reading ->
                    LoadFormats.ALL.stream().filter(reading.format::yieldsTo).count())
            .thenComparing(reading -> reading.workloads.values().stream()
                    .noneMatch(workload -> workload.tracks.measured().contains(Workload.Metric.RESPONSE_SUM)));

    private Preference() {}

    private static long kindsOfSeries(Reading reading) {
        return reading.resources.values().stream()
                .flatMap(resource -> resource.tracks.measured().stream()
                        .map(metric -> List.<Object>of(
                                resource.kind,
                                resource.kind == Resource.Kind.CPU && resource.whole.isPresent(),
                                metric)))
                .distinct()
                .count();
    }
}
