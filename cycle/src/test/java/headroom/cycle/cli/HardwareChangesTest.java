package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hardware changes, against the book's figures and closed forms. */
class HardwareChangesTest {
    /** The disk and the drum of the book's exercise 13.2. */
    private static final String DISK_AND_DRUM = """
            classes: {job: {population: 2}}
            centers:
              disk: {visits: 200, service: 30ms, scheduling: fcfs}
              drum: {visits: 300, service: 10ms, scheduling: fcfs}
            """;

    private static final String SITE = """
            classes:
              web: {rate: 5, mix: {browse: 80%, buy: 20%}}
              batch: {population: 2}
            centers:
              app: {demand: {browse: 40ms, buy: 80ms}, background: 10%, steal: 20%}
              db: {demand: {browse: 20ms, buy: 100ms, batch: 1}, servers: 2, background: 5%}
              log: {demand: {buy: 30ms, batch: 0.3}, background: 6%}
              net: {kind: delay, demand: 5ms}
            domains:
              pool: {classes: [web, batch], limit: 4, centers: [db, log]}
            """;

    private static final String ONE_QUEUE = "classes: {web: {rate: 8}}\ncenters: {cpu: {demand: 0.1}}";

    @TempDir
    Path folder;

    @Test
    void theFourModificationsOfSection533GiveThePrintedDemands() {
        JsonNode scenarios = Run.json("project", "fixtures/modifications").get("scenarios");

        assertDemands(scenarios.at("/faster-cpu/model"), 1, 0.5, 3);
        assertDemands(scenarios.at("/balanced-disks/model"), 2, 2.06, 2.06);
        assertDemands(scenarios.at("/second-fast-disk/model"), 2, 0.5, 1.5, 1.5);
        assertDemands(scenarios.at("/all-three/model"), 1, 1.27, 1.27, 1.27);
        // The printed visits are 41 and 69 of 110.
        assertThat(scenarios.at("/balanced-disks/changes/0").asText()).contains("37.5% at slow and 62.5% at fast");
    }

    @Test
    void workThatMovesKeepsItsOperationsAndTakesTheTimeOfItsNewPlace() throws IOException {
        assertDemands(run("model", DISK_AND_DRUM, "balance=disk,drum"), 3.75, 3.75);
        assertDemands(run("model", DISK_AND_DRUM, "{move: disk, to: drum, share: 25%}"), 4.5, 3.5);
        assertDemands(run("model", DISK_AND_DRUM, "disk.speed=3", "balance=disk,drum"), 2.5, 2.5);
        JsonNode solidState =
                run("model", DISK_AND_DRUM, "{add-center: ssd, service: 2ms}", "{remove-center: disk, to: ssd}");
        assertDemands(solidState, 3, 0.4);
    }

    @Test
    void balancedCentersAreEquallyBusyAndDoAsManyOperations() throws IOException {
        JsonNode centers = run("solve", SITE, "{balance: [db, log], service: {db: 2ms, log: 3ms}}")
                .get("centers");
        JsonNode model = run("model", SITE, "{balance: [db, log], service: {db: 2ms, log: 3ms}}")
                .get("centers");

        assertThat(centers.at("/db/utilization").asDouble())
                .isCloseTo(centers.at("/log/utilization").asDouble(), within(1e-6));
        assertThat(model.at("/db/demand/buy").asDouble() / 2
                        + model.at("/log/demand/buy").asDouble() / 3)
                .isCloseTo(0.1 / 2 + 0.03 / 3, within(1e-9));
        assertThat(2 * model.at("/db/background").asDouble() / 2
                        + model.at("/log/background").asDouble() / 3)
                .isCloseTo(2 * 0.05 / 2 + 0.06 / 3, within(1e-9));
    }

    @Test
    void aNewCenterThatTakesWorkJoinsTheDomainOfThatWork() throws IOException {
        JsonNode model = run(
                "model",
                SITE,
                "{add-center: ssd, service: 1ms}",
                "{move: log, to: ssd, classes: web, service: {log: 10ms}}");

        assertThat(model.at("/domains/pool/centers")).map(JsonNode::asText).containsExactly("db", "log", "ssd");
        assertThat(model.at("/centers/ssd/demand/buy").asDouble()).isCloseTo(0.003, within(1e-9));
        assertThat(model.at("/centers/log/demand/batch").asDouble()).isEqualTo(0.3);
        assertThat(model.at("/centers/log/background").asDouble()).isEqualTo(0.06);
    }

    @Test
    void twoProcessorsThatInterfereAreTheBirthDeathChainOfTheirRates() throws IOException {
        JsonNode dual = run("solve", ONE_QUEUE, "cpu.servers=2", "cpu.efficiency=85%");

        // Rates of 10 and then 17 a second: p(n) goes with 0.8 r^(n-1).
        double r = 8 / 17.0;
        double queue = 0.8 / Math.pow(1 - r, 2) / (1 + 0.8 / (1 - r));
        assertThat(dual.at("/classes/web/response").asDouble()).isCloseTo(queue / 8, within(1e-6));
    }

    @Test
    void interferenceStartsBeyondTheServersThatWereMeasuredAndBackgroundWorkStays() throws IOException {
        JsonNode db =
                run("model", SITE, "{center: db, servers: 4, efficiency: 80%}").at("/centers/db");

        assertThat(db.get("speeds"))
                .map(JsonNode::asDouble)
                .startsWith(1.0, 2.0)
                .endsWith(3.2)
                .hasSize(4);
        assertThat(db.get("background").asDouble() * 3.2).isCloseTo(2 * 0.05, within(1e-9));
    }

    @Test
    void eachReplicaHasItsShareOfTheRequestsAndAllTheBackgroundLoad() throws IOException {
        JsonNode solved = run("solve", SITE, "{replicate: [app], replicas: 2}", "app.replicas=3", "app.speed=2");

        double utilization = (5 * 0.048 / 3 + 0.1) / 2;
        for (String replica : List.of("app", "app-2", "app-3")) {
            assertThat(solved.get("centers").get(replica).get("utilization").asDouble())
                    .isCloseTo(utilization, within(1e-6));
        }
        assertThat(run("solve", ONE_QUEUE, "cpu.replicas=4")
                        .at("/classes/web/response")
                        .asDouble())
                .isCloseTo(0.1 / (1 - 0.2), within(1e-9));
    }

    @Test
    void aRequestToOneOfSeveralIdleReplicasKeepsItsTail() throws IOException {
        JsonNode scenario =
                run("project", ONE_QUEUE, "web.rate=0.001", "cpu.replicas=4").at("/scenarios/what-if");

        assertThat(Run.row(scenario, "p95", "web").get("modifiedModel").asDouble())
                .isCloseTo(-0.1 * Math.log(0.05), withinPercentage(5));
    }

    @Test
    void aSplitGivesEachPartItsClassesAndAMergeUndoesIt() throws IOException {
        String split = "{split: db, into: {oltp: [web], reports: [batch]}, servers: 1}";
        JsonNode parts = run("model", SITE, split);
        JsonNode merged = run("model", SITE, split, "{merge: [oltp, reports], into: db}");

        assertThat(parts.at("/centers/oltp/demand/buy").asDouble()).isEqualTo(0.1);
        assertThat(parts.at("/centers/oltp/demand/batch").asDouble()).isZero();
        assertThat(parts.at("/centers/reports/demand/batch").asDouble()).isEqualTo(1);
        assertThat(parts.at("/domains/pool/centers")).map(JsonNode::asText).containsExactly("oltp", "reports", "log");
        assertThat(merged.at("/centers/db")).isEqualTo(run("model", SITE).at("/centers/db"));
    }

    @Test
    void aDomainGoesWithTheLastCenterThatItGuards() throws IOException {
        JsonNode model = run("model", SITE, "remove-center=db", "remove-center=log");

        assertThat(model.get("centers").fieldNames()).toIterable().containsExactly("app", "net");
        assertThat(model.path("domains")).isEmpty();
    }

    @Test
    void theCatalogueGivesTheBooksRatios() throws IOException {
        String batch = "classes: {job: {population: 9}}\ncenters: {cpu: {demand: 1}}";

        assertThat(throughput(batch, "{center: cpu, device: 3081-k, was: 3081-D}"))
                .isCloseTo(5.5 / 4, within(1e-9));
        assertThat(throughput(batch, "{center: cpu, device: 3033MP, was: 3033}"))
                .isCloseTo(1.7, within(1e-9));
        assertThat(throughput(batch, "{center: cpu, device: 3033MP, was: 3033}", "cpu.device=3033"))
                .isCloseTo(1, within(1e-9));
        assertThat(throughput(
                        batch.replace("demand: 1", "demand: 1, servers: 2"),
                        "{center: cpu, device: 3033, was: 3033MP}"))
                .isCloseTo(2 / 1.7, within(1e-9));
        assertThat(1 - 1 / throughput(batch, "{center: cpu, device: 3380, was: 3350}"))
                .isBetween(0.25, 0.30);
    }

    @Test
    void aStudyAndAFileExtendTheCatalogue() throws IOException {
        Files.writeString(folder.resolve("system.yaml"), DISK_AND_DRUM);
        Path ours = Files.writeString(folder.resolve("ours.yaml"), "spinner: {seek: 2ms, rpm: 15000, transfer: 1ms}");
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "model: system.yaml\ncatalogue: [ours.yaml, {generic-ssd: {service: 1ms}}]");

        assertDemands(
                Run.json("model", study, "--set", "disk.device=spinner", "--set", "drum.device=generic-ssd"), 1, 0.3);
        assertDemands(
                Run.json("model", folder.resolve("system.yaml"), "--catalogue", ours, "--set", "disk.device=spinner"),
                1,
                3);
        assertThat(Run.json("catalogue", study).at("/devices/spinner/service").asDouble())
                .isCloseTo(0.005, within(1e-9));
        assertThat(Run.of("catalogue", study, "-o", ours).status()).isEqualTo(2);
    }

    @Test
    void memoryRaisesTheLimitByWhatIsLeftForCustomers() throws IOException {
        JsonNode model =
                run("model", SITE, "{domain: pool, memory: 1 GiB, was: 768MB, reserved: 512mb}", "log.cached=40%");

        assertThat(model.at("/domains/pool/limit").asInt()).isEqualTo(8);
        assertThat(model.at("/centers/log/demand/batch").asDouble()).isCloseTo(0.18, within(1e-9));
    }

    @Test
    void theEndOfSwappingLeadsFromSection942BackToSection931() throws IOException {
        String swapping = Files.readString(Run.ROOT.resolve("fixtures/timesharing/model.yaml"))
                .replace("4s", "4.3s");
        String relief = "{center: disk1, paging: " + 0.3 / 4.3 + ", relief: %s}";

        assertThat(run("solve", swapping, relief.formatted("0"))
                        .at("/classes/users/response")
                        .asDouble())
                .isCloseTo(28.0, within(0.1));
        assertThat(run("solve", swapping, relief.formatted("100%"))
                        .at("/classes/users/response")
                        .asDouble())
                .isCloseTo(25.7, within(0.1));
    }

    @Test
    void aNewDiskIsVerifiedUnderItsOwnName() throws IOException {
        Path after = Files.writeString(folder.resolve("after.csv"), """
                seconds,cpu busy (s),slow busy (s),fast busy (s),fast2 busy (s),jobs completions,jobs users
                900,420,105,324,306,210,5.4
                """);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                measurements: ['%s']
                classes: {jobs: {type: terminal, population: 5.4, think: 15s}}
                scenarios:
                  second:
                    changes: [{add-center: fast2, like: fast}, {move: fast, to: fast2, share: 50%%}]
                    measurements: [%s]
                """.formatted(
                        Run.ROOT.resolve("fixtures/modifications/measurements.csv"), after.getFileName()));

        JsonNode scenario = Run.json("cycle", study).at("/scenarios/second");

        JsonNode added = Run.row(scenario, "utilization", "fast2");
        assertThat(added.get("modifiedSystem").asDouble()).isCloseTo(0.34, within(1e-9));
        assertThat(added.get("originalModel").isNull()).isTrue();
        assertThat(added.get("modifiedModel").asDouble())
                .isStrictlyBetween(
                        added.get("low").asDouble(), added.get("high").asDouble());
        assertThat(Run.row(scenario, "utilization", "fast")
                        .get("modifiedSystem")
                        .asDouble())
                .isCloseTo(0.36, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {balance: [db, log]}                        | time of one operation at db and log is not known
            {balance: [db, net], service: equal}        | net is a delay center
            {balance: [db]}                             | at least two centers
            {move: app, to: db, service: equal}         | guards only some
            {move: app, to: net, classes: batch}        | no load of batch at app
            {move: db, to: db}                          | to itself
            {move: db, to: log, service: {app: 1ms}}    | app has no part
            {split: app, into: {a: 60%, b: 30%}}        | add up to 90.0%
            {split: app, into: {a: buy, b: batch}}      | no part takes the work of browse
            {split: app, into: [db, b]}                 | already called "db"
            {add-center: x, demand: {brwose: 1ms}}      | Did you mean "browse"?
            remove-center=disk                          | no center is called "disk"
            app.replicas=0                              | from 1 to 100 replicas
            app.efficiency=85%                          | Change its `servers` first
            app.device=3081-K                           | say what app is now
            {center: app, device: 3081-K, was: 3350}    | cannot compare
            {center: db, device: 3033, was: 370/168}    | has 1 server, but db has 2
            pool.memory=32GB                            | the size that there is now
            pool.memory=0.1                             | would hold no customer
            log.paging=50%                              | relief
            """)
    void aChangeThatCannotBeMadeSaysWhereAndWhy(String change, String cause) throws IOException {
        Run run = Run.of("solve", Files.writeString(folder.resolve("model.yaml"), SITE), "--set", change);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("--set " + change).contains(cause);
    }

    private double throughput(String model, String... changes) throws IOException {
        return run("solve", model, changes).at("/classes/job/throughput").asDouble();
    }

    private JsonNode run(String command, String model, String... changes) throws IOException {
        return Run.json(Stream.concat(
                        Stream.of(
                                command,
                                Files.writeString(folder.resolve("model.yaml"), model)
                                        .toString()),
                        Arrays.stream(changes).map(change -> "--set=" + change))
                .toArray());
    }

    /** Of a model's one class, center by center, to the book's two decimals. */
    private static void assertDemands(JsonNode model, double... expected) {
        assertThat(Run.items(model.get("centers")).stream()
                        .mapToDouble(
                                center -> center.get("demand").elements().next().asDouble())
                        .toArray())
                .containsExactly(expected, within(0.005));
    }
}
