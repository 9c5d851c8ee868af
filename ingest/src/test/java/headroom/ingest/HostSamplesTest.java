package headroom.ingest;

import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.utilization;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real exports of every host monitor, against figures that were worked out apart. */
class HostSamplesTest {
    /** A since-boot report, a file without processors and a shared partition's CPU_ALL are tested by themselves. */
    private static final Pattern USED =
            Pattern.compile("(sar|sadf|mpstat|iostat|perfmon|nmon)/(?!ubuntu|restart-no|aix).*");

    @Test
    void publicSamplesGiveTheExpectedFigures() throws IOException {
        List<String> expected = Files.readAllLines(shared("samples/expected.tsv")).stream()
                .filter(USED.asMatchPredicate())
                .toList();

        assertThat(expected).hasSize(20).allSatisfy(line -> {
            String[] cells = line.split("\t", -1);
            Measurements read = read(shared("samples/" + cells[0]));
            double measured;
            if (cells[1].startsWith("disk ")) {
                measured = mean(
                        resource(read, cells[1].substring("disk ".length()))
                                .get(
                                        cells[2].equals("ops_per_s")
                                                ? Resource.Metric.OPERATIONS
                                                : Resource.Metric.UTILIZATION),
                        cells[4]);
            } else {
                measured = (cells[2].equals("mean_raw_value") ? 100 : 1)
                        * mean(resource(read, "cpu").utilizationOfOnline(), cells[4]);
            }
            assertThat(measured).as(line).isCloseTo(Double.parseDouble(cells[3]), withinPercentage(0.001));
        });
    }

    @Test
    void withProcessorsOfflineBusyTimeIsAShareOfThemAll() {
        var read = read(shared("samples/sar/sysstat-cpu-offline.txt"));

        assertThat(resource(read, "cpu").servers()).isEqualTo(9);
        assertThat(utilization(read, "cpu"))
                .isCloseTo((8 * 0.17 + 7 * 0.0421 + 8 * 0.2815 + 9 * 0.2322) / 9 / 4, within(1e-9));
        assertThat(Samples.codes(read)).contains("processors-offline");
    }

    @Test
    void aSharedPartitionGivesItsPhysicalUse() throws IOException {
        Path file = shared("samples/nmon/aix-lpar.nmon");
        double physical = Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith("LPAR,T"))
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .average()
                .orElseThrow();

        var read = read(file);

        assertThat(resource(read, "cpu").servers()).isEqualTo(7);
        assertThat(7 * utilization(read, "cpu")).isCloseTo(physical, withinPercentage(0.1));
        assertThat(read.resources())
                .extracting(Resource::name)
                .contains("hdisk8")
                .doesNotContain("cpu0");
        assertThat(Samples.codes(read)).contains("shared-partition");
    }

    @ParameterizedTest
    @CsvSource({
        "iostat/ubuntu20.10-since-boot-only.txt, averages since boot",
        "sadf/restart-no-cpu.csv, neither processors nor disks"
    })
    void samplesWithNothingToUseSayWhy(String sample, String cause) {
        Path file = shared("samples/" + sample);

        assertThatThrownBy(() -> read(file)).isInstanceOf(ExportException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sadf.csv", "sadf.json", "iostat.txt", "shop.nmon", "prometheus-node_cpu_seconds_total.json"})
    void theShopsMonitorsAgreeWithSar(String monitor) {
        Measurements sar = read(shared("systems/shop/baseline/sar.txt"));
        Measurements other = read(shared("systems/shop/baseline/" + monitor));

        assertThat(utilization(other, "cpu")).isCloseTo(utilization(sar, "cpu"), withinPercentage(3));
        assertThat(resource(other, "cpu").servers()).isEqualTo(2);
        Span expected = sar.sources().get(0).span();
        assertThat(other.sources().get(0).span().start()).isCloseTo(expected.start(), within(10.0));
        assertThat(other.sources().get(0).span().end()).isCloseTo(expected.end(), within(10.0));
    }

    private static double mean(Series series, String how) {
        return how.startsWith("plain mean")
                ? Samples.values(series).stream()
                        .mapToDouble(value -> value)
                        .average()
                        .orElseThrow()
                : Samples.mean(series);
    }
}
