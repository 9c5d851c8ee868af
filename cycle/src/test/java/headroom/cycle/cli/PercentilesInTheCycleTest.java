package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In M/M/1, first come first served, the response time is exponential with the mean 1 / (10 - rate) here. */
class PercentilesInTheCycleTest {
    private static final String COLUMNS = "cpu utilization,web throughput,web response,web p95";
    private static final String FCFS = "centers: {cpu: {scheduling: fcfs}}\n";
    private static final double LN_20 = Math.log(20);

    @TempDir
    Path folder;

    private Path study(DoubleUnaryOperator p95, String more) throws IOException {
        return new Export(COLUMNS)
                .steps(List.of(2, 5), rate -> new double[] {rate / 10, rate, 1 / (10 - rate), p95.applyAsDouble(rate)})
                .study(folder, more);
    }

    private Path model() throws IOException {
        return Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {web: {rate: 2}}\ncenters: {cpu: {demand: {web: 0.1}, scheduling: fcfs}}\n");
    }

    @ParameterizedTest
    @CsvSource({"p50, 0.5", "p90, 0.1", "P95, 0.05", "p99, 0.01"})
    void aLimitOnAPercentileGivesItsLoad(String measure, double beyond) throws IOException {
        JsonNode result = Run.json("capacity", model(), "--limit", "web." + measure + "<=800ms");

        assertThat(result.get("load").asDouble()).isCloseTo((10 + Math.log(beyond) / 0.8) / 2, withinPercentage(1));
    }

    @Test
    void closedUsersMayPassSaturationUnderALimitOnP95() throws IOException {
        Path closed = Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {u: {population: 10, think: 5}}\ncenters: {cpu: {demand: {u: 0.1}, scheduling: fcfs}}\n");

        JsonNode result = Run.json("capacity", closed, "--limit", "u.p50<=15s");

        // So long a queue is nearly symmetric about its mean, N D - Z.
        assertThat(result.at("/classes/u/population").asDouble()).isCloseTo(200, withinPercentage(3));
    }

    @Test
    void p95IsValidatedAndProjectedWithARange() throws IOException {
        JsonNode result = Run.json("cycle", study(rate -> LN_20 / (10 - rate), FCFS), "--set", "web.rate=7");
        JsonNode validated = Run.row(result.get("validation"), "p95", "web");
        JsonNode projected = Run.row(result.get("scenarios").elements().next(), "p95", "web");

        assertThat(result.at("/model/centers/cpu/scheduling").asText()).isEqualTo("fcfs");
        assertThat(validated.get("measured").asDouble()).isCloseTo(LN_20 / 5, within(1e-5));
        assertThat(validated.get("model").asDouble()).isCloseTo(LN_20 / 5, withinPercentage(2));
        assertThat(projected.get("modifiedModel").asDouble()).isCloseTo(LN_20 / 3, withinPercentage(2));
        assertThat(LN_20 / 3)
                .isStrictlyBetween(
                        projected.get("low").asDouble(), projected.get("high").asDouble());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: asks nothing | 0",
                "tolerances: {p95: 25%} | 1",
                "tolerances: {p95: 60%} | 0",
                "limits: [WEB.p95<=10s] | 1",
                "limits: [web.response<=10s] | 0"
            })
    void aMissFailsTheCheckOnlyWhereItWasAskedFor(String line, int status) throws IOException {
        Run run = Run.of("validate", study(rate -> 2 * LN_20 / (10 - rate), FCFS + line), "--check");

        assertThat(run.status()).as(run.err()).isEqualTo(status);
        if (line.startsWith("name")) {
            assertThat(run.out().replaceAll("\\s+", " ")).contains("The p95 of web misses");
        }
    }

    @Test
    void aScenarioThatBreaksALimitOnP99FailsTheCheck() throws IOException {
        Path study = Files.writeString(
                folder.resolve("s.yaml"), "model: " + model().getFileName() + "\nlimits: [web.p99<=1s]\n");

        assertThat(Run.of("project", study, "--set", "web.rate=5", "--check").status())
                .isZero();
        assertThat(Run.of("project", study, "--set", "web.rate=6", "--check").status())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"0.3", "1.6"})
    void theVariabilityOfDemandsIsFoundWhereNobodyWaits(double cv) throws IOException {
        double p95 = new GammaDistribution(1 / (cv * cv), 0.1 * cv * cv).inverseCumulativeProbability(0.95);
        Path study = new Export(COLUMNS)
                .steps(List.of(20), rate -> new double[] {rate * 0.1 / 16, rate, 0.1, p95})
                .study(folder, "centers: {cpu: {servers: 16}}");

        JsonNode result = Run.json("validate", study);

        assertThat(result.at("/model/centers/cpu/cv/web").asDouble()).isCloseTo(cv, within(0.04));
        assertThat(Run.row(result.get("validation"), "p95", "web").get("fitted").asBoolean())
                .isTrue();
    }

    @Test
    void aScenarioSaysHowLikelyEachLoadIs() throws IOException {
        JsonNode load = Run.json("project", model(), "--set", "web.rate=5")
                .get("scenarios")
                .elements()
                .next()
                .at("/load/total");

        for (int requests = 0; requests < 10; requests++) {
            assertThat(load.get(requests).asDouble()).isCloseTo(Math.pow(0.5, requests + 1), within(1e-9));
        }
    }

    @Test
    void aDelayCenterHasNoScheduling() throws IOException {
        Run run = Run.of("model", study(rate -> 1, "centers: {cpu: {kind: delay, scheduling: fcfs}}"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.yaml:2", "nobody waits");
    }
}
