package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.ingest.Exports;
import headroom.ingest.ReadOptions;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated disks whose operations take 10 ms, so that each server can do 100 a second. */
class ParallelDisksTest {
    @TempDir
    Path folder;

    @Test
    void serversAreCountedFromTheWaitAtTheHeaviestLoad() throws IOException {
        MeasuredCenter disk = center(new SimulatedDisk(4), 80, 200, 320);

        assertThat(disk.servers()).isEqualTo(4);
        assertThat(disk.concurrency().orElseThrow().operationTime())
                .isCloseTo(SimulatedDisk.OPERATION, withinPercentage(3));
    }

    @Test
    void aDiskThatIsNeverIdleMayStillKeepUp() throws IOException {
        MeasuredCenter disk = center(new SimulatedDisk(32), 1000);

        assertThat(disk.concurrency().orElseThrow().ceilingSeen()).isFalse();
        assertThat(disk.concurrency().orElseThrow().fewest()).isBetween(10, 32);
    }

    @Test
    void oneServerStaysOneWhateverItsQueue() throws IOException {
        for (boolean constant : List.of(false, true)) {
            assertThat(center(new SimulatedDisk(1, constant, false), 30, 97).concurrency())
                    .isEmpty();
            assertThat(center(new SimulatedDisk(1, constant, false), 90).concurrency())
                    .isEmpty();
            assertThat(center(new SimulatedDisk(1, constant, false), 105).servers())
                    .isOne();
            assertThat(center(new SimulatedDisk(1, constant, true), 20, 80, 130, 160)
                            .servers())
                    .isOne();
        }
    }

    @Test
    void anUnseenCeilingIsNoBottleneckButWidensTheRange() throws IOException {
        JsonNode result = Run.json("project", new SimulatedDisk(16).measured(folder, 80, 240), "--set", "reads.load=3");

        JsonNode response = Run.row(result.get("scenarios").elements().next(), "response", "reads");
        assertThat(Run.warnings(result)).contains("unknown-ceiling", "extrapolation");
        assertThat(response.get("modifiedModel").asDouble()).isCloseTo(0.01, withinPercentage(5));
        assertThat(response.get("high").isNull()).isTrue();
    }

    @Test
    void statedServersReadBothSystemsAlike() throws IOException {
        new SimulatedDisk(4).measured(folder.resolve("before"), 120);
        new SimulatedDisk(4).measured(folder.resolve("after"), 320);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                measurements: [before]
                centers: {sda: {servers: 4}}
                scenarios: {more: {measurements: [after]}}
                """);

        JsonNode scenario = Run.json("cycle", study).get("scenarios").elements().next();

        // Erlang's formula gives M/M/4 at 80% a response time of 1.746 service times.
        assertThat(Run.row(scenario, "response", "reads").get("modifiedModel").asDouble())
                .isCloseTo(0.01746, withinPercentage(8));
        assertThat(Run.row(scenario, "utilization", "sda").get("modifiedSystem").asDouble())
                .isCloseTo(0.8, withinPercentage(3));
    }

    /** The figures are those of a disk in a public iostat sample, whose writes come in bursts. */
    @Test
    void burstsOfWritesAreNoEvidence() throws IOException {
        var sar = new StringBuilder("Linux 6.1.0 (db) 2026-03-02 _x86_64_ (4 CPU)\n10:00:00 DEV tps aqu-sz %util\n");
        var requests = new StringBuilder("time,seconds,reads completions\n");
        for (int minute = 1; minute <= 8; minute++) {
            sar.append("10:0" + minute + ":00 sda " + (minute <= 4 ? "4.00 0.38 6.00\n" : "14.00 1.16 16.00\n"));
            requests.append("2026-03-02 10:0" + minute + ":00,60,100\n");
        }
        Files.writeString(folder.resolve("sar.txt"), sar);
        Files.writeString(folder.resolve("requests.csv"), requests);

        assertThat(center(folder).concurrency()).isEmpty();
    }

    private MeasuredCenter center(SimulatedDisk disk, double... rates) throws IOException {
        return center(disk.measured(folder, rates));
    }

    private static MeasuredCenter center(Path exports) {
        var measurements = Exports.read(List.of(exports), ReadOptions.defaults());
        return MeasuredSystem.of(measurements, Setup.defaults()).centers().get(0);
    }
}
