package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes and their verification, on a system that is an M/M/1 queue, whose answers are closed forms. */
class ScenariosTest {
    private static final String HEADER = "seconds,cpu busy (s),web completions,web response (s)\n";

    @TempDir
    Path folder;

    private Path export(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Five requests a second of 0.1 s each, measured 10% slower than the queue's 0.2 s. */
    private Path before() throws IOException {
        return export("before.csv", HEADER + "1000,500,5000,0.22\n");
    }

    @ParameterizedTest
    @CsvSource({
        "cpu.speed=2, 0.0666667",
        "web.rate=8, 0.5",
        "all.load=1.5, 0.4",
        "load=0.5, 0.133333",
        "web.rate=480/min, 0.5",
        "cpu.servers=2, 0.106667"
    })
    void eachChangeGivesTheClosedForm(String setting, double response) throws IOException {
        JsonNode row =
                Run.row(Run.json("project", before(), "--set", setting).at("/scenarios/what-if"), "response", "web");

        assertThat(row.get("modifiedModel").asDouble()).isCloseTo(response, withinPercentage(0.001));
        assertThat(row.get("relativeProjection").asDouble()).isCloseTo(1.1 * response, withinPercentage(0.001));
        assertThat(row.get("modifiedSystem").isNull()).isTrue();
    }

    @Test
    void aSaturatedScenarioNamesTheCenterAndTheRateThatFits() throws IOException {
        JsonNode result = Run.json("project", before(), "--set", "web.rate=12");

        assertThat(result.at("/scenarios/what-if/saturation/center").asText()).isEqualTo("cpu");
        assertThat(result.at("/scenarios/what-if/saturation/rates/web").asDouble())
                .isCloseTo(10, within(1e-6));
        assertThat(Run.row(result.at("/scenarios/what-if"), "response", "web")
                        .get("modifiedModel")
                        .isNull())
                .isTrue();
        assertThat(Run.of("project", before(), "--set", "web.rate=12").out()).contains("cpu is saturated");
    }

    @Test
    void theChangedSystemGivesTheLoadAndNothingElse() throws IOException {
        Path after = export("after.csv", HEADER + "1000,900,7500,1.2\n");

        JsonNode scenario = Run.json("cycle", before(), "--after", after).at("/scenarios/after");

        JsonNode response = Run.row(scenario, "response", "web");
        assertThat(response.get("modifiedModel").asDouble()).isCloseTo(0.4, within(1e-9));
        assertThat(response.get("modifiedSystem").asDouble()).isCloseTo(1.2, within(1e-9));
        assertThat(Run.row(scenario, "throughput", "web").get("input").asBoolean())
                .isTrue();
        assertThat(Run.items(scenario.get("inputs")))
                .filteredOn(row -> row.get("parameter").asText().equals("demand"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("difference").asDouble()).isCloseTo(0.2, within(1e-9)));
        assertThat(Run.of("verify", before(), "--after", after, "--check").status())
                .isEqualTo(1);
    }

    @Test
    void thinkTimesStayThoseOfTheOriginalSystem() throws IOException {
        String header = "seconds,cpu busy (s),web completions,web response (s),web users\n";
        Path before = export("before.csv", header + "1000,100,1000,0.1,10\n");
        Path after = export("after.csv", header + "1000,400,4000,0.2,20\n");

        JsonNode web = Run.json("verify", before, "--after", after).at("/scenarios/after/model/classes/web");

        assertThat(web.get("population").asDouble()).isEqualTo(20);
        assertThat(web.get("think").asDouble()).isCloseTo(9.9, within(1e-9));
    }

    @Test
    void busyTimeAfterAddingServersIsSpreadOverThem() throws IOException {
        Path after = export("after.csv", HEADER + "1000,1500,15000,0.23\n");

        JsonNode scenario = Run.json("verify", before(), "--set", "cpu.servers=2", "--after", after)
                .at("/scenarios/after");

        assertThat(Run.row(scenario, "utilization", "cpu").get("modifiedSystem").asDouble())
                .isCloseTo(0.75, within(1e-9));
        assertThat(scenario.get("passed").asBoolean()).isTrue();
    }

    @Test
    void mergedCentersAreOnePool() throws IOException {
        export("two.csv", "seconds,app busy (s),db busy (s),web completions\n1000,400,100,5000\n");
        Path study = export("study.yaml", """
                measurements: two.csv
                scenarios:
                  one-host: {changes: [{merge: [app, db], into: host, servers: 2}]}
                """);

        JsonNode scenario = Run.json("project", study).at("/scenarios/one-host");

        assertThat(Run.row(scenario, "response", "web").get("modifiedModel").asDouble())
                .isCloseTo(0.1 / (1 - 0.25 * 0.25), within(1e-9));
        assertThat(Run.row(scenario, "utilization", "host")
                        .get("originalSystem")
                        .asDouble())
                .isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aChangeToTheProcessorReachesCoresThatAreModelledApart() {
        JsonNode before = Run.json("model", "fixtures/shop/study.yaml").get("centers");
        JsonNode after = Run.json("model", "fixtures/shop/study.yaml", "--set", "cpu.speed=2")
                .get("centers");

        for (String core : List.of("app", "db")) {
            assertThat(after.at("/" + core + "/demand/search").asDouble())
                    .isEqualTo(before.at("/" + core + "/demand/search").asDouble() / 2);
        }
        assertThat(after.get("vda")).isEqualTo(before.get("vda"));
    }

    @Test
    void aStudyNamesItsBasePeriodTolerancesAndColumns() throws IOException {
        export(
                "day.csv",
                "Zeit,Last,Bestellungen,Dauer\n2026-03-02 10:15,20,1800,125\n2026-03-02 10:30,40,3600,175\n2026-03-02 10:45,60,5400,250\n");
        Path study = export("study.yaml", """
                measurements: day.csv
                columns: {Zeit: time, Last: cpu utilization (%), Bestellungen: orders completions, Dauer: orders response (ms)}
                base: {from: "10:15", to: "10:30"}
                tolerances: {response: 1%}
                """);

        JsonNode validation = Run.json("validate", study).get("validation");

        assertThat(Run.row(validation, "throughput", "orders").get("measured").asDouble())
                .isCloseTo(4, within(1e-9));
        assertThat(Run.row(validation, "response", "orders").get("tolerance").asDouble())
                .isEqualTo(0.01);
        assertThat(Run.row(validation, "utilization", "cpu").get("tolerance").asDouble())
                .isEqualTo(0.05);
        assertThat(validation.get("passed").asBoolean()).isFalse();
    }
}
