package headroom.ingest.remote.prometheus;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The queries for the metrics that are understood with no mapping, by the name under which the reader knows them. */
final class DefaultQueries {
    private static final String CONTAINER = "instance, job, metrics_path, node, namespace, pod, container, name";
    private static final String REQUEST = "handler, route, uri, http_route, code, status, status_code, "
            + "http_status_code, http_response_status_code";

    /** Named one by one, since a pattern would also find the monitoring system's own requests. */
    private static final List<String> HISTOGRAMS = List.of(
            "http_request_duration_seconds",
            "http_server_requests_seconds",
            "http_server_request_duration_seconds",
            "http_server_duration_milliseconds");

    private static final List<String> DISKS =
            List.of("io_time_seconds", "io_time_weighted_seconds", "reads_completed", "writes_completed");

    private final Map<String, String> queries = new LinkedHashMap<>();
    private final String matchers;
    private final Duration step;

    private DefaultQueries(String selector, Duration step) {
        this.matchers = selector.strip().startsWith("{") ? selector.strip() : "{" + selector + "}";
        this.step = step;
    }

    static Map<String, String> of(String selector, Duration step) {
        var all = new DefaultQueries(selector, step);
        // The maximum counts a host once even if two jobs scrape it.
        all.rate("max", "instance, cpu, mode", "node_cpu_seconds_total");
        DISKS.forEach(counter -> all.rate("max", "instance, device", "node_disk_" + counter + "_total"));
        all.rate("sum", CONTAINER, "container_cpu_usage_seconds_total");
        all.level(CONTAINER, "container_spec_cpu_quota");
        all.level(CONTAINER, "container_spec_cpu_period");
        all.level("instance, node", "machine_cpu_cores");
        for (String histogram : HISTOGRAMS) {
            all.rate("sum", REQUEST, histogram + "_count");
            all.rate("sum", REQUEST, histogram + "_sum");
        }
        return all.queries;
    }

    private void rate(String operator, String labels, String counter) {
        queries.put(
                "rate(" + counter + ")",
                operator + " by (" + labels + ") (rate(" + counter + matchers + "[" + step.toSeconds() + "s]))");
    }

    private void level(String labels, String gauge) {
        queries.put(gauge, "max by (" + labels + ") (" + gauge + matchers + ")");
    }
}
