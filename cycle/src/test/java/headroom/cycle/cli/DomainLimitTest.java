package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainLimitTest {
    private static final String POOLED = """
            classes: {web: {rate: 40}}
            centers: {remote: {kind: delay, demand: {web: 0.1}}}
            domains: {pool: {classes: [web], limit: 5}}
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    /** With n jobs among three equal centers, throughput goes as n / (n + 2). */
    @ParameterizedTest
    @CsvSource({"100, 0.05", "100, 0.2", "4, 0.01"})
    void aBalancedBatchSystemHasItsClosedForm(int jobs, double loss) throws IOException {
        double wanted = (1 - loss) * jobs / (jobs + 2);
        Path batch = model("""
                classes: {batch: {population: %d}}
                centers: {a: {demand: {batch: 1}}, b: {demand: {batch: 1}}, c: {demand: {batch: 1}}}
                domains: {memory: {classes: [batch], limit: 2}}
                """.formatted(jobs));

        assertThat(Run.json("domain-limit", batch, "--loss", loss).get("limit").asInt())
                .isEqualTo((int) Math.ceil(2 * wanted / (1 - wanted)));
    }

    @ParameterizedTest
    @CsvSource({"0.05, 1", "0.001, 1", "0.5, 1", "0.5, 0.102"})
    void anOpenClassIsJudgedByErlangsResponseTime(double loss, double most) throws IOException {
        int limit = IntStream.iterate(1, count -> count + 1)
                .filter(count -> Erlang.response(40, 0.1, count) <= Math.min(most, 0.1 / (1 - loss)))
                .findFirst()
                .orElseThrow();

        JsonNode result = Run.json("domain-limit", model(POOLED), "--loss", loss, "--limit", "web.response<=" + most);

        assertThat(result.get("limit").asInt()).isEqualTo(limit);
        assertThat(result.at("/shown/classes/web/response").asDouble())
                .isCloseTo(Erlang.response(40, 0.1, limit), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"population: 20, 5%, 3", "population: 20, 30%, 2", "rate: 2, 5%, 3"})
    void underThrashingTheLossIsFromThePeak(String load, String loss, int limit) throws IOException {
        Path thrashing = model("""
                classes: {jobs: {%s}}
                centers: {cpu: {demand: {jobs: 1}, speeds: [1, 1.8, 2.4, 2, 1, 0.5]}}
                domains: {memory: {classes: [jobs], limit: 6}}
                """.formatted(load));

        JsonNode result = Run.json("domain-limit", thrashing, "--loss", loss);

        assertThat(result.get("limit").asInt()).isEqualTo(limit);
        assertThat(result.at("/reference/limit").asInt()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"balance", "simulation"})
    void anotherMethodPutsTheAnswerWithinTheLossAndOneLessBeyondIt(String method) throws IOException {
        Path shared = model("""
                classes: {edit: {population: 6, think: 4}, build: {population: 3, think: 6}}
                centers: {cpu: {demand: {edit: 0.2, build: 1.5}}, disk: {demand: {edit: 0.4, build: 0.5}}}
                domains: {memory: {classes: [edit, build], limit: 9}}
                """);
        int limit =
                Run.json("domain-limit", shared, "--loss", "10%").get("limit").asInt();

        JsonNode free = Run.json("solve", shared, "--set", "remove-domain=memory");
        for (int tried : List.of(limit - 1, limit)) {
            JsonNode held = Run.json(
                    "solve",
                    shared,
                    "--set",
                    "memory.limit=" + tried,
                    "--method",
                    method,
                    "--percentile-method",
                    "analytic",
                    "--precision",
                    "2%");
            assertThat(List.of("/classes/edit/throughput", "/classes/build/throughput").stream()
                            .allMatch(path -> held.at(path).asDouble()
                                    >= 0.9 * free.at(path).asDouble()))
                    .isEqualTo(tried == limit);
        }
    }

    @Test
    void aLoadThatFitsAtNoLimitHasANearestMiss() throws IOException {
        Path overloaded = model(POOLED.replace("kind: delay", "servers: 3"));

        JsonNode result = Run.json("domain-limit", overloaded);

        assertThat(result.get("limit").isNull()).isTrue();
        assertThat(result.at("/shown/limit").asInt()).isEqualTo(3);
        assertThat(result.at("/shown/saturation/factor").asDouble()).isCloseTo(0.75, within(0.001));
    }

    @Test
    void aLimitThatNoPoolMeetsHasANearestMiss() throws IOException {
        assertThat(Run.of("domain-limit", model(POOLED), "--limit", "web.response<=90ms")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("No limit on pool", "100 ms against 90.0 ms");
    }

    @Test
    void checkJudgesTodaysLimit() throws IOException {
        assertThat(Run.of("domain-limit", model(POOLED), "--check").status()).isEqualTo(1);
        assertThat(Run.of("domain-limit", model(POOLED), "--check", "--set", "pool.limit=20")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "--loss, 0, above 0",
        "--loss, 5, --loss 5",
        "--domain, poll, Did you mean",
        "--scenario, x, no scenarios",
        "--set, remove-domain=pool, no domain"
    })
    void aBadQuestionIsRefused(String option, String value, String cause) throws IOException {
        Run run = Run.of("domain-limit", model(POOLED), option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
