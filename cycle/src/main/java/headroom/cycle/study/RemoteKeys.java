package headroom.cycle.study;

import headroom.ingest.ExportException;
import headroom.ingest.Remote;
import headroom.ingest.remote.prometheus.PrometheusSource;
import headroom.ingest.remote.sql.Database;
import headroom.ingest.remote.sql.SqlSource;
import headroom.ingest.remote.sql.SqlTable;
import headroom.solve.file.Node;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the entries of {@code measurements} that reach the network or load a driver. Nothing of either happens here.
 *
 * @param allowed whether the user, and not the study, has said that they may
 */
record RemoteKeys(Path folder, ZoneId zone, boolean allowed) {
    private static final Duration USUAL_INTERVAL = Duration.ofMinutes(1);
    private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(2);

    Remote read(Node entry) {
        entry.only("prometheus", "sql");
        if (entry.fields().size() != 1) {
            throw entry.error("an entry of `measurements` is a file, or has one key, `prometheus` or `sql`.");
        }
        boolean sql = entry.find("sql").isPresent();
        Node source = entry.get(sql ? "sql" : "prometheus");
        if (!allowed) {
            String secret = source.find(sql ? "password-env" : "token-env")
                    .map(name -> ", and send it the environment's " + name.text())
                    .orElse("");
            throw source.error("this source would " + (sql ? "load a driver and reach a database" : "reach a server")
                    + secret + ". If you trust this study, run again with --allow-remote.");
        }
        try {
            return sql ? sql(source) : prometheus(source);
        } catch (ExportException refused) {
            throw source.error(String.valueOf(refused.getMessage()));
        }
    }

    private Remote prometheus(Node node) {
        node.only("url", "from", "to", "step", "selector", "queries", "token-env", "timeout");
        Instant from = instant(node.get("from"));
        Instant to = instant(node.get("to"));
        if (!to.isAfter(from)) {
            throw node.get("to").error("`to` must come after `from`.");
        }
        return new PrometheusSource(
                url(node.get("url")),
                from,
                to,
                seconds(node, "step", USUAL_INTERVAL),
                SetupKeys.texts(node, "queries"),
                node.find("selector").map(Node::text).orElse(""),
                node.find("token-env").map(RemoteKeys::secret),
                seconds(node, "timeout", USUAL_TIMEOUT));
    }

    private Remote sql(Node node) {
        node.only(
                "url",
                "driver",
                "user",
                "password-env",
                "table",
                "query",
                "time",
                "by",
                "columns",
                "interval",
                "from",
                "to",
                "timeout");
        if (node.find("table").isPresent() == node.find("query").isPresent()) {
            throw node.error("an `sql` source has either a `table` or a `query`.");
        }
        Map<String, String> columns = SetupKeys.texts(node, "columns");
        if (columns.isEmpty()) {
            throw node.error("an `sql` source needs `columns`, such as {cpu_pct: cpu utilization (%)}.");
        }
        List<Path> jars = new ArrayList<>();
        Optional<String> driverClass = Optional.empty();
        for (Node item : node.find("driver").map(Node::items).orElse(List.of())) {
            if (item.text().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                jars.addAll(SourceKeys.expand(folder, item));
            } else {
                driverClass = Optional.of(item.text());
            }
        }
        var database = new Database(
                node.get("url").text(),
                jars,
                driverClass,
                node.find("user").map(Node::text),
                node.find("password-env").map(RemoteKeys::secret),
                seconds(node, "timeout", USUAL_TIMEOUT));
        var table = new SqlTable(
                node.find("table").orElseGet(() -> node.get("query")).text(),
                node.find("query").isPresent(),
                node.get("time").text(),
                node.find("by").map(Node::text),
                columns,
                seconds(node, "interval", USUAL_INTERVAL),
                node.find("from").map(this::instant),
                node.find("to").map(this::instant),
                zone);
        return new SqlSource(node.where() + " (sql)", database, table);
    }

    /** The URL may hold a secret, so no message repeats it. */
    private static URI url(Node node) {
        try {
            var url = new URI(node.text());
            if (Set.of("http", "https").contains(String.valueOf(url.getScheme())) && url.getHost() != null) {
                return url;
            }
        } catch (URISyntaxException malformed) {
            throw node.error("this is no URL. Write one like http://localhost:9090.");
        }
        throw node.error("the URL must start with http:// or https:// and name a host.");
    }

    private static String secret(Node variable) {
        return Optional.ofNullable(System.getenv(variable.text()))
                .orElseThrow(
                        () -> variable.error(
                                "the environment has no such variable. This key takes a variable's name, and not the secret itself."));
    }

    private static Duration seconds(Node parent, String key, Duration usual) {
        return parent.find(key)
                .map(node -> {
                    double seconds = node.duration();
                    if (seconds < 1 || seconds != Math.rint(seconds) || seconds > Integer.MAX_VALUE) {
                        throw node.error("`" + key + "` must be a whole number of seconds, at least one.");
                    }
                    return Duration.ofSeconds((long) seconds);
                })
                .orElse(usual);
    }

    private Instant instant(Node node) {
        String text = node.text().strip().replaceFirst(" ", "T");
        try {
            return text.matches(".*T.*(Z|[+-]\\d\\d:\\d\\d)")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDateTime.parse(text.contains("T") ? text : text + "T00:00")
                            .atZone(zone)
                            .toInstant();
        } catch (DateTimeException unreadable) {
            throw node.error(
                    "\"" + node.text() + "\" is no time. Write one like 2026-03-02 10:15, or 2026-03-02T10:15:00Z.");
        }
    }
}
