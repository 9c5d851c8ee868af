package headroom.ingest;

import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.mean;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.response;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.values;
import static headroom.ingest.Samples.workload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmeterTest {
    private static final String HEADER =
            "timeStamp,elapsed,label,responseMessage,threadName,success,grpThreads,IdleTime\n";
    private static final String TRANSACTION = "\"Number of samples in transaction : 2, number of failing samples : 0\"";

    @TempDir
    Path folder;

    /** Reads rows whose stamps count from ten o'clock. */
    private Measurements log(String rows) {
        return read(
                folder,
                HEADER
                        + Pattern.compile("(?m)^\\d+")
                                .matcher(rows)
                                .replaceAll(stamp -> String.valueOf(1000 * TEN + Long.parseLong(stamp.group()))));
    }

    @Test
    void requestsCountWhenTheyEndAndFailuresApart() {
        var read = log("""
                100,200,a,OK,Users 1-1,true,2,0
                900,2300,a,"two
                lines",Users 1-2,true,4,0
                400,5,a,Refused,Users 1-1,false,2,0
                """);

        assertThat(values(workload(read, "a").get(Workload.Metric.THROUGHPUT))).containsExactly(1.0, 0.0, 0.0, 1.0);
        assertThat(workload(read, "a").get(Workload.Metric.FAILURES).total()).isEqualTo(1);
        assertThat(response(read, "a")).isCloseTo(1.25, within(1e-12));
        assertThat(values(read.populations().get(0).users())).containsExactly(2.0, 2.0, 2.0, 4.0);
    }

    @Test
    void groupsThatShareALabelAreOnePopulation() {
        var read = log("""
                0,10,a,OK,A 1-1,true,3,0
                0,10,c,OK,C 3-1,true,7,0
                0,10,b,OK,B 2-1,true,5,0
                20,10,a,OK,B 2-1,true,5,0
                """);

        assertThat(read.populations())
                .extracting(Population::workloads)
                .containsExactly(List.of("a", "b"), List.of("c"));
        assertThat(read.populations())
                .extracting(population -> mean(population.users()))
                .containsExactly(8.0, 7.0);
    }

    @Test
    void withoutCountsUsersAreTheLivingThreads() {
        var read = log("0,10,a,OK,A 1-1,true,,0\n1000,10,a,OK,A 1-2,true,,0\n2000,10,a,OK,A 1-1,true,,0\n");

        assertThat(values(read.populations().get(0).users())).containsExactly(1.0, 2.0, 1.0);
    }

    @Test
    void transactionsCountOnlyWhereTheirRequestsAreNotLogged() {
        var read = log("""
                0,30,parent-first,TXN,A 1-1,true,1,2000
                0,30,alone,TXN,A 1-2,true,1,0
                1000,10,step,OK,A 1-1,true,1,0
                2010,20,step,OK,A 1-1,true,1,0
                3000,100,page,OK,A 1-1,true,1,0
                3000,40,page-0,OK,A 1-1,true,1,0
                3040,60,https://cdn/logo.png,OK,A 1-1,true,1,0
                2999,100,parent-last,TXN,A 1-1,true,1,0
                4000,30,alone,TXN,A 1-2,true,1,0
                """.replace("TXN", TRANSACTION));

        assertThat(read.workloads()).extracting(Workload::name).containsExactly("step", "page", "alone");
        assertThat(read.workloads())
                .extracting(workload -> completions(read, workload.name()))
                .containsExactly(2.0, 1.0, 2.0);
    }

    @Test
    void stampsThatMarkTheEndAreFoundOut() {
        var read = log(IntStream.range(0, 4)
                .mapToObj(i -> (4000 * i + 3500) + ",3500,a,OK,A 1-1,true,1,0\n" + (4000 * i + 3900)
                        + ",400,a,OK,A 1-1,true,1,0\n")
                .collect(Collectors.joining()));

        assertThat(read.sources().get(0).span()).isEqualTo(new Span(TEN, TEN + 16));
    }

    @Test
    void aLongLogWidensItsBucketsAndLosesNothing() {
        var random = new Random(1);
        var read = log(IntStream.range(0, 3000)
                .mapToObj(i -> random.nextInt(100_000_000) + ",250,label" + i % 10 + ",OK,,true,,0\n")
                .collect(Collectors.joining()));

        assertThat(workload(read, "label3")
                        .get(Workload.Metric.THROUGHPUT)
                        .span(0)
                        .seconds())
                .isEqualTo(4);
        assertThat(completions(read, "label3")).isEqualTo(300);
        assertThat(response(read, "label3")).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void publicSamplesRead() {
        var transactions = read(shared("samples/jmeter/transactions.csv"));
        var headerless = read(shared("samples/jmeter/no-header.jtl"));
        var formatted = read(shared("samples/jmeter/formatted-timestamp.csv"));

        assertThat(transactions.workloads()).extracting(Workload::name).doesNotContain("HP", "Search", "Scenario");
        assertThat(completions(transactions, "HP-0")).isEqualTo(37);
        assertThat(headerless.workloads().stream()
                        .mapToDouble(workload -> response(headerless, workload.name()))
                        .average()
                        .orElseThrow())
                .isCloseTo(1.22933, within(1e-5));
        assertThat(response(formatted, "GET /ordermgmt/pre-logout")).isEqualTo(1.5);
        assertThat(completions(formatted, "GET /ordermgmt/login - Login Page")).isZero();
    }

    @Test
    void aCutRowIsANoticeAtTheEndAndAnErrorElsewhere() {
        assertThat(codes(log("0,10,a,OK,A 1-1,true,1,0\n50,10,a,\"O"))).containsExactly("cut-off");
        assertThatThrownBy(() -> log("50,10,a\n0,10,a,OK,A 1-1,true,1,0\n"))
                .hasMessageContaining("export.csv:2: the row has 3 of 8 cells");
    }

    @Test
    void stampsThatASpreadsheetRoundedAreRefused() {
        assertThatThrownBy(() -> read(folder, "timeStamp,elapsed\n1.79773E+12,5\n"))
                .hasMessageContainingAll("export.csv:2: ", "lost digits");
    }
}
