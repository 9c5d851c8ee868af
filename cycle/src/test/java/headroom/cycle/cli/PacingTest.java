package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.solve.Solvers;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacingTest {
    private static final int REQUESTS_A_CYCLE = 8;

    @TempDir
    Path folder;

    /** A figure in the first or last row of one load test. */
    private static double locust(int users, String column, boolean last) throws IOException {
        Path file = Run.ROOT.resolve(
                "../shared/systems/locust-app/one-server/users-%02d_stats_history.csv".formatted(users));
        assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "needs ../shared");
        List<String> rows = Files.readAllLines(file);
        int at = List.of(rows.get(0).split(",", -1)).indexOf(column);
        return Double.parseDouble(rows.get(last ? rows.size() - 1 : 1).split(",", -1)[at]);
    }

    /**
     * The demands and the pause are those that the system's description states. The bottleneck is the slowest request of
     * the eight, so a lone user's p90 and p99 are its 20th and 92nd percentiles, and give its deviation.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 15, 22, 29, 36, 43, 50, 57, 64})
    void aLoadTestWithConstantPausesIsMatchedAtEveryLoad(int users) throws IOException {
        var normal = new NormalDistribution();
        double deviations = normal.inverseCumulativeProbability(0.92) - normal.inverseCumulativeProbability(0.2);
        double cv = (locust(1, "99%", true) - locust(1, "90%", true)) / deviations / 37.5;
        String model = "classes: {users: {population: " + users + ", think: 1s, think-cv: 0}}\n"
                + "centers: {app: {demand: 37.5ms, scheduling: fcfs, cv: " + cv
                + "}, rest: {kind: delay, demand: 12.5ms}}";
        double seconds = locust(users, "Timestamp", true) - locust(users, "Timestamp", false);
        double measured = locust(users, "Total Request Count", true) / REQUESTS_A_CYCLE / seconds;

        assertThat(Solvers.automatic()
                        .solve(ModelFile.read(Node.parse("model.yaml", model)))
                        .throughput("users"))
                .isCloseTo(measured, withinPercentage(5));
    }

    @Test
    void aStudyStatesVariabilityAndScenariosChangeIt() throws IOException {
        Files.writeString(folder.resolve("day.csv"), "seconds,cpu busy (s),web completions\n1000,500,1000\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                measurements: [day.csv]
                classes: {web: {type: transaction, arrival-cv: 0}}
                centers: {cpu: {scheduling: fcfs, cv: 0}}
                scenarios:
                  random: {changes: [{class: web, arrival-cv: 1}]}
                  shorter: {changes: [{class: web, arrival-cv: 1}, {class: web, demand-factor: 0.5}]}
                  uneven: {changes: [{class: web, arrival-cv: 1}, {center: cpu, cv: 2}]}
                """);

        JsonNode scenarios = Run.json("project", study).get("scenarios");

        JsonNode random = Run.row(scenarios.get("random"), "response", "web");
        assertThat(random.get("originalModel").asDouble()).isCloseTo(0.5, within(1e-3));
        assertThat(random.get("modifiedModel").asDouble()).isCloseTo(0.75, within(1e-3));
        assertThat(Run.row(scenarios.get("uneven"), "response", "web")
                        .get("modifiedModel")
                        .asDouble())
                .isCloseTo(1.75, within(1e-3));
        assertThat(Run.row(scenarios.get("shorter"), "response", "web")
                        .get("modifiedModel")
                        .asDouble())
                .isCloseTo(0.25 + 0.25 * 0.25 / (2 * 0.75), within(1e-3));
    }
}
