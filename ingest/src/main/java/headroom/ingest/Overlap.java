package headroom.ingest;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains why exports cannot be put on one clock. */
final class Overlap {
    private static final double HOUR = 3600;
    private static final double WIDEST_ZONE_OFFSET = 14 * HOUR;

    /** How far apart two monitors of one run are usually started or stopped. */
    private static final double SLACK = 600;

    private Overlap() {}

    /** Refuses a source of resources that meets none of workloads, or the reverse, and a history that meets neither. */
    static void require(Measurements all) {
        List<Source> resources = sources(
                all,
                all.resources().stream()
                        .filter(resource ->
                                !resource.get(Resource.Metric.UTILIZATION).isEmpty())
                        .map(Resource::files));
        List<Source> workloads = sources(
                all,
                all.workloads().stream()
                        .filter(workload ->
                                !workload.get(Workload.Metric.THROUGHPUT).isEmpty())
                        .map(Workload::files));
        resources.forEach(source -> requireMeeting(all, source, workloads));
        workloads.forEach(source -> requireMeeting(all, source, resources));
        List<Source> either =
                Stream.concat(resources.stream(), workloads.stream()).toList();
        sources(all, all.histories().stream().map(MplHistory::files))
                .forEach(source -> requireMeeting(all, source, either));
    }

    static ExportException tooShort(Measurements all) {
        return new ExportException("The exports do not overlap for one whole interval: "
                + all.sources().stream().map(source -> covers(all, source)).collect(Collectors.joining("; "))
                + ". Measure for longer, or with shorter intervals.");
    }

    private static List<Source> sources(Measurements all, Stream<List<String>> files) {
        Set<String> names = files.flatMap(List::stream).collect(Collectors.toSet());
        return all.sources().stream()
                .filter(source -> names.contains(source.file()))
                .toList();
    }

    private static void requireMeeting(Measurements all, Source source, List<Source> others) {
        Span span = source.span();
        if (others.isEmpty() || others.stream().anyMatch(other -> other.span().overlaps(span))) {
            return;
        }
        Source nearest = Collections.min(
                others, Comparator.comparing(other -> Math.abs(other.span().start() - span.start())));
        throw new ExportException("The exports do not overlap in time: " + covers(all, source) + ", but "
                + covers(all, nearest) + ". " + wayOut(span, nearest.span()));
    }

    private static String wayOut(Span one, Span other) {
        for (double apart : List.of(Math.abs(one.start() - other.start()), Math.abs(one.end() - other.end()))) {
            long hours = Math.round(apart / HOUR);
            if (hours > 0 && hours * HOUR <= WIDEST_ZONE_OFFSET && Math.abs(apart - hours * HOUR) < SLACK) {
                return "They are about " + hours + " h apart, as if one were in local time: state its zone in the "
                        + "study, like `timezone: Europe/Berlin`, or move its times with `shift:`.";
            }
        }
        return "Give exports of the same period, and check the clock and zone of each host: a study mends them with `shift:`, `timezone:` and `dates:`.";
    }

    private static String covers(Measurements all, Source source) {
        return source.file() + " covers " + all.describe(source.span());
    }
}
