package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The utilization law gives every figure: cpu is 20% busy and db 40%, under a limit of 50%. */
class FollowedLimitsTest {
    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {web: {rate: 4}}\ncenters: {cpu: {demand: {web: 50ms}}, db: {demand: {web: 100ms}}}\n");
        study = Files.writeString(folder.resolve("study.yaml"), "model: model.yaml\nlimits: [db.utilization<=50%]\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{merge: [cpu, db], into: both}|0.3",
                "{split: db, into: {a: 25%, b: 75%}}|0.3",
                "{split: db, into: {db: 10%, other: 90%}}|0.36",
                "{remove-center: db, to: cpu, service: equal}|0.6",
                "db.replicas=2|0.2"
            })
    void aLimitHoldsWhereItsWorkWent(String change, double fullest) {
        assertThat(Run.json("capacity", study, "--set", change).get("load").asDouble())
                .isCloseTo(0.5 / fullest, within(1e-3));
        assertThat(Run.warnings(Run.json("cycle", study, "--set", change, "--set", "web.load=" + 0.51 / fullest)))
                .contains("limit-broken");
        assertThat(Run.warnings(Run.json("cycle", study, "--set", change, "--set", "web.load=" + 0.49 / fullest)))
                .doesNotContain("limit-broken", "limit-not-applied");
        JsonNode sweep = Run.json(
                "sweep", study, "--set", change, "--vary", "web.load=" + 0.49 / fullest + "," + 0.51 / fullest);
        assertThat(Run.items(sweep.get("points")).stream()
                        .map(point -> point.get("passed").asBoolean()))
                .containsExactly(true, false);
    }

    @Test
    void aLimitThatCannotBeCheckedSaysSo() {
        assertThat(Run.warnings(Run.json("cycle", study, "--set", "remove-center=db")))
                .contains("limit-not-applied");
        assertThat(Run.warnings(Run.json("capacity", study, "--set", "remove-center=db")))
                .contains("limit-not-applied");
    }

    /** Two halves that are each 20% busy meet the limit at any size of the pool. */
    @Test
    void aDomainLimitIsHeldAgainstTheParts() {
        JsonNode result = Run.json(
                "domain-limit", study, "--set", "{split: db, into: [a, b]}", "--set", "{add-domain: pool, limit: 9}");

        assertThat(result.at("/shown/limits").findValuesAsText("subject")).containsExactly("a", "b");
    }

    @Test
    void aSizingJudgesEveryPartOfASplit() {
        JsonNode result = Run.json(
                "size",
                study,
                "--set",
                "web.load=2",
                "--option",
                "{split: db, into: {db: 10%, other: 90%}}@1",
                "--option",
                "{split: db, into: [a, b]}@5");

        assertThat(result.at("/cheapest/price").asDouble()).isEqualTo(5);
        assertThat(result.at("/misses/0/limits/1/value").asDouble()).isCloseTo(0.72, within(1e-9));
    }
}
