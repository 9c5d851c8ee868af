package headroom.ingest;

import static headroom.ingest.LoadLogs.total;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.write;
import static headroom.ingest.Workload.Metric.FAILURES;
import static headroom.ingest.Workload.Metric.RESPONSE_SUM;
import static headroom.ingest.Workload.Metric.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real logs, against figures that were worked out apart from the readers. */
class LoadSamplesTest {
    @TempDir
    Path folder;

    /** The expected figures include failures, so each failure is first rewritten as a success. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jmeter/xml-assertions.jtl         | ^$      | ''      | 0
            k6/taurus.csv                     | ,false, | ,true,  | 2
            k6/points.ndjson                  | ^$      | ''      | 0
            locust/teastore_stats_history.csv | ^$      | ''      | 0
            gatling/simulation-2.3.log        | ^$      | ''      | 0
            gatling/simulation-3.3.1.log      | ^$      | ''      | 0
            gatling/simulation-3.5.1.log      | ^$      | ''      | 0
            accesslog/iis10-w3c.log           | ' 404 ' | ' 200 ' | 42
            accesslog/alp-combined.log        | ' 504 ' | ' 200 ' | 3
            """)
    void countsAndMeansAreTheExpectedOnes(String name, String failure, String success, int failures)
            throws IOException {
        Path sample = shared("samples/" + name);
        Measurements read = read(write(folder, "log", Files.readString(sample).replaceAll(failure, success)));
        double count = total(read, THROUGHPUT);

        assertThat(count).isCloseTo(expected(name, "count"), within(1e-6));
        assertThat(1000 * total(read, RESPONSE_SUM) / count)
                .isCloseTo(expected(name, "mean_response_ms"), withinPercentage(0.001));
        assertThat(total(read(sample), FAILURES)).isCloseTo(failures, within(1e-6));
    }

    @Test
    void transactionsThatHoldTheirRequestsAreLeftOut() {
        Measurements read = read(shared("samples/jmeter/xml-transaction-subsamples.jtl"));

        assertThat(read.workloads())
                .extracting(Workload::name)
                .containsExactlyInAnyOrder("tc3", "tc2r1", "tc3r1", "tc1r1", "tc1r2");
        assertThat(read.sources().get(0).skipped()).containsEntry("transaction whose requests are counted", 3L);
    }

    @Test
    void k6sSummaryIsRefusedWithTheCommandThatGivesPoints() {
        Path summary = shared("samples/k6/summary.json");

        assertThatThrownBy(() -> read(summary)).hasMessageContaining("k6 run --out csv=");
    }

    @Test
    void theShopsServerAndGeneratorAgreeAndAreNotSummed() {
        Path access = shared("systems/shop/baseline/access.log");
        Path results = shared("systems/shop/baseline/results.jtl");
        Measurements server = read(access);
        Measurements generator = read(results);
        Measurements both = read(access, results);

        for (String page : List.of("browse", "search", "checkout")) {
            assertThat(completions(server, "/" + page)).isEqualTo(completions(generator, page));
        }
        assertThat(total(both, THROUGHPUT)).isEqualTo(total(generator, THROUGHPUT));
        assertThat(codes(both)).containsExactly("overlap");
    }

    @Test
    void locustRunsFollowEachOther() {
        Measurements read = read(shared("systems/locust-app/one-server"));
        Span last = read.sources().get(9).span();

        assertThat(read.notices()).isEmpty();
        assertThat(read.populations()).hasSize(1);
        assertThat(Samples.values(read.populations().get(0).users())).contains(1.0, 29.0, 64.0);
        // Its authors' plateau is 26.7 cycles of 8 requests a second.
        assertThat(read.workloads().get(0).get(THROUGHPUT).mean(List.of(last)).orElseThrow())
                .isCloseTo(8 * 26.7, withinPercentage(2));
    }

    private static double expected(String file, String metric) throws IOException {
        return Files.readAllLines(shared("samples/expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(file) && row[2].equals(metric))
                .mapToDouble(row -> Double.parseDouble(row[3]))
                .findFirst()
                .orElseThrow();
    }
}
