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

    @Test
    void aLimitOnNothingIsRefused() throws IOException {
        assertThat(Run.of("capacity", model(OPEN), "--limit", "wbe.response<=1").err())
                .contains("Did you mean \"web\"?");
    }
}
