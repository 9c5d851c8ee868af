package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static final String TIMESHARING = "fixtures/timesharing/model.yaml";

    @TempDir
    Path folder;

    /** Section 9.3.1 of Lazowska et al. 1984. */
    @Test
    void moreMemoryShortensTheBooksResponseTime() {
        JsonNode three = Run.json("solve", TIMESHARING);
        JsonNode six = Run.json("solve", TIMESHARING, "--set", "memory.limit=6");

        assertThat(three.at("/classes/users/response").asDouble()).isCloseTo(25.7, within(0.05));
        assertThat(three.at("/domains/memory/mpl").asDouble()).isCloseTo(2.6, within(0.05));
        assertThat(three.at("/domains/memory/wait").asDouble()).isCloseTo(10.8, within(0.1));
        assertThat(three.at("/domains/memory/distribution/1").asDouble()).isCloseTo(0.086, within(0.001));
        assertThat(six.at("/classes/users/response").asDouble()).isCloseTo(20.7, within(0.05));
    }

    @Test
    void aSimulationRepeatsWithItsSeedAndGivesItsMargin() {
        JsonNode first = Run.json("solve", TIMESHARING, "--method", "simulation", "--precision", "3%");

        assertThat(Run.json("solve", TIMESHARING, "--method", "simulation", "--precision", "3%"))
                .isEqualTo(first);
        assertThat(Run.json("solve", TIMESHARING, "--method", "simulation", "--precision", "3%", "--seed", 2))
                .isNotEqualTo(first);
        assertThat(first.at("/classes/users/margin/response").asDouble())
                .isPositive()
                .isLessThan(0.03 * first.at("/classes/users/response").asDouble());
    }

    @Test
    void anMm1QueueHasAGeometricDistribution() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"), "classes: {a: {rate: 1}}\ncenters: {cpu: {demand: {a: 0.5}}}\n");

        JsonNode chances = Run.json("solve", model, "--distributions").at("/centers/cpu/distribution");

        for (int customers = 0; customers < 5; customers++) {
            assertThat(chances.get(customers).asDouble()).isCloseTo(Math.pow(0.5, customers + 1), within(1e-9));
        }
    }

    @Test
    void anMm1QueueServedInTurnHasExponentialPercentilesAndAGeometricLoad() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {a: {rate: 1}}\ncenters: {cpu: {demand: 0.5, scheduling: fcfs}}\n");

        JsonNode result = Run.json("solve", model, "--percentiles", "P99.9, 75%", "--distributions");

        assertThat(result.at("/percentiles/method").asText()).isEqualTo("analytic");
        assertThat(result.at("/classes/a/p95").asDouble()).isCloseTo(Math.log(20), within(0.02));
        assertThat(result.at("/classes/a/p99.9").asDouble()).isCloseTo(Math.log(1000), within(0.04));
        assertThat(result.at("/load/classes/a/2").asDouble()).isCloseTo(0.125, within(1e-9));
        assertThat(Run.of("solve", model, "--percentiles", "0.95").err()).contains("from 1 to 99.999");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "cycle"})
    void explainShowsTheMethodAndItsParts(String command) {
        JsonNode tree = Run.json("solve", TIMESHARING).get("explanation");

        assertThat(Run.of(command, TIMESHARING, "--explain").out())
                .contains("estimated", ". " + tree.at("/parts/0/method").asText());
    }

    @Test
    void aModelWrittenForJmvaSolvesAlikeWithItsThinkTimeAsACenter() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {a: {population: 2, think: 1}}\ncenters: {cpu: {demand: {a: 1}}}\n");
        Path jmva = folder.resolve("model.jmva");

        assertThat(Run.of("model", model, "-o", jmva).status()).isZero();

        // The machine repairman model: the server is idle 1 / (1 + 2 + 2) of the time.
        assertThat(Run.json("solve", jmva).at("/classes/a/throughput").asDouble())
                .isCloseTo(0.8, within(1e-9));
        assertThat(Run.json("bounds", jmva).at("/classes/a/bottleneck").asText())
                .isEqualTo("cpu");
    }

    @Test
    void whatJmvaCannotHoldIsRefusedAndNothingIsWritten() {
        Path jmva = folder.resolve("model.jmva");

        Run run = Run.of("model", TIMESHARING, "-o", jmva);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("domain");
        assertThat(jmva).doesNotExist();
    }
}
