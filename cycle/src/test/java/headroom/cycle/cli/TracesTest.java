package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.ingest.Exports;
import headroom.ingest.Notice;
import headroom.ingest.ReadOptions;
import headroom.parameterize.Baseline;
import headroom.parameterize.setup.Setup;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.simulation.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
    private static final String HEADER = "time,job,center,event\n";

    /** The cpu holds one job for 7 s and two for 1 s. The requests last 8, 4 and 1 s. */
    private static final String BY_HAND = """
            0,1,cpu,arrive
            1,2,cpu,arrive
            2,1,cpu,leave
            2,1,disk,arrive
            5,2,cpu,leave
            6,1,disk,leave
            6,1,cpu,arrive
            8,1,cpu,leave
            9,3,cpu,arrive
            10,3,cpu,leave
            """;

    @TempDir
    Path folder;

    @Test
    void givesTheQuantitiesWorkedByHand() throws IOException {
        JsonNode result = Run.json("inspect", file(HEADER + BY_HAND));
        JsonNode cpu = result.at("/traces/0/centers/cpu");

        assertThat(cpu.get("service").asText()).isEqualTo("in-order");
        Map.of(
                        "/busy",
                        8.0,
                        "/completions",
                        4.0,
                        "/visits/jobs",
                        4 / 3.0,
                        "/demands/jobs",
                        8 / 3.0,
                        "/distribution/0",
                        0.2,
                        "/distribution/1",
                        0.7,
                        "/distribution/2",
                        0.1,
                        "/rates/1",
                        3 / 7.0,
                        "/rates/2",
                        1.0)
                .forEach((key, value) ->
                        assertThat(cpu.at(key).asDouble()).as(key).isCloseTo(value, within(1e-9)));
        assertThat(Run.items(result.at("/traces/0/routing")))
                .map(route -> route.get("from").asText() + ">" + route.get("to").asText() + " "
                        + route.get("frequency").asDouble())
                .containsExactlyInAnyOrder(">cpu 1.0", "cpu>disk 0.25", "cpu> 0.75", "disk>cpu 1.0");
        assertThat(result.at("/histories/jobs in progress/mpl").asDouble()).isCloseTo(1.3, within(1e-9));
        assertThat(result.at("/workloads/jobs/response").asDouble()).isCloseTo(13 / 3.0, within(1e-9));
    }

    @Test
    void readsOtherWordsUnitsAndOrders() throws IOException {
        List<String> rows = BY_HAND.lines()
                .map(row ->
                        row.replaceFirst(",", "000,").replace("arrive", "IN").replace("leave", "Out"))
                .sorted(Comparator.reverseOrder())
                .toList();
        String other = ("Time (ms),Request ID,Device,Action\n" + String.join("\n", rows) + "\n").replace(',', ';');

        assertThat(Run.json("inspect", file(other)).at("/traces/0/centers"))
                .isEqualTo(Run.json("inspect", file(HEADER + BY_HAND)).at("/traces/0/centers"));
    }

    @Test
    void countsJobsAtBothEndsAndWarnsOfImbalance() throws IOException {
        JsonNode result = Run.json(
                "inspect",
                file(HEADER + "0,2,cpu,arrive\n1,1,cpu,leave\n3,2,cpu,leave\n4,3,cpu,arrive\n5,4,cpu,arrive\n"));

        assertThat(result.at("/traces/0/centers/cpu/distribution/2").asDouble()).isCloseTo(0.2, within(1e-9));
        assertThat(result.at("/traces/0/centers/cpu/imbalance").asDouble()).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(Run.warnings(result)).contains("flow-imbalance");
    }

    @Test
    void aPauseIsTransitInARequestAndThinkingForAUser() throws IOException {
        String request = "0,1,cpu,arrive\n4,1,cpu,leave\n5,1,disk,arrive\n9,1,disk,leave\n";
        var user = new StringBuilder(HEADER);
        for (int second = 0; second < 40; second += 4) {
            user.append(second + ",ann,cpu,arrive\n" + (second + 1) + ",ann,cpu,leave\n");
        }

        JsonNode once = Run.json("inspect", file(HEADER + request));
        JsonNode often = Run.json("inspect", file(user.toString()));

        assertThat(once.at("/traces/0/centers/in transit/demands/jobs").asDouble())
                .isCloseTo(1, within(1e-9));
        assertThat(often.at("/populations/jobs/users").asDouble()).isCloseTo(1, within(1e-9));
        assertThat(often.at("/workloads/jobs/completions").asDouble()).isEqualTo(10);
    }

    @Test
    void refusesALostEventWithItsLine() throws IOException {
        Run run = Run.of("inspect", file(HEADER + BY_HAND.replace("2,1,cpu,leave\n", "")));

        assertThat(run.err()).contains(".csv:4:", "since line 2");
    }

    @Test
    void aSimulatedTraceGivesItsModelBack() throws IOException {
        var stated = new Model(
                List.of(
                        new CustomerClass("users", new Intensity.Closed(10, 1)),
                        new CustomerClass("batch", new Intensity.Closed(2, 0)),
                        new CustomerClass("web", new Intensity.Open(2))),
                List.of(
                        Center.queueing("cpu", 3, Map.of("users", 0.2, "batch", 0.5, "web", 0.1)),
                        new Center(
                                "disk",
                                new Service.LoadDependent(List.of(1.0, 1.5)),
                                Map.of("users", 0.05, "batch", 0.2),
                                0),
                        Center.delay("network", Map.of("users", 0.3, "web", 1.0))));

        Model found = through(stated, 60_000).model();

        // Each demand is a mean of about 1,600 exponential times or more: 10% is four standard errors.
        for (Center center : stated.centers()) {
            center.demands()
                    .forEach((kind, demand) -> assertThat(
                                    center(found, center.name()).demand(kind))
                            .isCloseTo(demand, withinPercentage(10)));
        }
        assertThat(center(found, "cpu").service()).isEqualTo(new Service.Queueing(3));
        assertThat(center(found, "network").service()).isEqualTo(new Service.Delay());
        assertThat(((Service.LoadDependent) center(found, "disk").service())
                        .speeds()
                        .get(1))
                .isCloseTo(1.5, withinPercentage(10));
        var users = (Intensity.Closed) intensity(found, "users");
        assertThat(users.population()).isEqualTo(10);
        assertThat(users.thinkTime()).isCloseTo(1, withinPercentage(10));
        assertThat(intensity(found, "batch")).isEqualTo(new Intensity.Closed(2, 0));
        assertThat(((Intensity.Open) intensity(found, "web")).arrivalRate()).isCloseTo(2, withinPercentage(10));
    }

    @Test
    void constantServiceInOrderIsExactAndNotHomogeneous() throws IOException {
        var stated = new Model(
                List.of(new CustomerClass("a", new Intensity.Open(2)), new CustomerClass("b", new Intensity.Open(2))),
                List.of(
                        Center.queueing("disk", 1, Map.of("a", 0.1, "b", 0.2))
                                .withScheduling(Scheduling.FCFS)
                                .withOneCv(0),
                        Center.delay("wire", Map.of("a", 0.5, "b", 0.5)).withOneCv(0)));

        Baseline found = through(stated, 10_000);

        Center disk = center(found.model(), "disk");
        assertThat(disk.demand("a")).isCloseTo(0.1, withinPercentage(0.5));
        assertThat(disk.demand("b")).isCloseTo(0.2, withinPercentage(0.5));
        assertThat(disk.cv("a")).isCloseTo(0, within(1e-3));
        assertThat(center(found.model(), "wire").service()).isEqualTo(new Service.Delay());
        assertThat(found.system().measurements().notices())
                .anyMatch(notice -> notice.code().equals("inhomogeneous"));
    }

    private static Model parsed(String yaml) {
        return ModelFile.read(Node.parse("model.yaml", yaml));
    }

    private static List<String> notices(Baseline baseline) {
        return baseline.system().measurements().notices().stream()
                .map(Notice::message)
                .toList();
    }

    @Test
    void aSimulatedTraceGivesItsDomainBack() throws IOException {
        Model stated = parsed("""
                classes: {a: {population: 6, think: 2}, b: {population: 3, think: 3}, free: {rate: 1}}
                centers: {cpu: {demand: {a: 0.2, b: 0.3, free: 0.1}}, disk: {demand: {a: 0.3, b: 0.2}}}
                domains: {memory: {classes: [a, b], limit: 3}}
                """);

        Baseline found = through(stated, 80_000);

        assertThat(found.model().domains()).singleElement().satisfies(domain -> {
            assertThat(domain.limit()).isEqualTo(3);
            assertThat(domain.classes()).containsExactlyInAnyOrder("a", "b");
        });
        assertThat(found.model().centers()).extracting(Center::name).containsExactlyInAnyOrder("cpu", "disk");
        // About 900 requests of a: 15% is four standard errors.
        assertThat(center(found.model(), "disk").demand("a")).isCloseTo(0.3, withinPercentage(15));
        assertThat(notices(found)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"population: 2", "population: 3, think: 0.05", "rate: 4"})
    void aFirstCenterThatIsOftenBusyIsNoQueueForAdmission(String load) throws IOException {
        Model stated = parsed("classes: {a: {" + load + "}}\ncenters: {cpu: {demand: 0.2}, disk: {demand: 0.2}}");

        assertThat(through(stated, 4_000).model().domains()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"population: 2", "population: 4", "rate: 0.93"})
    void theSlowestStageOfARegularPipelineIsNoQueueForAdmission(String load) throws IOException {
        Model stated = parsed(
                "classes: {a: {" + load + "}}\n"
                        + "centers: {cpu: {demand: 1, scheduling: fcfs, cv: 0}, disk: {demand: 0.995, scheduling: fcfs, cv: 0}}");

        assertThat(center(through(stated, 4_000).model(), "cpu").demand("a")).isCloseTo(1, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"fcfs, 0, 2", "fcfs, 0, 4", "fcfs, 0.05, 4", "fcfs, 1, 3", "ps, 0, 3", "ps, 0.3, 4"})
    void serversAreCountedHoweverEvenTheirService(String scheduling, double cv, int servers) throws IOException {
        Model stated =
                parsed("classes: {a: {rate: %s}}\ncenters: {app: {demand: 0.1, servers: %s, scheduling: %s, cv: %s}}"
                        .formatted(7.0 * servers, servers, scheduling, cv));

        Center found = center(through(stated, 8_000).model(), "app");

        assertThat(found.service()).isEqualTo(new Service.Queueing(servers));
        assertThat(found.scheduling()).isEqualTo(center(stated, "app").scheduling());
        assertThat(found.demand("a")).isCloseTo(0.1, withinPercentage(6));
    }

    /** The rows of a trace with their times cut to so many decimals, and those of one tick in the opposite order. */
    private Path coarse(Model model, int decimals) throws IOException {
        var rows = new ArrayList<>(EventLog.of(model, 1, 8_000).lines().skip(1).toList());
        rows.replaceAll(row -> row.replaceFirst("(\\.\\d{" + decimals + "})\\d*", "$1"));
        Collections.reverse(rows);
        return file("time,job,class,center,event\n" + String.join("\n", rows) + "\n");
    }

    @Test
    void tiesOfACoarseClockInventNoServersAndNoBatchClass() throws IOException {
        Model stated = parsed("classes: {a: {rate: 50}}\ncenters: {disk: {demand: 10ms, scheduling: fcfs}}");

        JsonNode milliseconds = Run.json("inspect", coarse(stated, 3));
        JsonNode tenths = Run.json("inspect", coarse(stated, 1));

        assertThat(milliseconds.at("/traces/0/centers/disk/speeds").size()).isEqualTo(1);
        assertThat(Run.warnings(milliseconds)).doesNotContain("unsure-servers");
        assertThat(Run.warnings(tenths)).contains("unsure-servers");
        assertThat(tenths.get("histories").has("a in progress")).isTrue();
    }

    @Test
    void aCrowdOfUsersWhoSeldomReturnStillThinks() throws IOException {
        var rows = new StringBuilder(HEADER);
        for (int turn = 0; turn < 300; turn++) {
            rows.append(turn + ",u" + turn % 100 + ",cpu,arrive\n" + turn + ".5,u" + turn % 100 + ",cpu,leave\n");
        }

        assertThat(Run.json("inspect", file(rows.toString()))
                        .at("/populations/jobs/users")
                        .asDouble())
                .isCloseTo(100, within(1e-6));
    }

    @Test
    void aDomainThatIsAlwaysFullIsFoundToo() throws IOException {
        Model stated = parsed("""
                classes: {a: {population: 6}}
                centers: {cpu: {demand: 0.2}, disk: {demand: 0.3}}
                domains: {memory: {classes: [a], limit: 2}}
                """);

        assertThat(through(stated, 8_000).model().domains()).isEqualTo(stated.domains());
    }

    @Test
    void priorityAtACenterIsWarnedOf() throws IOException {
        Model stated = parsed("""
                classes: {high: {rate: 2}, low: {rate: 2}}
                centers: {cpu: {demand: 0.2, priority: [high, low]}}
                """);

        assertThat(notices(through(stated, 4_000)))
                .filteredOn(message -> message.contains("as under priority"))
                .singleElement()
                .asString()
                .contains("\"low\" is served far less");
    }

    /** Requests of 1.5 s come each second, and every third one a little late. Each takes a server that is idle. */
    @Test
    void routingToWhicheverCenterIsIdleIsNotHomogeneous() throws IOException {
        var rows = new StringBuilder(HEADER);
        for (int job = 0; job < 300; job++) {
            double arrives = job + (job % 3 == 0 ? 0.25 : 0);
            rows.append(arrives + "," + job + ",web" + job % 2 + ",arrive\n");
            rows.append((arrives + 1.5) + "," + job + ",web" + job % 2 + ",leave\n");
        }

        JsonNode result = Run.json("inspect", file(rows.toString()));

        // Each server is busy at half the arrivals, and blind routing would send it a quarter of all moves then.
        assertThat(result.at("/traces/0/routingInhomogeneity").asDouble()).isCloseTo(0.5, within(0.01));
        assertThat(result.get("warnings").toString()).contains("load balancer");
    }

    private Baseline through(Model model, int rows) throws IOException {
        return Baseline.of(
                Exports.read(List.of(file(EventLog.of(model, 1, rows))), ReadOptions.defaults()), Setup.defaults());
    }

    private static Center center(Model model, String name) {
        return model.centers().stream()
                .filter(one -> one.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    private static Intensity intensity(Model model, String name) {
        return model.classes().stream()
                .filter(one -> one.name().equals(name))
                .findAny()
                .orElseThrow()
                .intensity();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "trace", ".csv"), text);
    }
}
