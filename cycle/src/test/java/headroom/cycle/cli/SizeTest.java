package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizeTest {
    private static final String OPEN = "classes: {web: {rate: 40}}\ncenters: {cpu: {demand: {web: 0.1}}}\n";
    private static final String UPGRADE = "fixtures/cpu-upgrade/study.yaml";

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    private static List<String> choices(JsonNode configuration) {
        return Run.items(configuration.get("choices")).stream()
                .map(JsonNode::asText)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.101, 0.13, 0.5})
    void theFewestServersAreErlangs(double limit) throws IOException {
        int servers = IntStream.iterate(1, count -> count + 1)
                .filter(count -> Erlang.response(40, 0.1, count) <= limit)
                .findFirst()
                .orElseThrow();

        JsonNode result = Run.json(
                "size", model(OPEN), "--limit", "web.response<=" + limit, "--option", "cpu.servers=1..20@300 each");

        assertThat(choices(result.get("cheapest"))).containsExactly("cpu.servers=" + servers);
        assertThat(result.at("/cheapest/price").asDouble()).isEqualTo(300.0 * servers);
        assertThat(result.at("/cheapest/limits/0/margin").asDouble())
                .isCloseTo(1 - Erlang.response(40, 0.1, servers) / limit, within(1e-9));
        assertThat(result.at("/cheapest/chance").isNull()).isTrue();
        assertThat(choices(result.at("/misses/0"))).containsExactly("cpu.servers=" + (servers - 1));
    }

    /** Two M/M/c queues in a row, whose response times add. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theFiveCheapestAreThoseOfBruteForce(int seed) throws IOException {
        var random = new Random(seed);
        int app = 1 + random.nextInt(500);
        int db = 1 + random.nextInt(500);
        int faster = 1 + random.nextInt(2000);
        double limit = 0.16 + 0.1 * random.nextDouble();
        List<Double> prices = new ArrayList<>();
        for (int apps = 1; apps <= 9; apps++) {
            for (int dbs = 1; dbs <= 6; dbs++) {
                for (int speed = 1; speed <= 2; speed++) {
                    if (Erlang.response(40, 0.1, apps) + Erlang.response(40, 0.06 / speed, dbs) <= limit) {
                        prices.add((double) apps * app + dbs * db + (speed - 1) * faster);
                    }
                }
            }
        }
        model("classes: {web: {rate: 40}}\ncenters: {app: {demand: {web: 0.1}}, db: {demand: {web: 0.06}}}\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                model: model.yaml
                limits: [web.response<=%s]
                options:
                  app: {vary: app.servers=1..9, each: %d}
                  db: {vary: db.servers=1..6, each: %d}
                  faster: {price: %d, changes: [{center: db, speed: 2}]}
                """.formatted(limit, app, db, faster));

        JsonNode result = Run.json("size", study);

        List<Double> found =
                new ArrayList<>(List.of(result.at("/cheapest/price").asDouble()));
        result.get("runnersUp").forEach(one -> found.add(one.get("price").asDouble()));
        assertThat(found).isEqualTo(prices.stream().sorted().limit(5).toList());
    }

    /** Table 7.1: five times the speed takes the interactive class from 3.4 s to 10.6 s. */
    @Test
    void theFastestCpuIsPassedOverThoughItIsTheCheapest() {
        JsonNode result = Run.json(
                "size",
                UPGRADE,
                "--limit",
                "interactive.response<=5s",
                "--limit",
                "batch.throughput>=1.2",
                "--option",
                "cpu.speed=5@100",
                "--option",
                "cpu.speed=1.5@200");

        assertThat(result.get("configurations").asInt()).isEqualTo(3);
        assertThat(choices(result.get("cheapest"))).containsExactly("cpu.speed=1.5");
        assertThat(result.get("runnersUp")).isEmpty();
    }

    @Test
    void aLimitAtTheProjectionIsMetByAboutHalfTheDrawsAndAnAmpleOneIsSure() {
        double response = Run.json("solve", UPGRADE, "--set", "disk.speed=2")
                .at("/classes/interactive/response")
                .asDouble();

        JsonNode result = Run.json(
                "size",
                UPGRADE,
                "--limit",
                "interactive.response<=" + 1.001 * response,
                "--option",
                "disk.speed=2@1,20@2");

        assertThat(result.at("/cheapest/chance").asDouble()).isBetween(0.35, 0.65);
        assertThat(result.at("/cheapest/sure").asBoolean()).isFalse();
        assertThat(result.at("/cheapest/limits/0/high").asDouble()).isGreaterThan(1.001 * response);
        assertThat(result.at("/runnersUp/0/sure").asBoolean())
                .isEqualTo(result.at("/runnersUp/0/limits/0/high").asDouble() <= 1.001 * response);
    }

    @Test
    void aFreeSettingIsTunedAndMakesNoRunnersUp() throws IOException {
        Path pooled = model("""
                classes: {web: {rate: 40}}
                centers: {cpu: {demand: {web: 0.1}, servers: 6}}
                domains: {pool: {classes: [web], limit: 5}}
                """);

        JsonNode result = Run.json(
                "size",
                pooled,
                "--limit",
                "web.response<=120ms",
                "--option",
                "pool.limit=1..30@0",
                "--option",
                "cpu.speed=2@900");

        assertThat(choices(result.get("cheapest"))).containsExactly("pool.limit=6");
        assertThat(result.get("runnersUp")).hasSize(1);
    }

    @Test
    void withNoOptionGoodEnoughItGivesTheNearestMissAndCheckFails() throws IOException {
        Run run = Run.of(
                "size", model(OPEN), "--limit", "web.response<=90ms", "--option", "cpu.servers=1..7@1 each", "--check");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("None of the 7 configurations", "nearest miss is cpu.servers=7");
    }

    @Test
    void takingAwayACenterIsNoWayToMeetItsLimit() {
        JsonNode result = Run.json(
                "size",
                "fixtures/timesharing/model.yaml",
                "--limit",
                "disk1.utilization<=30%",
                "--option",
                "{merge: [disk1, disk2], into: disks}@1",
                "--option",
                "disk1.speed=4@9");

        assertThat(choices(result.get("cheapest"))).containsExactly("disk1.speed=4");
    }

    @Test
    void changesThatExcludeEachOtherAreLeftOutAndOneMayBuildOnAnother() throws IOException {
        JsonNode result = Run.json(
                "size",
                model(OPEN),
                "--limit",
                "web.response<=1",
                "--option",
                "{split: cpu, into: [a, b]}@10",
                "--option",
                "a.speed=3 + b.speed=3@5");

        assertThat(result.at("/cheapest/price").asDouble()).isEqualTo(15);
        assertThat(result.get("impossible").asInt()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cpu.speed=2                  | CHANGE@PRICE
            web@cpu.demand-factor=0.5    | CHANGE@PRICE
            cpu.speed=2@4,000            | no separators
            cpu.speed=2@-5               | --option cpu.speed=2@-5
            cpu.servers=1..8@300         | Add `each`
            cpo.speed=2@1                | Did you mean
            cpu.servers=1..999:1@1 each  | the most is 20,000
            """)
    void aBadOptionIsRefused(String option, String cause) throws IOException {
        Run run = Run.of(
                "size", model(OPEN), "--limit", "web.response<=1", "--option", "web.rate=1..99@0", "--option", option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().replaceAll("\\s+", " ")).contains(cause);
    }
}
