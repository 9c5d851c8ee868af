package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataChecksTest {
    @TempDir
    Path folder;

    /** Section 12.2: 4 a second at 3 s each make 12, against queues of 18, or of 8. */
    @ParameterizedTest
    @CsvSource({"18, system tasks", "8, waiting for memory", "12, ''"})
    void queuesMustAddUpByLittlesLaw(double queue, String cause) throws IOException {
        Path export = Files.writeString(
                folder.resolve("e.csv"),
                "seconds,cpu utilization,cpu queue,tso completions,tso response\n1800,0.9," + queue + ",7200,3\n");

        List<String> messages = Run.items(Run.json("validate", export).get("warnings")).stream()
                .filter(warning -> warning.get("code").asText().equals("littles-law"))
                .map(warning -> warning.get("message").asText())
                .toList();

        assertThat(messages).hasSize(cause.isEmpty() ? 0 : 1).allMatch(message -> message.contains(cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            web failures | 60    | failures
            web response | 20    | flow-balance
            web cpu busy | 3     | capture-ratio
            """)
    void faultsOfTheDataAreNamed(String column, double value, String code) throws IOException {
        var export = new Export("cpu busy,web completions," + column).minute(30, 600, value);

        assertThat(Run.warnings(Run.json("validate", export.in(folder)))).contains(code);
    }

    @Test
    void aDeadMonitorsMinutesAreLeftOut() throws IOException {
        var export = new Export("cpu utilization,web throughput");
        export.steps(List.of(4, 8), rate -> new double[] {export.read(0.05 * rate), rate})
                .steps(List.of(8), rate -> new double[] {0, rate});

        JsonNode result = Run.json("validate", export.in(folder));

        assertThat(Run.warnings(result)).contains("dead-monitor");
        assertThat(Run.row(result.get("validation"), "utilization", "cpu")
                        .get("measured")
                        .asDouble())
                .isCloseTo(0.4, withinPercentage(2));
    }

    @Test
    void aClockOffsetIsFoundAndItsShiftMendsIt() throws IOException {
        Path shop = Run.ROOT.resolve("fixtures/shop/baseline");
        Files.copy(shop.resolve("results.jtl"), folder.resolve("results.jtl"));
        Files.writeString(
                folder.resolve("sar.txt"),
                Pattern.compile("(?m)^\\d\\d:\\d\\d:\\d\\d")
                        .matcher(Files.readString(shop.resolve("sar.txt")))
                        .replaceAll(time ->
                                LocalTime.parse(time.group()).plusSeconds(40).toString()));
        Path study = Files.writeString(
                folder.resolve("s.yaml"), "measurements: [sar.txt, results.jtl]\nshift: {sar.txt: -40s}\n");

        assertThat(Run.of("model", folder.resolve("sar.txt"), folder.resolve("results.jtl"))
                        .err()
                        .replaceAll("\\s+", " "))
                .contains("clock-offset", "{sar.txt: -40s}");
        assertThat(Run.json("model", study).get("centers"))
                .isEqualTo(Run.json("model", shop.resolve("sar.txt"), shop.resolve("results.jtl"))
                        .get("centers"));
    }

    @Test
    void aFailedValidationNamesItsLikeliestCause() throws IOException {
        // Four servers, reported as one: the system hardly queues where the model would.
        var export = new Export("cpu utilization,web throughput,web response").minute(0.8, 8, 0.11);

        assertThat(Run.json("validate", export.in(folder))
                        .at("/validation/diagnosis")
                        .asText())
                .contains("servers");
    }
}
