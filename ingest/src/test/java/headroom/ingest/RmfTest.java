package headroom.ingest;

import static headroom.ingest.Samples.ROOT;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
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

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RmfTest {
    private static final Path BOOK = ROOT.resolve("fixtures/mvs-rmf/rmf.txt");

    @TempDir
    Path folder;

    @Test
    void theBooksReportGivesTheFiguresOfChapter17() {
        var read = read(BOOK);
        Workload batch = workload(read, "001");

        assertThat(utilization(read, "cpu")).isCloseTo(0.6791, within(1e-12));
        assertThat(mean(resource(read, "108").get(Resource.Metric.QUEUE))).isCloseTo(0.21 + 0.355, within(1e-12));
        assertThat(utilization(read, "other-disks")
                        * resource(read, "other-disks").servers()
                        * 3600)
                .isCloseTo(1807, within(0.5));
        assertThat(read.resources())
                .filteredOn(resource -> resource.kind() == Resource.Kind.CHANNEL)
                .extracting(Resource::name)
                .containsExactly("ch0", "ch4", "ch5", "ch6", "chA", "chB");
        assertThat(batch.accounted().get("cpu").total()).isCloseTo(256, within(0.5));
        assertThat(batch.get(Workload.Metric.LOGICAL_IO).total()).isCloseTo(706_000 / 5.0, within(1e-6));
        assertThat(batch.get(Workload.Metric.SWAPS).total()).isCloseTo(248, within(1e-9));
        assertThat(mean(batch.get(Workload.Metric.RESIDENT))).isCloseTo(4.9, within(0.05));
        assertThat(workload(read, "002.3").whole()).contains("002");
        assertThat(mean(read.populations().get(0).users())).isEqualTo(78.5);
        assertThat(codes(read)).containsExactly("inconsistent-total");
    }

    @Test
    void periodsAddUpToThePrintedTotals() throws IOException {
        var read = read(folder, Files.readString(BOOK).replaceAll("(?m)^.* ALL .*\n", ""));

        assertThat(completions(read, "001")).isCloseTo(64, within(1e-9));
        assertThat(response(read, "001")).isCloseTo(103.36, within(0.005));
        assertThat(response(read, "002")).isCloseTo(1.05, within(0.01));
    }

    @Test
    void undatedIntervalsFollowEachOtherWhateverTheSpacing() throws IOException {
        String report = Files.readString(BOOK);

        var read = read(
                folder,
                report + report.replace("32.09", "52.09").replaceAll(" +", " ").toLowerCase(Locale.ROOT));

        assertThat(read.intervals()).containsExactly(new Span(0, 3600), new Span(3600, 7200));
        assertThat(utilization(read, "cpu")).isCloseTo(0.5791, within(1e-12));
        assertThat(completions(read, "002")).isCloseTo(2 * 25_308, within(1e-6));
    }

    @Test
    void reportsJoinOnTheirStartAndColumnsOnTheirLabels() {
        var read = read(folder, """
                1C P U  A C T I V I T Y
                DATE 03/02/2026  TIME 10.00.00  INTERVAL 14.59.998
                WAIT TIME PERCENTAGE 40
                CPU ACTIVITY
                DATE 03/02/2026  TIME 10.15.00  INTERVAL 15.00.000
                WAIT TIME PERCENTAGE 60
                WORKLOAD ACTIVITY
                DATE 03/02/2026  TIME 10.00.00  INTERVAL 15.00.002
                IOC = 1  CPU = 10  SRB = 5
                GRP NUM  ENDED TRANSACTS  PAGE INS  SRB  CPU
                    007            1,797        12  500  1.5K
                WORKLOAD ACTIVITY
                DATE 03/02/2026  TIME 10.15.00  INTERVAL 15.00.000
                    008                3         0    0  10
                """);

        assertThat(read.intervals()).extracting(Span::start).containsExactly((double) TEN, TEN + 900.0);
        assertThat(workload(read, "007").get(Workload.Metric.CPU_SERVICE).total())
                .isCloseTo(250, within(1e-3));
        assertThat(workload(read, "007").get(Workload.Metric.THROUGHPUT).value(1))
                .isZero();
        assertThat(workload(read, "007").accounted()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            32.09         | 132.09 | above 100%
            39.1          | 139.1  | above 100%
            25308         | -25308 | cannot be negative
            IN THOUSANDS  | ''     | IN THOUSANDS
            CPU = 10      | ''     | no service definition coefficient for CPU
            (?s)25308.*   | ''     | cut off
            (?s)(?<=1.0)5.$ | ''   | cut off
            (?s)GRP NUM   GRP PER   AVG.* | '' | no ENDED TRANSACTS
            """)
    void damageIsRefused(String pattern, String replacement, String cause) throws IOException {
        String report = Files.readString(BOOK).replaceFirst(pattern, replacement);

        assertThatThrownBy(() -> read(folder, report))
                .hasMessageMatching(".*export.csv:\\d+: .*")
                .hasMessageContaining(cause);
    }
}
