package headroom.ingest;

import static headroom.ingest.PrometheusJsonTest.reply;
import static headroom.ingest.PrometheusJsonTest.series;
import static headroom.ingest.Samples.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import headroom.ingest.remote.prometheus.PrometheusSource;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The live source against a stand-in on loopback, for what a healthy Prometheus never does. */
class PrometheusSourceTest {
    private static final String TOKEN = "t0ps3cret";
    private static final String REPLY = reply(series("", "", "- 4 6"));

    private final List<String> authorizations = new CopyOnWriteArrayList<>();
    private final List<HttpServer> servers = new ArrayList<>();

    @AfterEach
    void stop() {
        servers.forEach(server -> server.stop(0));
    }

    private String serve(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            authorizations.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            handler.handle(exchange);
        });
        server.start();
        servers.add(server);
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static PrometheusSource source(String authority, Optional<String> token, Duration timeout) {
        return new PrometheusSource(
                URI.create("http://" + authority),
                Instant.ofEpochSecond(TEN),
                Instant.ofEpochSecond(TEN + 20),
                Duration.ofSeconds(10),
                Map.of("web throughput", "x"),
                "",
                token,
                timeout);
    }

    private static String fetch(String authority) throws IOException {
        var export = new StringWriter();
        source(authority, Optional.of(TOKEN), Duration.ofSeconds(30)).fetch(export);
        return export.toString();
    }

    @Test
    void aBusyServerIsAskedAgainWithTheToken(@TempDir Path folder) throws IOException {
        String server =
                serve(exchange -> answer(exchange, List.of(503, 429, 200).get(authorizations.size() - 1), REPLY));

        assertThat(Samples.completions(Samples.read(folder, fetch(server)), "web"))
                .isEqualTo(100);
        assertThat(authorizations).hasSize(3).containsOnly("Bearer " + TOKEN);
    }

    @Test
    void retriesEnd() throws IOException {
        String server = serve(exchange -> answer(exchange, 500, ""));

        assertThatThrownBy(() -> fetch(server))
                .hasMessageContaining("after 4 attempts")
                .hasMessageContaining("500");
        assertThat(authorizations).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 400, 401})
    void aReplyThatQuotesTheTokenIsCensoredAndNotRetried(int status) throws IOException {
        String server = serve(exchange -> answer(exchange, status, "{\"error\":\"bad header " + TOKEN + "\"}"));

        assertThatThrownBy(() -> fetch(server))
                .isInstanceOf(ExportException.class)
                .hasMessageNotContaining(TOKEN);
        assertThat(authorizations).hasSize(1);
    }

    @Test
    void userInfoIsSentButNeverShown() throws IOException {
        String server = serve(exchange -> answer(exchange, 403, ""));
        PrometheusSource source = source("user:" + TOKEN + "@" + server, Optional.empty(), Duration.ofSeconds(30));

        assertThatThrownBy(() -> source.fetch(new StringWriter()))
                .hasMessageContaining("403")
                .hasMessageNotContaining(TOKEN);
        assertThat(authorizations).containsExactly("Basic dXNlcjp0MHBzM2NyZXQ=");
        assertThat(source.name()).isEqualTo("http://" + server);
        assertThat(source + " " + source(server, Optional.of(TOKEN), Duration.ofSeconds(1)))
                .doesNotContain(TOKEN);
        assertThatThrownBy(() -> source(server, Optional.of(TOKEN + "\nx"), Duration.ofSeconds(1)))
                .hasMessageNotContaining(TOKEN);
    }

    @Test
    void aRedirectIsNotFollowed() throws IOException {
        String other = serve(exchange -> answer(exchange, 200, REPLY));
        String server = serve(exchange -> {
            exchange.getResponseHeaders().add("Location", "http://" + other);
            answer(exchange, 302, "");
        });

        assertThatThrownBy(() -> fetch(server)).hasMessageContaining("Redirects are not followed");
        assertThat(authorizations).hasSize(1);
    }

    @Test
    void aSilentServerTimesOut() throws IOException {
        PrometheusSource source = source(serve(exchange -> {}), Optional.empty(), Duration.ofMillis(100));

        assertThatThrownBy(() -> source.fetch(new StringWriter())).hasMessageContaining("no reply within 100 ms");
    }

    @Test
    void aReplyPastTheLimitIsRefused() throws IOException {
        String server = serve(exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 65_000_000);
                for (int i = 0; i < 65; i++) {
                    exchange.getResponseBody().write(new byte[1_000_000]);
                }
            }
        });

        assertThatThrownBy(() -> fetch(server)).hasMessageContaining("runs past the limit");
    }
}
