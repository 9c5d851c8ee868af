package headroom.ingest;

import static headroom.ingest.LoadLogs.access;
import static headroom.ingest.LoadLogs.hit;
import static headroom.ingest.LoadLogs.point;
import static headroom.ingest.LoadLogs.total;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.response;
import static headroom.ingest.Samples.values;
import static headroom.ingest.Samples.workload;
import static headroom.ingest.Samples.write;
import static headroom.ingest.Workload.Metric.FAILURES;
import static headroom.ingest.Workload.Metric.RESPONSE_SUM;
import static headroom.ingest.Workload.Metric.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.ingest.Population.Arrivals;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadLogsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("headroom.ingest.LoadLogs#all")
    void everyFormatCountsEachRequestOnceAndFailuresApart(String log) {
        Measurements read = read(folder, log);

        assertTheThreeRequests(read);
        assertThat(read.sources().get(0).span().start()).isCloseTo(TEN, within(1.0));
    }

    @Test
    void generatorsGiveTheirUsers() {
        for (String log :
                List.of(LoadLogs.JMETER_XML, LoadLogs.K6_CSV, LoadLogs.K6_JSON, LoadLogs.LOCUST, LoadLogs.GATLING)) {
            Population population = read(folder, log).populations().get(0);

            assertThat(values(population.users())).containsOnly(2.0);
            assertThat(population.arrivals()).isEqualTo(Arrivals.CLOSED);
        }
    }

    @Test
    void aLogThatIsStillBeingWrittenReadsUpToItsLastWholeRow() {
        for (String log : List.of(
                LoadLogs.JMETER_XML,
                LoadLogs.JMETER_XML + "<httpSample t=\"5\" ts=\"17724",
                LoadLogs.K6_JSON + "{\"metric\":\"http_req_duration\",\"data\":{\"ti",
                LoadLogs.GATLING + "REQUEST\t\ta\t1772445602000\t17724",
                LoadLogs.NGINX + hit("/a", 200, "0.1").strip(),
                LoadLogs.IIS + "2026-03-02 10:00:02 5")) {
            Measurements read = read(folder, log);

            assertTheThreeRequests(read);
            assertThat(codes(read)).containsExactly("cut-off");
        }
    }

    @Test
    void xmlThatIsBrokenBeforeItsEndIsAnError() {
        assertThatThrownBy(() -> read(folder, LoadLogs.JMETER_XML.replace("lb=\"logo\"", "lb=logo")))
                .hasMessageContaining("export.csv:5: the XML is broken");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100000                       | 300000
            0/100000                     | 0/300000
            100ms                        | 0.3s
            rt=0.100 uct="0.001"         | rt=0.300 uct="0.001"
            urt=0.090 request_time=0.100 | urt=0.290 request_time=0.300
            0.100 0.090                  | 0.300 0.100, 0.190
            "0.100"                      | "0.100, 0.200"
            512 0.100 [app] 200          | 512 0.300 [app] 200
            """)
    void anAccessLogsDurationIsKnownByItsForm(String first, String second) {
        assertTheThreeRequests(read(folder, access(first, second, first)));
    }

    @Test
    void apacheStampsTheStartAndNginxTheEnd() {
        assertThat(read(folder, hit("/a", 200, "5000000")).sources().get(0).span())
                .isEqualTo(new Span(TEN, TEN + 6));
        assertThat(read(folder, hit("/a", 200, "5.000")).sources().get(0).span())
                .isEqualTo(new Span(TEN - 5, TEN + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "431 5120", "2"})
    void withoutADurationThereAreCompletionsAndNoResponseTime(String tail) {
        Measurements read = read(folder, access(tail, tail, tail));

        assertThat(completions(read, "/a")).isEqualTo(2);
        assertThat(workload(read, "/a").get(RESPONSE_SUM).isEmpty()).isTrue();
    }

    @Test
    void anUntimedRequestDoesNotLowerTheMean() {
        Measurements read = read(folder, LoadLogs.NGINX + hit("/a", 200, "-"));

        assertThat(completions(read, "/a")).isEqualTo(3);
        assertThat(response(read, "/a")).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void theStudyStatesTheUnitOfWholeNumbers() {
        assertTheThreeRequests(mapped(access("100", "300", "5"), Map.of("duration", "request duration (ms)")));
    }

    @Test
    void pathsFoldIntoFewNames() {
        String log = Stream.of(
                        "/v2/order/17",
                        "/v2/order/123e4567-e89b-12d3-a456-426614174000;jsessionid=1",
                        "/img/a.PNG",
                        "http://shop/?q=a.css")
                .map(path -> hit(path, 200, "0.100"))
                .collect(Collectors.joining());

        assertThat(read(folder, log + hit("/wp-admin", 404, "0.001")).workloads())
                .extracting(Workload::name)
                .containsExactly("/v2/order/{id}", "*.png", "/", "other");
    }

    @Test
    void namesPastTheLimitShareAClass() {
        Measurements read = read(folder, lines(250, i -> hit("/page" + i, 200, "0.100")));

        assertThat(completions(read, "other")).isEqualTo(50);
        assertThat(codes(read)).containsExactly("folded-paths");
    }

    @Test
    void locustLeavesOutTheStepThatSpansAReset() {
        Measurements read = read(folder, LoadLogs.LOCUST_HEADER + """
                1772445600,1,,Aggregated,50,0,10
                1772445601,1,,Aggregated,60,0,20
                1772445602,1,,Aggregated,4,0,30
                1772445604,1,,Aggregated,10,0,30
                """);

        assertThat(values(workload(read, "Aggregated").get(THROUGHPUT))).containsExactly(10.0, 3.0);
        assertThat(response(read, "Aggregated")).isCloseTo((0.700 + 0.180) / 16, within(1e-9));
    }

    @Test
    void locustEndpointsAreUsedOnlyWhereTheyAddUp() {
        Measurements read = read(folder, LoadLogs.LOCUST + "1772445605,2,,Aggregated,13,1,135\n");

        assertThat(completions(read, "Aggregated")).isEqualTo(12);
        assertThat(codes(read)).containsExactly("missing-endpoints");
        assertTheThreeRequests(read(folder, LoadLogs.LOCUST + "1772445605,2,GET,/a,13,1,135\n"));
    }

    @Test
    void timesFromTheStartOfARunMayStateTheirUnit() {
        Measurements read = read(folder, "request start (ms),request end (ms)\n0,100\n2500,2800\n");

        assertThat(read.sources().get(0).span().seconds()).isEqualTo(3);
        assertThat(response(read, "requests")).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void gatlingsFirstLayoutHasFourTimes() {
        Measurements read = read(folder, """
                buyers\t7\tUSER\tSTART\t1772445600000\t0
                buyers\t7\tREQUEST\t\ta\t1772445600000\t1772445600010\t1772445600090\t1772445600100\tOK\t
                """);

        assertThat(response(read, "a")).isCloseTo(0.1, within(1e-9));
        assertThat(read.populations()).extracting(Population::name).containsExactly("buyers");
    }

    @Test
    void gatlingUsersAreOpenUnlessReplacedOneForOne() {
        String start = "USER\tbuyers\tSTART\t1772445600000\n";
        String visit = "REQUEST\t\ta\t1772445600000\t1772445600100\tOK\nUSER\tbuyers\tEND\t1772445600100\n";

        assertThat(arrivals((start.repeat(3) + visit.repeat(3)).repeat(30))).isEqualTo(Arrivals.OPEN);
        assertThat(arrivals(start.repeat(3) + (visit + start).repeat(90))).isEqualTo(Arrivals.CLOSED);
    }

    @Test
    void k6ShowsAnArrivalRateByDroppedIterationsOrRestlessUsers() {
        IntFunction<String> request = second -> point("http_req_duration", second, 100, "");
        String ramp = lines(40, i -> point("vus", i, 1 + Math.min(i, 40 - i), "") + request.apply(i));

        assertThat(arrivals(ramp + point("dropped_iterations", 40, 9, ""))).isEqualTo(Arrivals.CLOSED);
        assertThat(arrivals(point("dropped_iterations", 0, 1, "") + ramp)).isEqualTo(Arrivals.OPEN);
        assertThat(arrivals(lines(40, i -> point("vus", i, 3 + i % 3, "") + request.apply(i))))
                .isEqualTo(Arrivals.OPEN);
    }

    @Test
    void aTableOfRequestsIsToldTheMappingThatReadsIt() {
        String table = """
                Timestamp;URL;Latency_s;Status
                1772445600;/a/1;0,1;200
                1772445601;/a/2;0,3;200
                1772445602;/a/3;0,005;500
                """;

        assertThatThrownBy(() -> read(folder, table))
                .hasMessageContaining("{\"Timestamp\": request start, \"Latency_s\": request duration (s), "
                        + "\"URL\": request label, \"Status\": request status}");
        assertTheThreeRequests(mapped(
                table,
                Map.of(
                        "Timestamp", "request start",
                        "Latency_s", "request duration (s)",
                        "URL", "request label",
                        "Status", "request status")));
        assertThatThrownBy(() -> mapped(table, Map.of("timestamp", "request end", "latency s", "request duration")))
                .hasMessageContaining("export.csv:2: the duration \"0,1\" has no known unit");
    }

    private static void assertTheThreeRequests(Measurements read) {
        assertThat(read.workloads()).hasSize(1);
        assertThat(total(read, THROUGHPUT)).isCloseTo(2, within(1e-9));
        assertThat(total(read, FAILURES)).isCloseTo(1, within(1e-9));
        assertThat(total(read, RESPONSE_SUM)).isCloseTo(0.4, within(1e-9));
    }

    private Arrivals arrivals(String log) {
        return read(folder, log).populations().get(0).arrivals();
    }

    private Measurements mapped(String text, Map<String, String> columns) {
        return Exports.read(
                List.of(write(folder, "export.csv", text)), new ReadOptions(columns, Optional.empty(), Map.of()));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }
}
