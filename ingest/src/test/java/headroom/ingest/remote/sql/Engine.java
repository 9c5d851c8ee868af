package headroom.ingest.remote.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.ingest.ExportException;
import headroom.ingest.Exports;
import headroom.ingest.Measurements;
import headroom.ingest.ReadOptions;
import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every SQL engine must give, on tables whose totals are worked out by hand. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Engine {
    /** 2026-03-02 10:00:00 UTC. */
    static final long START = 1_772_445_600L;

    abstract Database database();

    /** A table of the numbers from 1 to {@code count}, in the column n. */
    abstract String numbers(int count);

    abstract String instant(String seconds);

    abstract String quoted(String name);

    static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = database().connect(getClass().getClassLoader());
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** A sample a minute: the odd minutes complete 100 in 10 ms each, the even ones 300 in 30 ms. */
    String samples() {
        return "SELECT " + instant(START + " + 60 * n") + " AS taken, 20 + 20 * (n % 2) AS " + quoted("cpu \"pct`; --")
                + ", 300 - 200 * (n % 2) AS done, 30 - 20 * (n % 2) AS ms FROM " + numbers(61);
    }

    static SqlTable table(String source, boolean isQuery, int seconds, Optional<Instant> from, Optional<Instant> to) {
        var columns = Map.of(
                "cpu \"pct`; --", "cpu utilization (%)", "done", "orders completions", "ms", "orders response (ms)");
        return new SqlTable(
                source,
                isQuery,
                "taken",
                Optional.empty(),
                columns,
                Duration.ofSeconds(seconds),
                from,
                to,
                ZoneOffset.UTC);
    }

    Measurements read(SqlTable table) throws IOException {
        var text = new StringWriter();
        new SqlSource("perf", database(), table).fetch(text);
        Path file = Files.writeString(Files.createTempFile("totals", ".csv"), text.toString());
        try {
            return Exports.read(List.of(file), ReadOptions.defaults());
        } finally {
            Files.delete(file);
        }
    }

    static double total(Measurements measurements, String name, Workload.Metric metric) {
        return measurements.workloads().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .get(metric)
                .total();
    }

    @Test
    void samplesAreSummedAveragedAndWeightedAndAPartIntervalIsLeftOut() throws IOException {
        Measurements read = read(table(samples(), true, 600, Optional.empty(), Optional.empty()));

        assertThat(read.intervals()).hasSize(6).startsWith(new Span((double) START, START + 600.0));
        assertThat(read.resources().get(0).get(Resource.Metric.UTILIZATION).value(0))
                .isCloseTo(0.3, within(1e-9));
        assertThat(total(read, "orders", Workload.Metric.THROUGHPUT)).isCloseTo(30 * 400, within(1e-6));
        assertThat(total(read, "orders", Workload.Metric.RESPONSE_SUM))
                .isCloseTo(30 * (100 * 0.01 + 300 * 0.03), within(1e-6));
    }

    @Test
    void boundsPickTheirIntervals() throws IOException {
        var from = Optional.of(Instant.ofEpochSecond(START + 600));
        var to = Optional.of(Instant.ofEpochSecond(START + 1800));

        assertThat(read(table(samples(), true, 600, from, to)).intervals())
                .containsExactly(new Span(START + 600.0, START + 1200.0), new Span(START + 1200.0, START + 1800.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 90})
    void anIntervalThatTheSamplesDoNotDivideIsRefused(int seconds) {
        assertThatThrownBy(() -> read(table(samples(), true, seconds, Optional.empty(), Optional.empty())))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining("multiple");
    }

    /** Ten requests a second for 200 s, by turns to two pages; every tenth fails, and is one of page0's. */
    @Test
    void requestsAreCountedByPageWithFailuresApart() throws IOException {
        String requests =
                "SELECT " + 1000 * START + " + 100 * n AS ended, CONCAT('page', n % 2) AS page, 5 + 10 * (n % 2) AS ms,"
                        + " CASE WHEN n % 10 = 0 THEN 1 ELSE 0 END AS failed FROM " + numbers(2000);

        Measurements read = read(new SqlTable(
                requests,
                true,
                "ended",
                Optional.of("page"),
                Map.of("ms", "response (ms)", "failed", "failures"),
                Duration.ofSeconds(10),
                Optional.empty(),
                Optional.empty(),
                ZoneOffset.UTC));

        assertThat(total(read, "page0", Workload.Metric.THROUGHPUT)).isCloseTo(18 * 40, within(1e-6));
        assertThat(total(read, "page0", Workload.Metric.FAILURES)).isCloseTo(18 * 10, within(1e-6));
        assertThat(total(read, "page1", Workload.Metric.RESPONSE_SUM)).isCloseTo(18 * 50 * 0.015, within(1e-6));
    }
}
