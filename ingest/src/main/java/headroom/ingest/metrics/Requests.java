package headroom.ingest.metrics;

import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.Tracks;
import headroom.ingest.text.Units;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Request histograms and summaries by route. The rate of a histogram's sum is throughput times response time. */
final class Requests {
    private static final String UNROUTED = "requests";
    private static final Pattern SERVER_ERROR = Pattern.compile("(?i)5[\\dx]{2}");

    private record Route(long line, Map<Workload.Metric, Steps> sums) {}

    /** One histogram: its routes, when each instance was scraped, and which of count and sum the export holds. */
    private record Family(Map<String, Route> routes, Map<String, Steps> scraped, Set<Workload.Metric> metrics) {
        Family() {
            this(new LinkedHashMap<>(), new HashMap<>(), EnumSet.noneOf(Workload.Metric.class));
        }

        boolean unrouted() {
            return routes.keySet().equals(Set.of(UNROUTED));
        }
    }

    private final Map<String, Family> families = new TreeMap<>();

    void add(Meaning meaning, Labels labels, Steps steps, long line) {
        String histogram = meaning.metric().replaceFirst("_(count|sum)$", "");
        Family family = Reading.named(families, histogram, Family::new);
        String label = labels.first("handler", "route", "uri", "http_route", "path", "grpc_method");
        Route route = Reading.named(
                family.routes,
                label.isEmpty() ? UNROUTED : label,
                () -> new Route(line, new EnumMap<>(Workload.Metric.class)));
        family.scraped.merge(
                labels.first("instance"),
                steps.presence(),
                (one, other) -> one.plus(other).presence());
        boolean failed = SERVER_ERROR
                .matcher(labels.first("code", "status_code", "http_response_status_code", "http_status_code", "status"))
                .matches();
        if (meaning.kind() == Meaning.Kind.REQUEST_COUNT) {
            family.metrics.addAll(List.of(Workload.Metric.THROUGHPUT, Workload.Metric.FAILURES));
            route.sums.merge(failed ? Workload.Metric.FAILURES : Workload.Metric.THROUGHPUT, steps, Steps::plus);
        } else if (!failed) {
            double unit = Units.seconds(histogram.substring(histogram.lastIndexOf('_') + 1))
                    .orElseThrow();
            family.metrics.add(Workload.Metric.RESPONSE_SUM);
            route.sums.merge(Workload.Metric.RESPONSE_SUM, steps.map(time -> unit * time), Steps::plus);
        }
    }

    /** Two histograms may time the same requests, so one is used: the first by name that has routes. */
    void addTo(Reading reading) {
        families.entrySet().stream()
                .min(Comparator.comparing(family -> family.getValue().unrouted()))
                .ifPresent(chosen -> {
                    families.keySet().stream()
                            .filter(other -> !other.equals(chosen.getKey()))
                            .forEach(
                                    other -> reading.export()
                                            .notice(
                                                    "overlap",
                                                    1,
                                                    other + " may time the same requests as " + chosen.getKey()
                                                            + ", and is left out. If they are others, give it a file of its own."));
                    addRoutes(chosen.getValue(), reading);
                });
    }

    private static void addRoutes(Family family, Reading reading) {
        // A series begins with its first request, so it is zero while its instance is scraped without it. An
        // instance that is not scraped for a while may still be serving.
        Steps floor =
                family.scraped.values().stream().map(Steps::withGapsUnknown).reduce(Steps.NONE, Steps::plus);
        family.routes.forEach((name, route) -> {
            Tracks<Workload.Metric> tracks = reading.workload(name, route.line).tracks();
            family.metrics.forEach(metric -> tracks.get(metric)
                    .add(route.sums.getOrDefault(metric, Steps.NONE).plus(floor).series()));
        });
    }
}
