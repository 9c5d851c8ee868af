package headroom.ingest;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/**
 * All that was read of one system, with each list in the order of first appearance, the most informative export first.
 *
 * @param zone the zone in which times are shown, and read if they state none
 */
public record Measurements(
        List<Source> sources,
        List<Resource> resources,
        List<Workload> workloads,
        List<Population> populations,
        List<MplHistory> histories,
        List<Notice> notices,
        ZoneId zone,
        List<Trace> traces) {
    public Measurements {
        sources = List.copyOf(sources);
        resources = List.copyOf(resources);
        workloads = List.copyOf(workloads);
        populations = List.copyOf(populations);
        histories = List.copyOf(histories);
        notices = List.copyOf(notices);
        traces = List.copyOf(traces);
    }

    /** Measurements without an event trace. */
    public Measurements(
            List<Source> sources,
            List<Resource> resources,
            List<Workload> workloads,
            List<Population> populations,
            List<MplHistory> histories,
            List<Notice> notices,
            ZoneId zone) {
        this(sources, resources, workloads, populations, histories, notices, zone, List.of());
    }

    /** What the first trace that has this resource found of it. */
    public Optional<Trace.Center> traced(String resource) {
        return traces.stream()
                .flatMap(trace -> trace.centers().stream())
                .filter(center -> center.name().equalsIgnoreCase(resource))
                .findFirst();
    }

    /** Measurements whose times are shown in UTC. */
    public Measurements(
            List<Source> sources,
            List<Resource> resources,
            List<Workload> workloads,
            List<Population> populations,
            List<MplHistory> histories,
            List<Notice> notices) {
        this(sources, resources, workloads, populations, histories, notices, ZoneOffset.UTC);
    }

    /**
     * The common clock: in order of time, the intervals in which both utilizations and throughputs were measured, as
     * fine as the coarsest source allows. With only one of the two, its own intervals. Each call works them out anew.
     *
     * @throws ExportException if the sources do not overlap, or the order of their dates is in doubt and matters
     */
    public List<Span> intervals() {
        for (Notice notice : notices) {
            if (notice.code().equals(Notice.UNSETTLED_DATE)) {
                throw new ExportException(notice.message());
            }
        }
        return CommonClock.of(this);
    }

    /** A span as a report shows it: {@code 2026-12-20 01:46:12 to 01:48:02 UTC}, or {@code 0 s to 2108 s}. */
    public String describe(Span span) {
        return new ClockText(sources, zone).describe(span);
    }

    /**
     * The clock value of a date and time, a time of day, or a duration from the start.
     *
     * @throws ExportException if the text is none of these; the message leaves the place to the caller
     */
    public double timeOf(String text) {
        return new ClockText(sources, zone).timeOf(text);
    }
}
