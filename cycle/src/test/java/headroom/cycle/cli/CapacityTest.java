package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Against closed forms. The open model is an M/M/1 queue of 0.1 s at two requests a second. */
class CapacityTest {
    private static final String OPEN = "classes: {web: {rate: 2}}\ncenters: {cpu: {demand: {web: 0.1}}}\n";

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    @ParameterizedTest
    @CsvSource({
        "web.response<=500ms, 4",
        "cpu.utilization<=70%, 3.5",
        "web.response<=0.11, 0.454545",
        "web.throughput<=6, 3",
        "web.throughput>=6, 5"
    })
    void eachLimitGivesItsLoad(String limit, double load) throws IOException {
        JsonNode result = Run.json("capacity", model(OPEN), "--limit", limit);

        assertThat(result.get("load").asDouble()).isCloseTo(load, withinPercentage(0.01));
        assertThat(result.get("bottleneck").asText()).isEqualTo("cpu");
    }

    @Test
    void withNoLimitTheKneeOfAnOpenQueueIsAtHalfItsSaturation() throws IOException {
        JsonNode result = Run.json("capacity", model(OPEN));

        assertThat(result.get("load").asDouble()).isCloseTo(5, withinPercentage(0.01));
        assertThat(result.get("knee").asDouble()).isCloseTo(2.5, withinPercentage(0.1));
    }

    /** With k of them admitted, two equal centers are k / (k + 1) busy. */
    @Test
    void aPoolIsTheBottleneckOnlyIfItsCentersHaveRoom() throws IOException {
        Path pooled = model("""
                classes: {users: {population: 50, think: 10}}
                centers: {app: {demand: 0.1001}, db: {demand: 0.1}}
                domains: {pool: {classes: [users], limit: 3}}
                """);

        assertThat(Run.json("capacity", pooled).get("bottleneck").asText()).isEqualTo("pool");
        assertThat(Run.json("capacity", pooled, "--set", "pool.limit=32")
                        .get("bottleneck")
                        .asText())
                .isEqualTo("app");
    }

    /** Far past the knee N* = (D + Z) / Dmax, the response time is N Dmax - Z. */
    @Test
    void closedUsersFollowTheAsymptotes() throws IOException {
        Path closed = model(
                "classes: {u: {population: 10, think: 5}}\ncenters: {cpu: {demand: {u: 0.1}}, disk: {demand: {u: 0.05}}}\n");

        JsonNode result = Run.json("capacity", closed, "--limit", "u.response<=15s");

        assertThat(result.at("/classes/u/population").asDouble()).isCloseTo(200, withinPercentage(0.01));
        assertThat(result.get("knee").asDouble()).isCloseTo(5.15, withinPercentage(0.1));
        assertThat(result.get("next").asText()).isEqualTo("disk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"web.response<=50ms", "web.throughput>=11"})
    void aQuestionWithNoAnswerSaysSoAndFailsTheCheck(String limit) throws IOException {
        Run run = Run.of("capacity", model(OPEN), "--limit", limit, "--check");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("No load meets the limits. The nearest miss");
    }

    @Test
    void aStudysLimitsGateTheCycleAndTheAnswerHasARange() throws IOException {
        var export = new Export("cpu utilization,web throughput,web response");
        export.steps(List.of(2, 4, 6), rate ->
                new double[] {export.read(0.1 * rate), rate, export.read(0.1 / (1 - 0.1 * rate))});
        Path study = export.study(folder, "limits: [web.response<=500ms]\n");

        JsonNode result = Run.json("capacity", study, "--check");

        assertThat(8.0 / 6)
                .isStrictlyBetween(
                        result.get("low").asDouble(), result.get("high").asDouble());
        assertThat(result.get("high").asDouble() / result.get("low").asDouble()).isLessThan(1.3);
        assertThat(Run.of("cycle", study, "--check", "--set", "load=1.2").status())
                .isZero();
        assertThat(Run.of("cycle", study, "--check", "--set", "load=1.5").status())
                .isEqualTo(1);
    }

    /**
     * Open arrivals leave a share 1 - L/10 of the processor to L users who think for 1 s. With one user, the throughput is
     * 1 / (1 + 0.1 / 0.9). It rises to a hump of about 3.5 and falls to none at a load of 10.
     */
    private static final String STARVED =
            "classes: {web: {rate: 1}, u: {population: 1, think: 1}}\ncenters: {cpu: {demand: {web: 0.1, u: 0.1}}}\n";

    /** The machine repairman's throughput, by exact MVA at a demand that the open class stretches. */
    private static double starved(int load) {
        double demand = 0.1 / (1 - 0.1 * load);
        double queue = 0;
        double throughput = 0;
        for (int users = 1; users <= load; users++) {
            double response = demand * (1 + queue);
            throughput = users / (1 + response);
            queue = throughput * response;
        }
        return throughput;
    }

    @Test
    void aFloorHoldsUntilAStarvedClassFallsThroughIt() throws IOException {
        JsonNode result = Run.json(
                "capacity", model(STARVED), "--limit", "u.throughput>=" + starved(7), "--limit", "web.response<=10s");

        assertThat(result.get("load").asDouble()).isCloseTo(7, withinPercentage(0.1));
    }

    /** Loads of 4 and 8 both meet this ceiling, so doubling would step over the hump between them. */
    @Test
    void aCeilingBreaksOnTheWayUpAHump() throws IOException {
        assertThat(Math.max(starved(4), starved(8))).isLessThan(starved(5));

        JsonNode result = Run.json(
                "capacity",
                model(STARVED),
                "--limit",
                "u.throughput<=" + 0.9999 * starved(5),
                "--limit",
                "web.response<=10s");

        assertThat(result.get("load").asDouble()).isBetween(4.5, 5.0);
    }

    @Test
    void theNearestMissOfAFloorIsTheTopOfTheHump() throws IOException {
        JsonNode result = Run.json("capacity", model(STARVED), "--limit", "u.throughput>=5");

        assertThat(result.get("load").isNull()).isTrue();
        assertThat(result.at("/limits/0/value").asDouble()).isCloseTo(starved(5), withinPercentage(1));
    }

    @Test
    void aLimitUnderTheServiceTimeFailsAtZeroLoad() throws IOException {
        assertThat(Run.of("capacity", model(OPEN), "--limit", "web.response<=50ms")
                        .out())
                .containsIgnoringWhitespaces("at zero load, where the response of web is 100 ms against 50.0 ms");
    }

    /** At the answer the disk is 66% busy and the processor 60%, but the disk's work can grow 6.7-fold. */
    @Test
    void aCenterFullOfBackgroundWorkNeedNotGiveOutFirst() throws IOException {
        Path model = model("""
                classes: {web: {rate: 2}}
                centers: {cpu: {demand: 0.1}, disk: {demand: 0.01, background: 0.6}}
                """);

        JsonNode result = Run.json("capacity", model, "--limit", "cpu.utilization<=60%");

        assertThat(result.get("bottleneck").asText()).isEqualTo("cpu");
        assertThat(result.at("/resources/disk/room").asDouble()).isCloseTo(0.4 / 0.06, withinPercentage(0.01));
    }

    /** R = D / (1 - rate D) is 0.5 s at a rate of 1/D - 2. */
    @Test
    void aPairSpansTheAnswersAtItsEnds() throws IOException {
        JsonNode result = Run.json("capacity", model(OPEN), "--limit", "web.response<=0.5", "--set", "cpu.speed=1..2");

        assertThat(result.at("/classes/web/low").asDouble()).isCloseTo(8, withinPercentage(0.01));
        assertThat(result.at("/classes/web/rate").asDouble()).isCloseTo(13, withinPercentage(0.01));
        assertThat(result.at("/classes/web/high").asDouble()).isCloseTo(18, withinPercentage(0.01));
    }

    @Test
    void aSimulationAtTheAnswerJustMeetsTheLimit() throws IOException {
        String form = """
                classes: {u: {population: %s, think: 2}, web: {rate: %s}}
                centers: {cpu: {demand: {u: 0.1, web: 0.05}, servers: 2}, disk: {demand: {u: 0.04, web: 0.02}}}
                domains: {pool: {classes: [u], limit: 4}}
                """;
        double load = Run.json("capacity", model(form.formatted(10, 2)), "--limit", "u.response<=400ms")
                .get("load")
                .asDouble();

        JsonNode simulated = Run.json(
                "solve",
                model(form.formatted(10 * load, 2 * load)),
                "--method",
                "simulation",
                "--precision",
                "2%",
                "--percentile-method",
                "analytic");

        assertThat(simulated.at("/classes/u/response").asDouble()).isCloseTo(0.4, withinPercentage(5));
    }

    @Test
    void aLimitOnNothingIsRefused() throws IOException {
        assertThat(Run.of("capacity", model(OPEN), "--limit", "wbe.response<=1").err())
                .contains("Did you mean \"web\"?");
    }
}
