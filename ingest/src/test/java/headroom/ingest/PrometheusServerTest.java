package headroom.ingest;

import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.mean;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.response;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.workload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.ingest.remote.prometheus.PrometheusSource;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a real Prometheus on loopback, which scrapes nothing and holds four hours of counters with known rates. */
class PrometheusServerTest {
    private static final int SECONDS = 4 * 3600;

    @TempDir
    static Path folder;

    private static Process server;
    private static URI url;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        assumeTrue(
                (installed("prometheus") && installed("promtool")) || "true".equals(System.getenv("CI")),
                "needs prometheus and promtool");
        Files.writeString(folder.resolve("metrics.txt"), metrics());
        Files.writeString(folder.resolve("prometheus.yml"), "scrape_configs: []\n");
        assertThat(run("promtool", "tsdb", "create-blocks-from", "openmetrics", "metrics.txt", "data")
                        .waitFor())
                .isZero();
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            url = URI.create("http://127.0.0.1:" + free.getLocalPort());
        }
        server = run(
                "prometheus",
                "--config.file=prometheus.yml",
                "--storage.tsdb.path=data",
                "--storage.tsdb.retention.time=100y",
                "--web.listen-address=" + url.getAuthority());
        Path log = folder.resolve("prometheus.log");
        for (int i = 0; i < 600 && server.isAlive() && !Files.readString(log).contains("Server is ready"); i++) {
            Thread.sleep(100);
        }
        assertThat(log).content().contains("Server is ready");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    private static boolean installed(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(path -> Files.isExecutable(Path.of(path, program)));
    }

    private static Process run(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(command[0] + ".log").toFile())
                .start();
    }

    private static String metrics() {
        var text = new StringBuilder();
        for (String core : List.of("0", "1")) {
            Map.of("idle", 0.5, "user", 0.3, "system", 0.1, "steal", 0.1)
                    .forEach((mode, rate) ->
                            add(text, "node_cpu_seconds_total", "cpu='" + core + "',mode='" + mode + "'", 0, rate));
        }
        add(text, "node_disk_io_time_seconds_total", "device='sda'", 0, 0.25);
        add(text, "container_cpu_usage_seconds_total", "pod='shop',container='app'", 0, 0.6);
        add(text, "container_cpu_usage_seconds_total", "pod='shop'", 0, 0.6);
        add(text, "container_spec_cpu_quota", "pod='shop',container='app'", 200_000, 0);
        add(text, "http_request_duration_seconds_count", "handler='/buy',code='200',method='GET'", 0, 7);
        add(text, "http_request_duration_seconds_count", "handler='/buy',code='200',method='PUT'", 0, 3);
        add(text, "http_request_duration_seconds_count", "handler='/buy',code='500',method='PUT'", 0, 1);
        add(text, "http_request_duration_seconds_sum", "handler='/buy',code='200',method='GET'", 0, 2);
        return text + "# EOF\n";
    }

    private static void add(StringBuilder text, String metric, String labels, double first, double rate) {
        for (int second = -120; second <= SECONDS; second += 30) {
            text.append(metric + "{instance=\"web:9100\",job=\"shop\"," + labels.replace('\'', '"') + "} "
                    + (first + rate * (second + 1000)) + " " + (TEN + second) + "\n");
        }
    }

    private static Measurements fetch(int step, Map<String, String> queries, String selector) throws IOException {
        var export = new StringWriter();
        new PrometheusSource(
                        url,
                        Instant.ofEpochSecond(TEN),
                        Instant.ofEpochSecond(TEN + SECONDS),
                        Duration.ofSeconds(step),
                        queries,
                        selector,
                        Optional.empty(),
                        Duration.ofSeconds(30))
                .fetch(export);
        return read(folder, export.toString());
    }

    @Test
    void theDefaultQueriesRecoverTheKnownRates() throws IOException {
        Measurements read = fetch(300, Map.of(), "job=\"shop\"");

        assertThat(read.resources())
                .extracting(Resource::name)
                .containsExactlyInAnyOrder("cpu", "cpu0", "cpu1", "sda", "shop/app");
        assertThat(utilization(read, "cpu")).isCloseTo(0.4, within(1e-6));
        assertThat(utilization(read, "sda")).isCloseTo(0.25, within(1e-6));
        assertThat(utilization(read, "shop/app")).isCloseTo(0.3, within(1e-6));
        assertThat(resource(read, "shop/app").whole()).contains("cpu");
        assertThat(completions(read, "/buy")).isCloseTo(10.0 * SECONDS, within(1e-3));
        assertThat(response(read, "/buy")).isCloseTo(0.2, within(1e-6));
        assertThat(mean(workload(read, "/buy").get(Workload.Metric.FAILURES))).isCloseTo(1, within(1e-6));
        assertThat(read.notices()).isEmpty();
    }

    @Test
    void aRangePastTheServersLimitComesInPagesWithNoStepLostOrRepeated() throws IOException {
        Measurements read =
                fetch(1, Map.of("web throughput (/s)", "sum(rate(http_request_duration_seconds_count[1m]))"), "");

        assertThat(workload(read, "web").get(Workload.Metric.THROUGHPUT).size()).isEqualTo(SECONDS);
        assertThat(completions(read, "web")).isCloseTo(11.0 * SECONDS, within(1e-3));
        assertThat(read.notices()).isEmpty();
    }

    @Test
    void aBadQueryAndAnEmptyResultSayWhy() {
        assertThatThrownBy(() -> fetch(300, Map.of("web throughput", "sum("), ""))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining("\"web throughput\"")
                .hasMessageContaining("parse error");
        assertThatThrownBy(() -> fetch(300, Map.of(), "job=\"other\"")).hasMessageContaining("found no series");
    }
}
