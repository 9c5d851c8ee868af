package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.solve.Solvers;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mixes, domains and changes where they meet. */
class PartsTogetherTest {
    private static final String POOLED = """
                classes: {web: {rate: 4, mix: {browse: 50%, buy: 50%}}}
                centers: {net: {kind: delay, demand: 50ms}, db: {demand: {buy: 200ms}}}
                domains: {pool: {classes: [web], limit: 1, centers: [db]}}
                """;

    @TempDir
    Path folder;

    /** Only buy enters the pool, which is an M/M/1 queue with 2 arrivals a second. */
    @Test
    void aKindThatPassesADomainByDoesNotWaitForIt() throws IOException {
        Path model = Files.writeString(folder.resolve("model.yaml"), POOLED);

        JsonNode classes = Run.json("solve", model).get("classes");

        assertThat(classes.at("/browse/response").asDouble()).isCloseTo(0.05, within(1e-6));
        assertThat(classes.at("/buy/response").asDouble()).isCloseTo(0.05 + 0.2 / (1 - 0.4), within(1e-3));
    }

    @Test
    void aTargetThroughputIsAnInputUntilALaterChangeSetsTheLoad() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {a: {population: 2, think: 1}, b: {population: 1}}\ncenters: {cpu: {demand: 0.1}}\n");

        assertThat(inputs(Run.json("project", model, "--set", "a.throughput=3", "--set", "cpu.speed=2")))
                .containsExactly("a");
        assertThat(inputs(Run.json("project", model, "--set", "a.throughput=3", "--set", "a.load=2")))
                .isEmpty();
    }

    /** The kind that passes by spends an exponential time at a delay center, whose p95 is ln 20 times its mean. */
    @Test
    void aDomainsWaitIsNoPartOfTheEstimatedTailOfAKindThatPassesItBy() {
        var solution = Solvers.automatic().solve(ModelFile.read(Node.parse("model.yaml", POOLED)));

        assertThat(solution.estimatedPercentiles().percentile("browse", 0.95))
                .isCloseTo(0.05 * Math.log(20), within(0.003));
    }

    @Test
    void anIdleModelIsNotSaidToTakeAnyLoad() throws IOException {
        Path model = Files.writeString(folder.resolve("model.yaml"), POOLED);

        assertThat(Run.of("capacity", model, "--set", "web.rate=0").out()).contains("no load to multiply");
    }

    private static List<String> inputs(JsonNode result) {
        return result.findParents("modifiedModel").stream()
                .filter(row -> row.get("input").asBoolean())
                .map(row -> row.get("subject").asText())
                .toList();
    }
}
