package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projections against later measurements of real systems. */
class RealSystemsTest {
    private static Path shared(String name) {
        Path path = Run.ROOT.resolve("../shared/systems").resolve(name);
        assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), "needs ../shared");
        return path;
    }

    /** Within 5%, 20% and for p95 25%, or else inside the range; and the range of a mean is of some use. */
    private static void assertHolds(JsonNode scenario) {
        assertThat(Run.items(scenario.get("rows")))
                .filteredOn(row -> row.get("error").isNumber()
                        && !row.get("subject").asText().equals("workers"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    String measure = row.get("measure").asText();
                    double target = Map.of("response", 0.2, "p95", 0.25).getOrDefault(measure, 0.05);
                    assertThat(Math.abs(row.get("error").asDouble()) <= target
                                    || row.get("inRange").asBoolean())
                            .as("%s", row)
                            .isTrue();
                    assertThat(row.get("high").asDouble())
                            .isGreaterThanOrEqualTo(row.get("modifiedModel").asDouble());
                    if (!measure.equals("p95")) {
                        assertThat(row.get("high").asDouble())
                                .isLessThanOrEqualTo(2.5 * row.get("low").asDouble());
                    }
                    assertThat(row.get("modifiedModel").asDouble()
                                    + Run.items(row.get("gap")).stream()
                                            .mapToDouble(JsonNode::asDouble)
                                            .sum())
                            .isCloseTo(row.get("modifiedSystem").asDouble(), within(1e-9));
                });
    }

    @Test
    void theShopHoldsAndGivesTheSameNumbersEveryTime() {
        JsonNode result = Run.json("cycle", "fixtures/shop/study.yaml");

        result.get("scenarios").forEach(RealSystemsTest::assertHolds);
        assertThat(result.at("/scenarios/growth/sensitivity/0/factor").asText()).isEqualTo("steal");
        assertThat(Run.warnings(result)).containsOnly("extrapolation");
        assertThat(Run.json("cycle", "fixtures/shop/study.yaml")).isEqualTo(result);
    }

    @Test
    void theChangedSystemDoesNotFeedTheProjection() {
        JsonNode alone = Run.json("project", "fixtures/shop/study.yaml").at("/scenarios/growth");
        JsonNode verified = Run.json("verify", "fixtures/shop/study.yaml").at("/scenarios/growth");

        List.of("modifiedModel", "low", "high")
                .forEach(
                        key -> assertThat(verified.findValues(key)).isNotEmpty().isEqualTo(alone.findValues(key)));
    }

    @Test
    void aJourneyIsOnePopulationOnPinnedCores() {
        JsonNode result = Run.json("cycle", shared("shop/journey"), "--after", shared("shop/journey-growth"));

        assertThat(result.at("/model/classes/shoppers/population").asDouble()).isEqualTo(22);
        assertThat(result.at("/model/centers").properties())
                .extracting(Map.Entry::getKey)
                .contains("cpu0", "cpu1");
        assertThat(Run.row(result.at("/scenarios/after"), "response", "checkout")
                        .at("/gap/steal")
                        .asDouble())
                .isNegative();
        assertHolds(result.at("/scenarios/after"));
    }

    @Test
    void aHistoryWithAQueueAtItsTopShowsTheLimit() {
        JsonNode result = Run.json("validate", "fixtures/shop/pool");

        assertThat(result.at("/model/domains/pool/limit").asInt()).isEqualTo(2);
        assertThat(Run.warnings(result)).contains("hidden-limit");
    }

    /** Six files of very different sizes in one fixed mix: busy times alone put the smallest at zero. */
    @ParameterizedTest
    @ValueSource(strings = {"web-server/0400", "web-server"})
    void responseTimesGiveEachFileItsOwnDemand(String runs) {
        JsonNode validation = Run.json("validate", shared(runs)).get("validation");

        assertThat(validation.get("passed").asBoolean()).as("%s", validation).isTrue();
    }

    @Test
    void theWebServersDriftBringsItsCeilingDown() {
        List<Path> runs = Stream.of("0100", "0250", "0300", "0350", "0400")
                .map(run -> shared("web-server/" + run))
                .toList();
        Function<List<Object>, JsonNode> project = options -> Run.json(
                Stream.of(List.of("cycle"), runs, options).flatMap(List::stream).toArray());

        JsonNode next = project.apply(List.of("--after", shared("web-server/0500")));
        JsonNode flooded = project.apply(List.of("--set", "all.load=3"));

        assertThat(Run.warnings(next)).contains("demand-drift");
        assertThat(Run.row(next.at("/scenarios/after"), "utilization", "cpu")
                        .get("modifiedModel")
                        .asDouble())
                .isCloseTo(0.764, withinPercentage(5));
        assertThat(Run.items(flooded.at("/scenarios/what-if/saturation/rates")).stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(9.75, withinPercentage(12));
    }
}
