package headroom.ingest;

import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.mean;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.response;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.values;
import static headroom.ingest.Samples.workload;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrometheusJsonTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final String CPU = "node_cpu_seconds_total";
    private static final String USAGE = "container_cpu_usage_seconds_total";
    private static final String HTTP = "http_server_requests_seconds";

    static final String EVERY_KIND = reply(
            series(CPU, "cpu=0,mode=idle", "1 7 12"),
            series(CPU, "cpu=0,mode=user", "1 4 8"),
            series(CPU, "cpu=0,mode=system", "1 2 3"),
            series("node_disk_io_time_seconds_total", "device=sda", "0 2 5"),
            series(USAGE, "name=db", "0 1.5 4"),
            series("container_spec_cpu_quota", "name=db", "100000 100000"),
            series("mail throughput", "", "- 3 4"),
            series(HTTP + "_count", "uri=/,status=200", "0 10 30"),
            series(HTTP + "_sum", "uri=/,status=200", "0 1 2"));

    @TempDir
    Path folder;

    /** Labels read {@code a=b,c=d}. Points are ten seconds apart, and "-" is a missing one. */
    static String series(String name, String labels, String points) {
        String metric = Stream.concat(Stream.of("__name__=" + name), Stream.of(labels.split(",", -1)))
                .filter(label -> label.matches(".+=.+"))
                .map(label -> '"' + label.replace("=", "\":\"") + '"')
                .collect(Collectors.joining(","));
        String[] values = points.split(" ", -1);
        return IntStream.range(0, values.length)
                .filter(i -> !values[i].equals("-"))
                .mapToObj(i -> "[" + (TEN + 10L * i) + ",\"" + values[i] + "\"]")
                .collect(Collectors.joining(",", "{\"metric\":{" + metric + "},\"values\":[", "]}"));
    }

    static String reply(String... series) {
        return "{\"status\":\"success\",\"data\":{\"resultType\":\"matrix\",\"result\":[" + String.join(",", series)
                + "]}}\n";
    }

    static Measurements mapped(Path file, String from, String to) {
        return Exports.read(List.of(file), new ReadOptions(Map.of(from, to), Optional.empty(), Map.of()));
    }

    /** A figure that was worked out apart from the product. */
    static double expected(String file, String metric) throws IOException {
        return Files.readAllLines(shared("samples/expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(file) && row[2].equals(metric))
                .mapToDouble(row -> Double.parseDouble(row[3]))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theShopAgreesWithSar() {
        Path run = shared("systems/shop/baseline");
        Path cpu = run.resolve("prometheus-node_cpu_seconds_total.json");
        Measurements prometheus = read(cpu, run.resolve("prometheus-node_disk_io_time_seconds_total.json"));
        Measurements sar = read(run.resolve("sar.txt"));
        Span one = prometheus.sources().get(0).span();
        Span other = sar.sources().get(0).span();
        var both = List.of(new Span(Math.max(one.start(), other.start()), Math.min(one.end(), other.end())));

        for (String name : List.of("cpu", "cpu0", "cpu1")) {
            assertThat(resource(prometheus, name)
                            .get(Resource.Metric.UTILIZATION)
                            .mean(both)
                            .orElseThrow())
                    .isCloseTo(
                            resource(sar, name)
                                    .get(Resource.Metric.UTILIZATION)
                                    .mean(both)
                                    .orElseThrow(),
                            withinPercentage(3));
        }
        assertThat(resource(prometheus, "cpu").servers()).isEqualTo(2);
        assertThat(resource(prometheus, "vda").kind()).isEqualTo(Resource.Kind.DISK);
        assertThat(read(run.resolve("sar.txt"), cpu).resources()).hasSameSizeAs(sar.resources());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rangeQueryWithTags.json", "rangeQueryWithoutTags.json"})
    void aPublicSampleWithNoNameNeedsItsMapping(String name) throws IOException {
        Path file = shared("samples/prometheus/" + name);

        assertThatThrownBy(() -> read(file)).hasMessageContaining("has no name").hasMessageContaining("`columns: {'");
        assertThat(mean(workload(mapped(file, name, "web throughput"), "web").get(Workload.Metric.THROUGHPUT)))
                .isCloseTo(expected("prometheus/" + name, "mean_value"), withinPercentage(0.001));
    }

    @Test
    void anEmptySuccessIsRefused() {
        Path file = shared("samples/prometheus/rangeQueryEmpty.json");

        assertThatThrownBy(() -> read(file)).hasMessageContaining("found no series");
    }

    @Test
    void busyTimeLeavesOutIdleWaitAndSteal() {
        Measurements read = read(
                folder,
                reply(
                        series(CPU, "cpu=0,mode=idle", "100 104 108"),
                        series(CPU, "cpu=0,mode=iowait", "0 1 2"),
                        series(CPU, "cpu=0,mode=steal", "0 2 4"),
                        series(CPU, "cpu=0,mode=user", "7 9 11"),
                        series(CPU, "cpu=0,mode=system", "0 1 2")));

        assertThat(utilization(read, "cpu")).isCloseTo(0.3, EXACT);
        assertThat(mean(resource(read, "cpu").get(Resource.Metric.STEAL))).isCloseTo(0.2, EXACT);
        assertThat(resource(read, "cpu0").whole()).contains("cpu");
    }

    @Test
    void ratesWithNoNameAreKnownByTheirModes() {
        Measurements read = read(
                folder,
                reply(
                        series("", "mode=idle", "3 3"),
                        series("", "mode=user", "0.5 0.5"),
                        series("", "mode=system", "0.5 0.5")));

        assertThat(utilization(read, "cpu")).isCloseTo(0.25, EXACT);
        assertThat(resource(read, "cpu").servers()).isEqualTo(4);
    }

    @Test
    void countersWithNoNameDoNotPassForRates() {
        String sums = reply(
                series("", "mode=idle", "900 901 902"),
                series("", "mode=user", "5 13 21"),
                series("", "mode=system", "1 2 3"));

        assertThatThrownBy(() -> read(folder, sums)).hasMessageContaining("counters and not rates");
    }

    @Test
    void idleTimeAloneGivesTheRestWithAWarning() {
        Measurements read =
                read(folder, reply(series(CPU, "cpu=0,mode=idle", "0 4"), series(CPU, "cpu=1,mode=idle", "0 8")));

        assertThat(utilization(read, "cpu")).isCloseTo(0.4, EXACT);
        assertThat(codes(read)).containsExactly("missing-modes");
    }

    @Test
    void resetsGapsAndNaNsLoseTheirSteps() {
        Measurements read = read(
                folder, reply(series("node_disk_io_time_seconds_total", "device=sda", "50 51 2 4 - 8 11 NaN 20 24")));

        assertThat(values(resource(read, "sda").get(Resource.Metric.UTILIZATION)))
                .containsExactly(0.1, 0.2, 0.3, 0.4);
        assertThat(read.sources().get(0).skipped())
                .isEqualTo(Map.of("counter reset", 1L, "gap", 1L, "not a number", 2L));
    }

    @Test
    void disksAreNamedByTheirHostsAndCountedOnce() {
        String busy = "node_disk_io_time_seconds_total";
        Measurements read = read(
                folder,
                reply(
                                series(busy, "instance=db:9100,device=sda,job=one", "0 2 4"),
                                series(busy, "instance=db:9100,device=sda,job=two", "0 2 4"),
                                series(busy, "instance=web:9100,device=sda", "0 0 14"))
                        + reply(
                                series("node_disk_reads_completed_total", "instance=db:9100,device=sda", "0 30 60"),
                                series("node_disk_writes_completed_total", "instance=db:9100,device=sda", "0 10 20"),
                                series(
                                        "node_disk_io_time_weighted_seconds_total",
                                        "instance=db:9100,device=sda",
                                        "0 5 10")));

        assertThat(utilization(read, "db/sda")).isCloseTo(0.2, EXACT);
        assertThat(values(resource(read, "db/sda").get(Resource.Metric.OPERATIONS)))
                .containsExactly(4.0, 4.0);
        assertThat(values(resource(read, "db/sda").get(Resource.Metric.QUEUE))).containsExactly(0.5, 0.5);
        assertThat(values(resource(read, "web/sda").get(Resource.Metric.UTILIZATION)))
                .containsExactly(0.0, 1.0);
    }

    @Test
    void aStepShorterThanTheScrapesKeepsTheBusyTime() {
        Measurements read =
                read(folder, reply(series("node_disk_io_time_seconds_total", "device=sda", "0 15 15 15 30 30 30")));

        assertThat(utilization(read, "sda")).isCloseTo(0.5, EXACT);
    }

    @Test
    void containersCountOnceAgainstTheirQuotaOrTheMachine() {
        Measurements read = read(
                folder,
                reply(
                        series(USAGE, "id=/", "0 70"),
                        series(USAGE, "id=/kubepods", "0 60"),
                        series(USAGE, "pod=shop", "0 50"),
                        series(USAGE, "pod=shop,container=POD", "0 1"),
                        series(USAGE, "pod=shop,container=app", "0 10"),
                        series(USAGE, "pod=shop,container=app,metrics_path=/metrics/resource", "0 10"),
                        series(USAGE, "pod=shop,container=db", "0 20"),
                        series(USAGE, "pod=shop,container=log", "0 2"),
                        series("container_spec_cpu_quota", "pod=shop,container=app", "100000 100000"),
                        series("container_spec_cpu_period", "pod=shop,container=app", "50000 50000"),
                        series("container_spec_cpu_quota", "pod=shop,container=log", "50000 50000"),
                        series("machine_cpu_cores", "", "8 8")));

        assertThat(read.resources()).extracting(Resource::name).containsExactly("shop/app", "shop/db", "shop/log");
        assertThat(read.resources()).extracting(Resource::servers).containsExactly(2, 8, 1);
        assertThat(utilization(read, "shop/app")).isCloseTo(0.5, EXACT);
        assertThat(utilization(read, "shop/db")).isCloseTo(0.25, EXACT);
        assertThat(codes(read)).containsExactly("fractional-quota");
    }

    @Test
    void aContainerWithNoQuotaKeepsItsBusyTime() {
        Measurements read = read(folder, reply(series(USAGE, "name=db", "0 15")));

        assertThat(utilization(read, "db") * resource(read, "db").servers()).isCloseTo(1.5, EXACT);
        assertThat(codes(read)).containsExactly("unknown-servers");
    }

    @Test
    void countAndSumJoinAcrossFilesWithFailuresApart() {
        Path counts = write(
                folder,
                "count.json",
                reply(
                        series(HTTP + "_count", "uri=/buy,status=200,method=GET", "100 130 160"),
                        series(HTTP + "_count", "uri=/buy,status=404,method=PUT", "- 5 25"),
                        series(HTTP + "_count", "uri=/buy,status=503", "- 1 8")));
        Path sums = write(
                folder,
                "sum.json",
                reply(
                        series(HTTP + "_sum", "uri=/buy,status=200,method=GET", "10 13 16"),
                        series(HTTP + "_sum", "uri=/buy,status=404,method=PUT", "- 1 3"),
                        series(HTTP + "_sum", "uri=/buy,status=503", "- 30 240")));

        Measurements read = read(counts, sums);

        assertThat(completions(read, "/buy")).isCloseTo(80, EXACT);
        assertThat(response(read, "/buy")).isCloseTo(0.1, EXACT);
        assertThat(values(workload(read, "/buy").get(Workload.Metric.FAILURES))).containsExactly(0.0, 0.7);
    }

    @Test
    void aResetOrAnOutageOfOneInstanceLosesTheStepForAll() {
        Measurements read = read(
                folder,
                reply(
                        series(HTTP + "_count", "uri=/,instance=a", "0 10 20 30 40 50 60"),
                        series(HTTP + "_count", "uri=/,instance=b", "50 60 3 13 - 33 43")));

        assertThat(values(workload(read, "/").get(Workload.Metric.THROUGHPUT))).containsExactly(2.0, 2.0, 2.0);
    }

    @Test
    void twoHistogramsOfTheSameRequestsAreNotSummed() {
        Measurements read = read(
                folder,
                reply(
                        series("http_request_duration_highr_seconds_count", "", "0 10"),
                        series("http_request_duration_seconds_count", "handler=/", "0 10"),
                        series("http_client_requests_seconds_count", "uri=/", "0 99")));

        assertThat(read.workloads()).hasSize(1);
        assertThat(completions(read, "/")).isCloseTo(10, EXACT);
        assertThat(codes(read)).containsExactlyInAnyOrder("overlap", "unknown-column");
    }

    @Test
    void aLogOfTheSameTimeReplacesTheHistogramButNotTheResources() {
        Path metrics = write(
                folder, "all.json", reply(series(USAGE, "name=db", "0 5"), series(HTTP + "_count", "uri=/buy", "0 2")));
        Path log = write(
                folder, "log.jtl", "timeStamp,elapsed,label\n" + TEN + "000,10,buy\n" + (TEN + 9) + "000,10,buy\n");

        Measurements read = read(metrics, log);

        assertThat(read.workloads()).extracting(Workload::name).containsExactly("buy");
        assertThat(utilization(read, "db")).isCloseTo(0.5, EXACT);
        assertThat(codes(read)).contains("overlap");
    }

    @Test
    void aStudyMapsACounterOrNamesTheMetricBehindARate() {
        Path jobs = write(
                folder, "jobs.json", reply(series("jobs_total", "q=a", "5 25"), series("jobs_total", "q=b", "1 11")));
        Path disk = write(folder, "disk.json", reply(series("", "device=sda", "0.2 0.4")));

        assertThat(completions(mapped(jobs, "jobs_total", "batch completions"), "batch"))
                .isCloseTo(30, EXACT);
        assertThat(completions(mapped(jobs, "jobs_total{q=\"b\"}", "b throughput"), "b"))
                .isCloseTo(10, EXACT);
        assertThat(utilization(mapped(disk, "disk.json", "rate(node_disk_io_time_seconds_total)"), "sda"))
                .isCloseTo(0.3, EXACT);
        assertThatThrownBy(() -> mapped(jobs, "jobs_total", "cpu utilization"))
                .hasMessageContaining("cannot be summed");
    }

    @Test
    void repliesOfNoUseSayWhy() {
        Map.of(
                        "{\"status\":\"error\",\"errorType\":\"bad_data\",\"error\":\"parse error\"}",
                        "error: parse error",
                        "{\"status\":\"success\",\"data\":{\"resultType\":\"vector\",\"result\":[]}}",
                        "query_range",
                        reply(series("node_disk_reads_completed_total", "device=sda", "0 1")),
                        "reads and its writes",
                        reply(series("machine_cpu_cores", "", "8 8")),
                        "in one file",
                        reply(series("node_load1", "", "1 2")),
                        "'node_load1': <name> <metric>",
                        reply(series(USAGE, "name=db", "1")),
                        "two usable points")
                .forEach((text, cause) -> assertThatThrownBy(() -> read(folder, text))
                        .isInstanceOf(ExportException.class)
                        .hasMessageContaining("export.csv:1: ")
                        .hasMessageContaining(cause));
    }

    @Property(seed = "5", tries = 40)
    void theOrderAndRepetitionOfRepliesMakeNoDifference(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        List<String> replies = new ArrayList<>();
        int total = 0;
        for (int instance = 0; instance < 4; instance++) {
            int first = random.nextInt(100);
            int last = first + 1 + random.nextInt(100);
            total += last;
            replies.addAll(Collections.nCopies(
                    1 + random.nextInt(2),
                    reply(series(HTTP + "_count", "uri=/,instance=i" + instance, "0 " + first + " " + last))));
        }
        Collections.shuffle(replies, random);
        Path file = Files.writeString(Files.createTempFile("replies", ".json"), String.join("", replies));
        try {
            assertThat(completions(read(file), "/")).isCloseTo(total, EXACT);
        } finally {
            Files.delete(file);
        }
    }
}
