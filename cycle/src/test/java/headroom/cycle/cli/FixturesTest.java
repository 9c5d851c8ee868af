package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fixture against real measurements or the figures that Lazowska et al. 1984 print. */
class FixturesTest {
    @Test
    void theShopsGrowthIsProjectedWithinTolerance() {
        JsonNode result = Run.json("cycle", "fixtures/shop/study.yaml");

        assertThat(result.at("/validation/passed").asBoolean()).isTrue();
        for (String page : List.of("browse", "search", "checkout")) {
            Map.of("throughput", 10, "response", 30).forEach((measure, tolerance) -> {
                JsonNode row = Run.row(result.at("/scenarios/growth"), measure, page);
                assertThat(row.get("modifiedModel").asDouble())
                        .isCloseTo(row.get("modifiedSystem").asDouble(), withinPercentage(tolerance));
            });
        }
    }

    @Test
    void theShopsSmallPoolIsProjectedWithItsWaitForAWorker() {
        JsonNode pool = Run.json("verify", "fixtures/shop/study.yaml").at("/scenarios/pool");

        List.of("browse", "search", "checkout")
                .forEach(page -> assertThat(
                                Run.row(pool, "response", page).get("error").asDouble(1))
                        .isCloseTo(0, within(0.2)));
        assertThat(Run.row(pool, "mpl", "workers").get("passed").asBoolean()).isTrue();
        assertThat(Run.row(pool, "wait", "workers").get("passed").asBoolean()).isTrue();
    }

    @Test
    void theShopsBasePeriodIsItsLastMix() {
        JsonNode classes = Run.json("model", "fixtures/shop/study.yaml").get("classes");

        assertThat(classes.findValues("population"))
                .extracting(node -> Math.round(node.asDouble()))
                .containsExactlyInAnyOrder(12L, 20L, 15L);
        Map.of("browse", 1.0, "search", 2.0, "checkout", 3.0)
                .forEach((page, think) ->
                        assertThat(classes.get(page).get("think").asDouble()).isCloseTo(think, withinPercentage(6)));
    }

    /** The book rounds its shares to three digits before it multiplies, hence half a per cent. */
    @ParameterizedTest
    @CsvSource({
        "cpu, 8.89, 0.074",
        "100, 6.576, 0.039",
        "101, 1.531, 0.009",
        "small-disks, 8.442, 0.050",
        "ch5, 7.076, 0",
        "chA, 2.953, 0",
        "ch6, 6.902, 0",
        "chB, 0, 0.0026"
    })
    void theRmfReportGivesTheDemandsOfSection17point6(String center, double batch, double tso) {
        JsonNode demand = Run.json("model", "fixtures/mvs-rmf/study.yaml")
                .get("centers")
                .get(center)
                .get("demand");

        assertThat(demand.path("BATCH").asDouble()).isCloseTo(batch, withinPercentage(0.5));
        assertThat(demand.path("TSO").asDouble()).isCloseTo(tso, within(0.0005));
    }

    @Test
    void theRmfReportGivesTheBooksStructureAndIntensities() {
        JsonNode model = Run.json("model", "fixtures/mvs-rmf/study.yaml");

        assertThat(model.get("centers")).hasSize(1 + 23 + 1 + 4);
        assertThat(model.at("/centers/small-disks/kind").asText()).isEqualTo("delay");
        assertThat(model.at("/domains/tso-memory/limit").asInt()).isEqualTo(8);
        assertThat(model.at("/classes/BATCH/population").asDouble()).isCloseTo(4.9, within(0.05));
        assertThat(model.at("/classes/TSO/population").asDouble()).isCloseTo(78.5, within(1e-9));
        assertThat(model.at("/classes/TSO/think").asDouble()).isCloseTo(10.1, within(0.05));
    }

    @Test
    void overheadSpreadBySwapsFallsOnTso(@TempDir Path folder) throws IOException {
        Path fixture = Run.ROOT.resolve("fixtures/mvs-rmf");
        Files.copy(fixture.resolve("rmf.txt"), folder.resolve("rmf.txt"));
        String study = Files.readString(fixture.resolve("study.yaml")).replace("spread: proportional", "spread: swaps");

        JsonNode demand = Run.json("model", Files.writeString(folder.resolve("study.yaml"), study))
                .at("/centers/cpu/demand");

        assertThat(demand.get("BATCH").asDouble()).isCloseTo(4.2, within(0.05));
        assertThat(demand.get("TSO").asDouble()).isCloseTo(0.086, within(0.0005));
    }

    @Test
    void batchFailsValidationAndTheReportSaysWhy() {
        JsonNode result = Run.json("validate", "fixtures/mvs-rmf/study.yaml");
        Run text = Run.of("validate", "fixtures/mvs-rmf/study.yaml", "--check");

        assertThat(Run.row(result.get("validation"), "throughput", "BATCH")
                        .get("passed")
                        .asBoolean())
                .isFalse();
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out().replace('\n', ' ')).contains("does not validate", "Little's law", "1.84");
    }

    @ParameterizedTest
    @CsvSource({"workload1, 1.577, 1.59", "workload2, 8.854, 8.77", "workload3, 27.63, 27.0"})
    void anMplHistoryIsEvaluatedPeriodByPeriod(String workload, double model, double measured) {
        JsonNode validation =
                Run.json("cycle", "fixtures/mpl-history/study.yaml").get("validation");

        JsonNode row = Run.row(validation, "throughput", workload);
        assertThat(60 * row.get("model").asDouble()).isCloseTo(model, withinPercentage(0.05));
        assertThat(60 * row.get("measured").asDouble()).isCloseTo(measured, withinPercentage(0.05));
        assertThat(Run.row(validation, "utilization", "cpu").get("model").asDouble())
                .isCloseTo(0.824, within(0.0005));
    }
}
