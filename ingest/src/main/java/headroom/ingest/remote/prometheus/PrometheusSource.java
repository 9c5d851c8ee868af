package headroom.ingest.remote.prometheus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import headroom.ingest.ExportException;
import headroom.ingest.Remote;
import headroom.ingest.csv.MappedSeries;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A range of time on a live Prometheus server, which sums the series itself and sends one point a step.
 *
 * @param url the server's address, without {@code /api/v1}; its user info is sent as basic authentication
 * @param queries by {@code <name> <metric> (<unit>)}, the PromQL that gives it; empty for the default queries
 * @param selector label matchers that narrow the default queries, such as {@code job="shop"}; may be empty
 * @param token a bearer token
 * @param timeout for each request
 */
public record PrometheusSource(
        URI url,
        Instant from,
        Instant to,
        Duration step,
        Map<String, String> queries,
        String selector,
        Optional<String> token,
        Duration timeout)
        implements Remote {
    /** The server refuses more than 11,000 points a series; fewer keep a reply with many series small. */
    private static final int PAGE_POINTS = 2_000;

    private static final long MOST_POINTS = 1_000_000;

    /** Refuses, with an {@link ExportException}, settings that no server could answer. */
    public PrometheusSource {
        queries = Collections.unmodifiableMap(new LinkedHashMap<>(queries));
        token = token.map(String::strip);
        require(
                url.getHost() != null && String.valueOf(url.getScheme()).matches("(?i)https?"),
                "the url is no HTTP address. Write it like http://localhost:9090.");
        require(step.getSeconds() >= 1 && step.getNano() == 0, "the step is not whole seconds. Write it like 60s.");
        long points = Duration.between(from, to).dividedBy(step);
        require(points >= 1, "the range is shorter than one step. Let `to` come at least a step after `from`.");
        require(points <= MOST_POINTS, "the range has more than " + MOST_POINTS + " steps. Use a longer step.");
        require(timeout.compareTo(Duration.ofMillis(1)) >= 0, "the timeout is not above zero. Write it like 30s.");
        require(
                token.stream().allMatch(secret -> secret.matches("[!-~]+")),
                "the token is empty, or holds a space or a character outside ASCII. Check its variable.");
        require(
                queries.isEmpty() || selector.isBlank(),
                "the selector narrows only the default queries. Write its labels into your own, and remove it.");
        for (String name : queries.keySet()) {
            require(
                    name.contains(" ") && MappedSeries.understands(name),
                    "the query " + Names.quote(name)
                            + " names no metric. Call it <name> <metric> (<unit>), like \"orders throughput\".");
        }
    }

    @Override
    public String name() {
        return Server.address(url);
    }

    @Override
    public void fetch(Writer export) throws IOException {
        var server = new Server(url, token, timeout);
        try (JsonGenerator json =
                new JsonFactory().createGenerator(export).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            var pages = new Pages(server, json, step);
            boolean any = false;
            for (Map.Entry<String, String> query :
                    (queries.isEmpty() ? DefaultQueries.of(selector, step) : queries).entrySet()) {
                boolean found = copy(pages, query.getKey(), query.getValue());
                if (!found && !queries.isEmpty()) {
                    throw nothing("the query for \"" + query.getKey() + "\"");
                }
                any |= found;
            }
            if (!any) {
                throw nothing("the search for node_exporter, cAdvisor and request metrics");
            }
        }
    }

    /** A point tells of the step that it ends, so the first lies one step after the start. */
    private boolean copy(Pages pages, String name, String query) throws IOException {
        boolean found = false;
        for (Instant first = from.plus(step); !first.isAfter(to); first = first.plus(step.multipliedBy(PAGE_POINTS))) {
            Instant last = first.plus(step.multipliedBy(PAGE_POINTS - 1));
            found |= pages.copy(name, query, first, last.isAfter(to) ? to : last);
        }
        return found;
    }

    private ExportException nothing(String search) {
        return new ExportException(name() + ": " + search + " found no series from " + from + " to " + to
                + ". Check the range and the labels, and that a step holds at least two scrapes.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ExportException("prometheus: " + otherwise);
        }
    }

    /** Leaves out the token and the address's user info. */
    @Override
    public String toString() {
        return "PrometheusSource[" + name() + ", " + from + " to " + to + ", step " + step + "]";
    }
}
