package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredDevicesTest {
    private static final Path MVS = Run.ROOT.resolve("fixtures/mvs-rmf");
    private static final Path ZOS = Run.ROOT.resolve("fixtures/zos-rmf");

    @TempDir
    Path folder;

    @Test
    void contentionAndSwappingAreNotCountedTwice() {
        // One method for both, since `auto` takes a cheaper one for a model that it must iterate.
        JsonNode plain = Run.json("validate", MVS.resolve("study.yaml"), "--method", "schweitzer")
                .get("validation");
        JsonNode wired = Run.json("validate", MVS.resolve("paths.yaml"), "--method", "schweitzer");

        for (JsonNode row : plain.get("rows")) {
            String measure = row.get("measure").asText();
            assertThat(Run.row(
                                    wired.get("validation"),
                                    measure,
                                    row.get("subject").asText())
                            .get("model")
                            .asDouble())
                    .as(row.toString())
                    .isCloseTo(row.get("model").asDouble(), withinPercentage(1));
        }
        // Table 17.1: channels 1 and 7 were busy for 57.22% of an hour with 260,816 operations, and the drum for 1.83%.
        assertThat(source(wired, "transfer", "100")).isCloseTo(0.5722 * 3600 / 260816, withinPercentage(0.1));
        assertThat(source(wired, "swap", "tso-memory")).isCloseTo(0.0183 * 3600 / 25492, withinPercentage(0.1));
        assertThat(source(wired, "seek", "100")
                        + source(wired, "latency", "100")
                        + source(wired, "transfer", "100")
                        + source(wired, "contention", "100"))
                .isCloseTo(0.391 * 3600 / 32796, withinPercentage(0.1));
    }

    @Test
    void aVolumeGetsItsConnectTimeAndItsCache() throws IOException {
        Files.writeString(folder.resolve("cache.txt"), """
                1                        C A C H E   S U B S Y S T E M   A C T I V I T Y
                             z/OS V2R2               SYSTEM ID SYNT             DATE 03/02/2026            INTERVAL 60.00.000
                                                     RPT VERSION V2R2 RMF       TIME 10.00.00
                 SUBSYSTEM 2107-01   CU-ID 1000   SSID 1000
                 TOTAL I/O 1000000
                 TOTAL H/R 0.800
                """);

        JsonNode result = Run.json("validate", zos(", cache.txt", "{paths: [[ch10], [ch11]]}"));

        // The simulated volume is pending for 0.2 ms, disconnected for 1.2 ms and connected for 0.6 ms.
        assertThat(source(result, "transfer", "WORK01")).isCloseTo(0.0006, withinPercentage(1));
        assertThat(source(result, "hit-ratio", "WORK01")).isCloseTo(0.8, withinPercentage(0.1));
        assertThat(source(result, "seek", "WORK01")).isCloseTo(0.0014 / 0.2, withinPercentage(1));
        assertThat(Run.row(result.get("validation"), "utilization", "WORK01")
                        .get("passed")
                        .asBoolean())
                .isTrue();
        assertThat(Run.warnings(result)).contains("disk-without-paths");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{centers: DB2001, paths: a}|serves several requests at once",
                "{centers: WORK01}|no channel that the exports name",
                "{paths: a, rps: true}|needs a rotation time",
                "{paths: a, transfer: 5ms}|less than the 5.00 ms",
                "{paths: cpu}|work of its own"
            })
    void whatCannotBeIsRefusedWithItsLine(String disks, String cause) throws IOException {
        Run run = Run.of("model", zos("", disks));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("study.yaml:2", cause);
    }

    @Test
    void aLifetimeCurveFromThreeLevelsForetellsThrashing() throws IOException {
        var table = new StringBuilder("seconds,jobs mpl,jobs throughput,cpu utilization,disk utilization,"
                + "disk operations (/s),page-faults operations (/s)\n");
        for (int mpl = 2; mpl <= 4; mpl++) {
            double throughput = throughput(mpl);
            double operations = throughput * (50 + faults(mpl));
            table.append(String.format(
                            Locale.ROOT,
                            "600,%d,%f,%f,%f,%f,%f%n",
                            mpl,
                            throughput,
                            throughput,
                            operations * 0.01,
                            operations,
                            throughput * faults(mpl))
                    .repeat(3));
        }
        Files.writeString(folder.resolve("jobs.csv"), table);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                measurements: [jobs.csv]
                domains:
                  memory: {limit: 10, memory: 1GB, measured: {paging: disk}}
                scenarios:
                  crowded: {changes: [{class: jobs, load: 2}]}
                """);

        JsonNode result = Run.json("project", study);

        assertThat(source(result, "fault", "memory")).isCloseTo(0.01, withinPercentage(0.1));
        assertThat(Run.row(result.get("scenarios").get("crowded"), "throughput", "jobs")
                        .get("modifiedModel")
                        .asDouble())
                .isCloseTo((throughput(4) + throughput(6) + throughput(8)) / 3, withinPercentage(3));
    }

    /** A job has 1 s of processor time, whose lifetime goes with the square of its memory. */
    private static double faults(int mpl) {
        return 4.0 * mpl * mpl;
    }

    /** The closed form for two centers: the processor, and a disk with 50 operations and the faults, of 10 ms each. */
    private static double throughput(int mpl) {
        double disk = 0.01 * (50 + faults(mpl));
        return (1 - Math.pow(disk, mpl)) / (1 - Math.pow(disk, mpl + 1));
    }

    private Path zos(String moreFiles, String disks) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"),
                "measurements: ['" + ZOS + "/*.txt'" + moreFiles + "]\ndisks: " + disks + "\n");
    }

    private static double source(JsonNode result, String parameter, String subject) {
        return Run.items(result.get("sources")).stream()
                .filter(one -> one.get("parameter").asText().equals(parameter)
                        && one.get("subject").asText().equals(subject))
                .findAny()
                .orElseThrow(() -> new AssertionError("No " + parameter + " of " + subject))
                .get("value")
                .asDouble();
    }
}
