package headroom.ingest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A measured kind of work: a request label, a performance group, a group of columns.
 *
 * @param whole the workload that this one is a part of: a performance group, for one of its periods
 * @param accounted by resource, the busy seconds a second that accounting charged to this work
 * @param files the exports that it was read from
 * @param where the file and line where it first appears
 */
public record Workload(
        String name,
        Optional<String> whole,
        Map<Metric, Series> series,
        Map<String, Series> accounted,
        List<String> files,
        String where,
        Role role,
        ResponseTimes responseTimes) {
    public Workload {
        series = Map.copyOf(series);
        accounted = Map.copyOf(accounted);
        files = List.copyOf(files);
    }

    /** A workload whose response times are known by their mean at most. */
    public Workload(
            String name,
            Optional<String> whole,
            Map<Metric, Series> series,
            Map<String, Series> accounted,
            List<String> files,
            String where,
            Role role) {
        this(name, whole, series, accounted, files, where, role, ResponseTimes.unknown());
    }

    /**
     * How a workload stands to the others.
     *
     * @param secondView whether it shows work that others hold too, as a report class does, and so is never summed in
     * @param serves the workloads whose transactions run in it, as in a CICS region
     */
    public record Role(boolean secondView, Set<String> serves) {
        public static final Role PLAIN = new Role(false, Set.of());

        public Role {
            serves = Set.copyOf(serves);
        }
    }

    public enum Metric {
        /** Successful completions a second. */
        THROUGHPUT,
        /** Failed requests a second. */
        FAILURES,
        /** Throughput times response time, so that a time average weights response times by completions. */
        RESPONSE_SUM,
        /** Throughput times think time. */
        THINK_SUM,
        /** Processor service units a second, with the installation's coefficients divided out. */
        CPU_SERVICE,
        /** Logical I/O operations a second. */
        LOGICAL_IO,
        /** Swaps a second. */
        SWAPS,
        /** The mean number of resident jobs, where a report gives it as an average and not as a history. */
        RESIDENT,
        /** The mean number of transactions in progress, with those that never end. It is no population. */
        ACTIVE
    }

    /** The metric's series; empty if it was not measured. */
    public Series get(Metric metric) {
        return series.getOrDefault(metric, Series.empty());
    }
}
