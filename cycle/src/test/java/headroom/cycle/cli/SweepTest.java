package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The open model is an M/M/1 queue of 0.1 s. */
class SweepTest {
    private static final String OPEN = "classes: {web: {rate: 2}}\ncenters: {cpu: {demand: {web: 0.1}}}\n";

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    @Test
    void aTargetOutOfReachSpoilsOnlyItsOwnPointOrPurchase() throws IOException {
        // The ceiling is 10 a second for each unit of speed.
        Path closed = model("classes: {web: {population: 5, think: 1}}\ncenters: {cpu: {demand: {web: 0.1}}}\n");
        JsonNode sweep = Run.json("sweep", closed, "--set", "web.throughput=15", "--vary", "cpu.speed=1,2");
        JsonNode sizing = Run.json(
                "size",
                closed,
                "--set",
                "web.throughput=15",
                "--limit",
                "web.response<=1s",
                "--option",
                "cpu.speed=1.2@1,2@5");

        assertThat(sweep.get("passed").asBoolean()).isFalse();
        assertThat(sweep.get("unreached")).hasSize(1);
        assertThat(sweep.at("/unreached/0/values/cpu.speed").asDouble()).isEqualTo(1);
        assertThat(sweep.at("/points/0/classes/web/throughput").asDouble()).isCloseTo(15, withinPercentage(0.1));
        assertThat(sizing.findValue("price").asDouble()).isEqualTo(5);
    }

    @Test
    void spreadValuesHaveTheDigitsThatTheirStepNeeds() throws IOException {
        assertThat(Run.json("sweep", model(OPEN), "--vary", "web.rate=1..2 in 4 points")
                        .findValues("web.rate"))
                .extracting(JsonNode::asDouble)
                .containsExactly(1.0, 1.333, 1.667, 2.0);
    }

    @Test
    void twoSettingsGiveErlangsTableWithSaturationAndBrokenLimitsMarked() throws IOException {
        JsonNode result = Run.json(
                "sweep",
                model(OPEN),
                "--vary",
                "cpu.servers=1..3",
                "--vary",
                "web.rate=3..24 step 7",
                "--limit",
                "web.response<=150ms");

        assertThat(result.get("points")).hasSize(12).allSatisfy(point -> {
            double response = Erlang.response(
                    point.at("/values/web.rate").asDouble(),
                    0.1,
                    point.at("/values/cpu.servers").asInt());
            assertThat(point.get("saturation").isNull()).isEqualTo(Double.isFinite(response));
            assertThat(point.get("passed").asBoolean()).isEqualTo(response <= 0.15);
            if (Double.isFinite(response)) {
                assertThat(point.at("/classes/web/response").asDouble()).isCloseTo(response, withinPercentage(1e-6));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            web.rate=1..6                 | 1 2 3 4 5 6
            web.rate=1..2                 | 1 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 2
            web.rate=3..1:0.75            | 3 2.25 1.5 1
            web.rate=60..180/min in 3     | 1 2 3
            web.rate=[4, 1, 2]            | 4 1 2
            web.rate=2..2                 | 2
            cpu.servers=1..3              | 1 2 3
            cpu.servers=1..3 in 9 points  | 1 2 3
            web@cpu.demand=100ms..0.3s step 100ms | 0.1 0.2 0.3
            web@cpu.demand=10,20 ms       | 0.01 0.02
            LOAD=50% TO 150% BY 50        | 0.5 1 1.5
            """)
    void rangesAreReadAsPeopleWriteThem(String range, String values) throws IOException {
        assertThat(Run.items(Run.json("sweep", model(OPEN), "--vary", range).get("points")))
                .map(point -> point.get("values").elements().next().asDouble())
                .isEqualTo(Arrays.stream(values.split(" ")).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            web.rate                  | NAME.KEY=RANGE
            web.rate=1..              | write a range
            web.rate=1..5:0           | above zero
            web.rate=1..5 in 1        | two points
            web.rate=0..1e12:1        | the most is 20,000
            web.rate=1/s..5ms         | one unit
            web.rate=1..5kg           | --vary web.rate=1..5kg
            cpu.servers=1..2:0.5      | whole number
            cpo.speed=1..2            | Did you mean
            """)
    void aBadRangeIsRefused(String range, String cause) throws IOException {
        Run run = Run.of("sweep", model(OPEN), "--vary", range);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    /** Section 5.3.3: D is 5.5 s, and 4.5 s with the faster CPU; the fast disk's 3 s is the most in both. */
    @Test
    void theBoundsOfAScenarioAreThoseOfTheBook() {
        JsonNode result = Run.json(
                "sweep",
                "fixtures/modifications/study.yaml",
                "--scenario",
                "faster-cpu",
                "--vary",
                "jobs.population=1..20");

        assertThat(result.get("points")).hasSize(20).allSatisfy(point -> {
            double users = point.at("/values/jobs.population").asDouble();
            JsonNode bounds = point.at("/classes/jobs/asymptotic");
            assertThat(bounds.at("/throughput/high").asDouble())
                    .isCloseTo(Math.min(users / 19.5, 1 / 3.0), withinPercentage(0.01));
            assertThat(bounds.at("/response/low").asDouble())
                    .isCloseTo(Math.max(4.5, 3 * users - 15), withinPercentage(0.01));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "fixtures/timesharing/model.yaml, users.population=1..40:3, memory.limit=1..7:2",
        "fixtures/cpu-upgrade/study.yaml, all.load=0.25..2:0.25, cpu.servers=1..2",
        "fixtures/modifications/study.yaml, jobs.population=0.5..30:2.5, cpu.speed=0.5..2:0.5"
    })
    void everyPointLiesWithinItsBounds(String input, String first, String second) {
        for (JsonNode point :
                Run.json("sweep", input, "--vary", first, "--vary", second).get("points")) {
            for (JsonNode one : point.get("classes")) {
                for (String measure : List.of("throughput", "response")) {
                    for (String kind : List.of("asymptotic", "balanced")) {
                        JsonNode bound = one.path(kind).path(measure);
                        assertThat(one.get(measure).asDouble())
                                .as("%s %s at %s", kind, measure, point.get("values"))
                                .isBetween(
                                        bound.path("low").asDouble(0) * (1 - 1e-9),
                                        bound.path("high").asDouble(1e300) * (1 + 1e-9));
                    }
                    assertThat(one.at("/asymptotic/throughput/high").isNumber()).isTrue();
                }
            }
        }
    }

    /** Served in order, the response time is exponential, with a mean of 1 / (10 - rate). */
    @Test
    void aLimitOnAPercentileBreaksWhereTheClosedFormSays() throws IOException {
        Path inOrder = model(OPEN.replace("0.1}", "0.1}, scheduling: fcfs"));

        assertThat(Run.json("sweep", inOrder, "--vary", "web.rate=0.5..9.5:1", "--limit", "web.p95<=1s")
                        .get("points"))
                .hasSize(10)
                .allSatisfy(point -> assertThat(point.get("passed").asBoolean())
                        .isEqualTo(Math.log(20)
                                        / (10 - point.at("/values/web.rate").asDouble())
                                <= 1));
    }

    @Test
    void withNoGoodPointItGivesTheNearestMissAndCheckFails() throws IOException {
        Run run = Run.of("sweep", model(OPEN), "--vary", "web.rate=5,12", "--limit", "web.response<=50ms", "--check");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("at no point. The nearest miss is web.rate=5", "BROKEN: web.response", "SATURATED: cpu");
    }

    @Test
    void csvHoldsASettingUnroundedInSeconds() throws IOException {
        assertThat(Run.of("sweep", model(OPEN), "--vary", "web@cpu.demand=12.345ms", "--format", "csv")
                        .out())
                .contains("\npoints,0.012345,0.02469,");
    }
}
