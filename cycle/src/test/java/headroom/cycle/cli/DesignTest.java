package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proposed systems, against demands summed apart from the product and R = D / (1 - U). */
class DesignTest {
    private static final String GRAPH = "fixtures/execution-graph/model.yaml";

    @TempDir
    Path folder;

    private Path design(String modules) throws IOException {
        return Files.writeString(
                folder.resolve("design.yaml"),
                "classes: {store: {rate: 1}}\nsoftware:\n  mips: 0.4\n  workloads: {store: a}\n  modules: {" + modules
                        + "}\n");
    }

    /** The fixture's query with so many fetches, at a processor that other work keeps so busy. */
    private static double query(int fetches, double busy) {
        double cpu = (200_000 + fetches * (0.75 * 40_000 + 0.25 * 200_000)) / 1e7;
        double disk = fetches * 0.25 * 2 * 0.02;
        return cpu / (1 - busy - 2 * cpu) + disk / (1 - 2 * disk);
    }

    /** By the worst estimates a query makes 20 fetches, a quarter of which miss and take two accesses of 20 ms. */
    @Test
    void anAddedDesignKeepsItsChosenEstimate(@TempDir Path scratch) throws IOException {
        Path home = Run.ROOT.resolve("fixtures/execution-graph");
        Path worst = Files.writeString(
                scratch.resolve("model.yaml"), Files.readString(home.resolve("model.yaml")) + "  estimate: worst\n");

        assertThat(Run.json(
                                "model",
                                home.resolve("host.yaml"),
                                "--set",
                                "{add-design: '" + worst + "', onto: {disk: sda}}")
                        .at("/centers/sda/demand/queries")
                        .asDouble())
                .isCloseTo(20 * 0.25 * 2 * 0.02, within(1e-9));
    }

    @Test
    void aModuleThatNobodyRunsIsWarnedOf(@TempDir Path scratch) throws IOException {
        String design = Files.readString(Run.ROOT.resolve("fixtures/execution-graph/model.yaml"));
        Path forgetful = Files.writeString(
                scratch.resolve("model.yaml"), design.replace("{hit: 75%, miss: 25%}", "{hit: 100%}"));

        assertThat(Run.of("solve", forgetful).err()).contains("unused-module", "No workload runs \"miss\"");
    }

    @Test
    void theBooksStoreMessageTakesItsPrintedDemand() throws IOException {
        JsonNode model = Run.json("model", design("a: {instructions: 60000}"));

        assertThat(model.at("/centers/cpu/demand/store").asDouble()).isCloseTo(0.15, within(1e-12));
    }

    @Test
    void theClaimsDemandsFollowCallsAndFilePlacement() {
        JsonNode centers =
                Run.json("model", "fixtures/proposed-claims/model.yaml").get("centers");

        assertThat(centers.at("/cpu/demand/entry").asDouble()).isCloseTo((450_000 + 2 * 150_000) / 3e6, within(1e-12));
        assertThat(centers.at("/disk1/demand/entry").asDouble()).isCloseTo(6 * 0.03, within(1e-12));
        assertThat(centers.at("/disk2/demand/entry").asDouble()).isCloseTo(2 * 4 * 0.025, within(1e-12));
        assertThat(centers.at("/disk2/demand/inquiry").asDouble()).isCloseTo(4 * 0.025, within(1e-12));
        assertThat(centers.at("/cpu/servers").asInt()).isEqualTo(2);
    }

    @Test
    void threeEstimatesGiveTheVerdictAndTheCostliestComponent() {
        JsonNode design = Run.json("solve", GRAPH).get("design");

        JsonNode queries = design.at("/classes/queries");
        assertThat(queries.get("best").asDouble()).isCloseTo(query(2, 0), within(1e-9));
        assertThat(queries.get("average").asDouble()).isCloseTo(query(10, 0), within(1e-9));
        assertThat(queries.get("worst").asDouble()).isCloseTo(query(20, 0), within(1e-9));
        assertThat(queries.get("verdict").asText()).isEqualTo("at-risk");
        assertThat(design.at("/costs/0/module").asText()).isEqualTo("miss");
        assertThat(design.at("/costs/0/center").asText()).isEqualTo("disk");
    }

    @ParameterizedTest
    @CsvSource({"disk.speed=4, met", "queries.rate=7, unlikely", "queries.rate=40, missed"})
    void aChangeMovesTheVerdict(String change, String verdict) {
        JsonNode result = Run.json("solve", GRAPH, "--set", change);

        assertThat(result.at("/design/classes/queries/verdict").asText()).isEqualTo(verdict);
    }

    @Test
    void aDesignJoinsAMeasuredSystem() throws IOException {
        Path host = Files.writeString(
                folder.resolve("host.csv"),
                "seconds,cpu busy (s),sda busy (s),web completions\n3600,1080,0.0036,36000\n");
        String change = "{add-design: '" + Run.ROOT.resolve(GRAPH) + "', onto: {disk: sda}}";

        JsonNode row =
                Run.row(Run.json("project", host, "--set", change).at("/scenarios/what-if"), "response", "queries");

        assertThat(row.get("modifiedModel").asDouble()).isCloseTo(query(10, 0.3), within(1e-3));
        assertThat(row.get("low").asDouble()).isLessThan(1.001 * query(2, 0.3));
        assertThat(row.get("high").asDouble()).isGreaterThan(0.999 * query(20, 0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: {calls: {a: 1}}|calls itself
            a: {branch: {b: 90%}}, b: {instructions: 1}|add up to 100%
            a: {calls: {c: 1}}|no module is called "c"
            a: {io: {log: 1}}|no file is called "log"
            a: {instructions: {best: 3, average: 2}}|must not fall
            a: {instructions: 1, processor: gpu}|no processor is called "gpu"
            """)
    void aBadDesignIsRefusedAtItsLine(String modules, String cause) throws IOException {
        Run run = Run.of("solve", design(modules));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("design.yaml:5", cause);
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        String chain = IntStream.range(0, 101)
                .mapToObj(level -> "m" + level + ": {calls: {m" + (level + 1) + ": 1}}")
                .collect(Collectors.joining(", ", "a: {calls: {m0: 1}}, m101: {instructions: 1}, ", ""));

        assertThat(Run.of("solve", design(chain)).err()).contains("nested more than 100 deep");
    }
}
