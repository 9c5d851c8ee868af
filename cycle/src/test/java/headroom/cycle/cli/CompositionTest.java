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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios that build on one another, pairs, and the comparison, on an M/M/1 queue: R = D / (1 - rate D). */
class CompositionTest {
    @TempDir
    Path folder;

    private Path study(String scenarios) throws IOException {
        Files.writeString(folder.resolve("model.yaml"), "classes: {web: {rate: 2}}\ncenters: {cpu: {demand: 0.1}}\n");
        return Files.writeString(folder.resolve("study.yaml"), "model: model.yaml\nscenarios:\n" + scenarios);
    }

    private static JsonNode response(JsonNode result, String scenario) {
        return Run.row(result.get("scenarios").get(scenario), "response", "web");
    }

    private static double mm1(double rate, double demand) {
        return demand / (1 - rate * demand);
    }

    @Test
    void anAncestorThatIsReachedTwiceAppliesOnce() throws IOException {
        JsonNode result = Run.json("project", study("""
                  both: {extends: [faster, busier]}
                  growth: {changes: [{class: web, load: 2}]}
                  faster: {extends: growth, changes: [{center: cpu, speed: 2}]}
                  busier: {extends: Growth, changes: [{class: web, load: 1.5}]}
                """));

        assertThat(response(result, "faster").get("modifiedModel").asDouble()).isCloseTo(mm1(4, 0.05), within(1e-9));
        assertThat(response(result, "both").get("modifiedModel").asDouble()).isCloseTo(mm1(6, 0.05), within(1e-9));
    }

    @Test
    void oneTableComparesAllScenarios() throws IOException {
        Path study = study("""
                  growth: {changes: [{class: web, rate: 5}]}
                  table: {changes: [{center: cpu, speed: 2}]}
                """);

        assertThat(Run.of("project", study).out()).containsPattern("response +web +125 ms +200 ms +55.6 ms");
        assertThat(Run.of("project", study, "--format", "csv").out().lines())
                .filteredOn(line -> line.startsWith("comparison,"))
                .hasSize((int) Run.of("project", study, "--format", "csv")
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("projection,growth"))
                        .count());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3..5",
                "5 .. 3",
                "[3, 5]",
                "3 to 5",
                "180..300/min",
                "180/min..5",
                "{optimistic: 3, pessimistic: 5}"
            })
    void aPairGivesTheRangeAndItsMiddleTheProjection(String pair) throws IOException {
        JsonNode row = response(Run.json("project", study("  s: {changes: [{class: web, rate: " + pair + "}]}")), "s");

        assertThat(row.get("low").asDouble()).isCloseTo(mm1(3, 0.1), within(1e-9));
        assertThat(row.get("modifiedModel").asDouble()).isCloseTo(mm1(4, 0.1), within(1e-9));
        assertThat(row.get("high").asDouble()).isCloseTo(mm1(5, 0.1), within(1e-9));
    }

    @Test
    void pairsWrittenInOppositeDirectionsDoNotCancel() throws IOException {
        Path study = study(
                "  s: {changes: [{class: web, load: {optimistic: 1, likely: 1.2, pessimistic: 2}}, {center: cpu, speed: 1..2}]}");
        JsonNode row = response(Run.json("project", study), "s");

        assertThat(row.get("low").asDouble()).isCloseTo(mm1(2, 0.05), within(1e-9));
        assertThat(row.get("modifiedModel").asDouble()).isCloseTo(mm1(2.4, 0.1 / 1.5), within(1e-9));
        assertThat(row.get("high").asDouble()).isCloseTo(mm1(4, 0.1), within(1e-9));
    }

    @Test
    void aPairOfWholeNumbersHasAWholeMiddle() throws IOException {
        JsonNode result = Run.json("project", study("  s: {changes: [{center: cpu, servers: 1..4}]}"));

        assertThat(result.at("/scenarios/s/model/centers/cpu/servers").asInt()).isEqualTo(2);
    }

    @Test
    void aPairWidensAMeasuredRangeToHoldBothEnds() {
        JsonNode pair = load("1.1..1.5");

        assertThat(pair.get("low").asDouble())
                .isLessThan(load("1.1").get("modifiedModel").asDouble());
        assertThat(pair.get("high").asDouble())
                .isGreaterThan(load("1.5").get("modifiedModel").asDouble());
    }

    private static JsonNode load(String factor) {
        JsonNode scenario = Run.json("project", "fixtures/cpu-upgrade", "--set", "all.load=" + factor)
                .at("/scenarios/what-if");
        return Run.row(scenario, "response", "interactive");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: {extends: a}|in a circle
            a: {extends: b}|no scenario is called "b"
            a: {changes: [{class: web, rate: {optimistic: 1}}]}|has no "pessimistic"
            a: {changes: [{class: web, rate: {optimistic: 1, likely: 3, pessimistic: 2}}]}|must lie between
            a: {changes: [{center: cpu, speed: 0..2}]}|more than 0
            """)
    void badScenariosAreRefusedAtTheirLine(String scenario, String cause) throws IOException {
        Run run = Run.of("project", study("  " + scenario));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("study.yaml:3", cause);
    }
}
