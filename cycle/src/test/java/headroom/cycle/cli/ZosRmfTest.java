package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.cycle.cli.SimulatedZos.Device;
import headroom.cycle.cli.SimulatedZos.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The synthetic z/OS reports, against the demands that the simulation was given. */
class ZosRmfTest {
    private static final Path FIXTURE = Run.ROOT.resolve("fixtures/zos-rmf");
    private static final Map<Device, String> CENTERS =
            Map.of(Device.CP, "cpu", Device.IIP, "ziip", Device.DB2001, "DB2001", Device.WORK01, "WORK01");

    @TempDir
    Path folder;

    /** With {@code -Dheadroom.remake}, this writes the fixture anew. */
    @Test
    void theFixtureIsWhatTheSimulationPrints() throws IOException {
        for (var report : ZosPrinter.reports(SimulatedZos.run()).entrySet()) {
            if (Boolean.getBoolean("headroom.remake")) {
                Files.writeString(FIXTURE.resolve(report.getKey()), report.getValue());
            }
            assertThat(FIXTURE.resolve(report.getKey())).hasContent(report.getValue());
        }
    }

    @Test
    void theReportsAloneGiveTheSimulatedDemands() throws IOException {
        JsonNode model = Run.json("model", reports("", "", ""));

        assertThat(model.get("classes").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("BATCH", "CICSHI", "DDF", "TSO");
        assertThat(model.at("/classes/TSO/think").asDouble()).isCloseTo(SimulatedZos.THINK, withinPercentage(3));
        assertThat(model.at("/classes/BATCH").has("rate")).isTrue();
        CENTERS.forEach((device, name) -> {
            assertThat(model.at("/centers/" + name + "/servers").asInt(1)).isEqualTo(device.servers);
            assertDemand(model, name, "CICSHI", Job.CICS.demand(device));
            assertDemand(model, name, "DDF", Job.DDF.demand(device));
            assertDemand(model, name, "BATCH", Job.BATCH.demand(device));
            assertDemand(model, name, "TSO", SimulatedZos.tsoDemand(device));
        });
    }

    @Test
    void theStudyValidates() {
        assertThat(Run.json("cycle", "fixtures/zos-rmf/study.yaml")
                        .at("/validation/passed")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void transactionsWhoseRegionIsUnknownAreWarnedOfUntilAStudyNamesIt() throws IOException {
        Path reports = reports("workload.txt", "(?m)^.*BEING SERVED.*\\n CICSHI\\n", "");

        assertThat(Run.of("model", reports).err()).contains("classes: {CICSHI: {from: [CICSHI, REGION]}}");

        JsonNode model = Run.json("model", study("classes: {CICS: {from: [CICSHI, CICSRGN]}}"));
        assertDemand(model, "cpu", "CICS", Job.CICS.demand(Device.CP));
        assertThat(Run.warnings(model)).doesNotContain("no-cpu-time");
    }

    @Test
    void aNamedReportClassIsNotCountedTwice() throws IOException {
        reports("", "", "");

        JsonNode model = Run.json("model", study("classes: {RDDF: {}}"));

        assertThat(model.get("classes").fieldNames()).toIterable().containsExactly("RDDF");
        CENTERS.forEach((device, name) -> assertDemand(model, name, "RDDF", Job.DDF.demand(device)));
        assertThat(Run.of("model", study("classes: {RDDF: {}, DDF: {}}")).err()).contains("would count twice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            workload.txt | (?m)^   SYNT (.*)    | '   SYNT $1\\\\n   SYSB $1' | SYNT+SYSB/cpu
            cpu.txt      | SYSTEM ID SYNT       | SYSTEM ID SYSB              | one system's CPU report
            workload.txt | CP +(\\d\\d\\.\\d\\d) | CP 3$1                      | a capture ratio of
            dasd.txt     | 03/02/2026           | 03/03/2026                  | do not overlap in time
            """)
    void reportsOfAnotherScopeAreRefused(String file, String pattern, String replacement, String cause)
            throws IOException {
        Run run = Run.of("model", reports(file, pattern, replacement.replace("\\\\n", "\n")));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    /** 180 batch jobs end in the base period, so one at its edge is half a per cent, and TSO's mix is drawn by chance. */
    private static void assertDemand(JsonNode model, String center, String name, double demand) {
        assertThat(model.at("/centers/" + center + "/demand/" + name).asDouble())
                .as(name + " at " + center)
                .isCloseTo(demand, within(0.03 * demand));
    }

    private Path reports(String changed, String pattern, String replacement) throws IOException {
        Path reports = Files.createDirectories(folder.resolve("reports"));
        for (String name : List.of("cpu.txt", "dasd.txt", "workload.txt")) {
            String text = Files.readString(FIXTURE.resolve(name));
            Files.writeString(
                    reports.resolve(name), name.equals(changed) ? text.replaceAll(pattern, replacement) : text);
        }
        return reports;
    }

    private Path study(String keys) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), "measurements: [reports]\n" + keys + "\n");
    }
}
