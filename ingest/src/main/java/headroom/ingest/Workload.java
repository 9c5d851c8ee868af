package headroom.ingest;

import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        String where) {
    public Workload {
        series = Map.copyOf(series);
        accounted = Map.copyOf(accounted);
        files = List.copyOf(files);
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
        RESIDENT
    }

    /** The metric's series; empty if it was not measured. */
    public Series get(Metric metric) {
        return series.getOrDefault(metric, Series.empty());
    }
}
