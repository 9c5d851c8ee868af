package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes to the workload and to policy, against closed forms. */
class WorkloadChangesTest {
    private static final Map<String, String> MODELS = Map.of(
            // With N jobs in all, a class of n completes n / (N + 1) a second.
            "balanced",
            """
            classes: {a: {population: 1}}
            centers: {cpu: {demand: {a: 1}}, disk: {demand: {a: 1}}}
            """,
            // A response time is the demand over what the CPU has left.
            "open",
            """
            classes: {a: {rate: 1}, b: {rate: 2, mix: {x: 1, y: 1}}}
            centers: {cpu: {demand: {a: 0.1, x: 0.05, y: 0.15}, background: 0.2}}
            """,
            "limited",
            """
            classes: {a: {population: 2}, b: {population: 1}}
            centers: {cpu: {demand: {a: 1, b: 1}}, disk: {demand: {a: 1, b: 1}}}
            domains: {first: {classes: [a], limit: 1}, second: {classes: [b], limit: 5}}
            """,
            "history",
            """
            classes: {a: {population: 2}}
            centers: {cpu: {demand: {a: 1}}, disk: {demand: {a: 1}}}
            periods: [{seconds: 1, population: {a: 1}}, {seconds: 1, population: {a: 3}}]
            """,
            "other",
            """
            classes: {a: {rate: 1}, c: {rate: 1}}
            centers: {cpu: {demand: {a: 0.2, c: 0.1}, background: 0.1}, tape: {demand: {c: 0.5}}}
            """,
            "foreign",
            """
            classes: {c: {rate: 1}}
            centers: {host: {demand: {c: 0.2}}}
            """);

    @TempDir
    Path folder;

    /** The arguments for a model and changes with semicolons between them; {@code @/} is the folder of the models. */
    private Object[] command(String command, String model, String changes) throws IOException {
        for (var file : MODELS.entrySet()) {
            Files.writeString(folder.resolve(file.getKey() + ".yaml"), file.getValue());
        }
        return Stream.concat(
                        Stream.of(command, folder.resolve(model + ".yaml")),
                        Arrays.stream(changes.replace("@/", folder + "/").split(";"))
                                .flatMap(change -> Stream.of("--set", change.strip())))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balanced | a.throughput=0.75                                         | /classes/a/response   | 4
            balanced | a.throughput=1.5; cpu.speed=2; disk.speed=2               | /classes/a/response   | 2
            balanced | a.throughput=1.4..1.6; cpu.speed=2; disk.speed=2          | /classes/a/response   | 2
            balanced | a.throughput=0.75; a.load=3                               | /classes/a/throughput | 0.9
            balanced | {copy-class: a, as: b}; a.throughput=0.5; b.throughput=0.25 | /classes/b/response | 4
            balanced | a.throughput=0.75; a.type=open                            | /classes/a/response   | 8
            balanced | {class: a, type: open, rate: 0.75}; a.type=batch          | /classes/a/response   | 4
            balanced | {class: a, type: open, rate: 0.25}; {class: a, type: terminal, population: 1} | /classes/a/throughput | 0.25
            balanced | {class: a, type: open, rate: 0.25}; {class: a, type: terminal, think: 2s}     | /classes/a/response   | 2
            balanced | {class: a, type: terminal, population: 1, think: 3}       | /classes/a/throughput | 0.2
            balanced | a.population=3; {add-domain: memory, limit: 1}            | /classes/a/throughput | 0.5
            history  | {copy-class: a, as: b}                                    | /classes/b/throughput | 0.380952
            history  | a.throughput=0.761905                                     | /centers/cpu/queue    | 2
            history  | a.type=open                                               | /classes/a/throughput | 0.625
            history  | {consolidate: '@/history.yaml', as: b}                    | /classes/a/throughput | 0.390476
            open     | a.throughput=2                                            | /classes/a/response   | 0.25
            open     | a.demand-factor=200%                                      | /classes/a/response   | 0.5
            open     | y@cpu.demand=250ms                                        | /classes/b/response   | 0.375
            open     | {class: b, center: cpu, demand: 0.2}                      | /classes/x/response   | 0.333333
            open     | demand-factor=0.5                                         | /centers/cpu/utilization | 0.35
            open     | {class: b, mix: {y: 100%}}                                | /classes/a/response   | 0.25
            open     | {add-class: c, rate: 60/min, demand: {cpu: 0.3}}          | /classes/c/response   | 1.5
            open     | {copy-class: b, as: c, load: 0.5, demand-factor: 2}       | /classes/c~1y/response | 1
            open     | remove-class=b                                            | /classes/a/response   | 0.142857
            open     | remove-class=y                                            | /centers/cpu/utilization | 0.4
            open     | overhead=0.5                                              | /centers/cpu/utilization | 0.4
            open     | {center: cpu, overhead: 0, share: 50%, speed: 2}          | /centers/cpu/utilization | 0.075
            open     | {consolidate: '@/other.yaml', speed: 2}                   | /classes/other~1a/response | 0.333333
            open     | {consolidate: '@/other.yaml', speed: 2}                   | /classes/c/response   | 1.166667
            open     | {consolidate: '@/other.yaml', classes: [c], load: 50%}    | /centers/cpu/utilization | 0.55
            open     | {consolidate: '@/other.yaml', apart: [cpu], onto: {tape: cpu}, speed: {tape: 5}} | /centers/cpu/utilization | 0.6
            open     | cpu.servers=2; {consolidate: '@/foreign.yaml', onto: {host: cpu}} | /centers/cpu/utilization | 0.35
            limited  | remove-domain=first                                       | /classes/a/throughput | 0.5
            limited  | a.domain=second                                           | /classes/a/throughput | 0.5
            limited  | a.domain=none                                             | /classes/a/throughput | 0.5
            limited  | b.domain=first                                            | /centers/cpu/utilization | 0.5
            limited  | remove-domain=second; first.classes=a,b                   | /centers/cpu/utilization | 0.5
            limited  | remove-class=a                                            | /classes/b/throughput | 0.5
            limited  | remove-class=b; {add-class: c, population: 1, demand: {cpu: 1, disk: 1}, domain: first} | /centers/cpu/utilization | 0.5
            """)
    void aChangeGivesTheClosedForm(String model, String changes, String result, double expected) throws IOException {
        assertThat(Run.json(command("solve", model, changes)).at(result).asDouble())
                .isCloseTo(expected, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balanced | a.throughput=1.2                          | levels off at about
            limited  | a.throughput=0.6                          | no population gives
            limited  | throughput=1                              | for one class
            balanced | a.type=batch                              | already
            balanced | a.type=terminal                           | needs a `think` time
            balanced | {class: a, type: open, population: 3}     | has no population
            balanced | {class: a, type: open, rate: 0.9}; {class: a, type: terminal, population: 2} | so few users
            balanced | {class: a, type: open, rate: 2}; a.type=batch | saturated
            balanced | a.demand=1                                | a@cpu.demand
            balanced | a@gpu.demand=1                            | no center is called
            balanced | a@cpu.demand=0; a@cpu.demand-factor=2     | no demand at cpu
            balanced | a.load=+30%                               | 130%
            balanced | {class: a, mix: {x: 1}}                   | no mix
            balanced | remove-class=a                            | no class
            balanced | overhead=2                                | no center has background
            balanced | {class: a, load: 2, center: cpu}          | unknown key "center"
            open     | x.throughput=1                            | no load of its own
            open     | {class: b, mix: {x: 60%, y: 60%}}         | 120%
            open     | {copy-class: a, as: X}                    | is taken
            open     | copy-class=a                              | `as`
            open     | {add-class: c, rate: 1}                   | needs a demand
            open     | {add-class: c, demand: {cpu: 1}}          | either a `rate`
            open     | consolidate=@/nowhere.yaml                | there is no file
            open     | consolidate=@/foreign.yaml                | onto: {host: cpu}
            open     | {consolidate: '@/foreign.yaml', speed: 2} | speed: {host: 2}
            open     | {consolidate: '@/other.yaml', classes: [d]} | no class is called "d"
            open     | remove-domain=pool                        | There are none
            limited  | a.domain=first                            | already
            limited  | first.classes=a,b                         | is in both
            limited  | first.priority=b                          | no class of this domain
            limited  | {add-domain: first, limit: 2}             | already
            """)
    void aChangeThatCannotBeMadeSaysWhy(String model, String changes, String cause) throws IOException {
        Run run = Run.of(command("solve", model, changes));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("--set ").contains(cause);
    }

    @Test
    void admissionFollowsANewPriorityAndACopyTakesItsOriginalsPlace() throws IOException {
        JsonNode model =
                Run.json(command("model", "limited", "b.domain=first; first.priority=a,b; {copy-class: a, as: c}"));

        assertThat(model.at("/domains/first/priority")).hasToString("[\"a\",\"c\",\"b\"]");
        assertThat(model.at("/domains/second").isMissingNode()).isTrue();
    }

    @Test
    void overheadIsTheTimeThatAccountingLeftOutAtAnySpeedAndInACopy() throws IOException {
        // Of the 30 busy seconds, 18 are charged to web and 6 to a task that never ends. So a fifth of each is
        // overhead.
        Path export = new Export("cpu busy (s),web completions,web cpu busy (s),task completions,task cpu busy (s)")
                .minute(30, 600, 18, 0, 6)
                .in(folder);

        JsonNode cpu = Run.json(
                        "model",
                        export,
                        "--set",
                        "cpu.speed=2",
                        "--set",
                        "{copy-class: web, as: api}",
                        "--set",
                        "overhead=2",
                        "--set",
                        "cpu.overhead=1.5")
                .at("/centers/cpu");

        assertThat(cpu.at("/demand/api").asDouble()).isCloseTo((18 + 3 * 4.5) / 600 / 2, withinPercentage(1));
        assertThat(cpu.at("/background").asDouble()).isCloseTo(3 * 7.5 / 60 / 2, withinPercentage(1));
    }

    @Test
    void aClassThatCameIsVerifiedAtItsMeasuredLoadAndOneThatWentIsNotMissed() throws IOException {
        Path before = new Export("cpu busy (s),web completions,web cpu busy (s),old completions,old cpu busy (s)")
                .minute(30, 3000, 18, 600, 12)
                .in(folder);
        Path west = new Export("cpu busy (s),orders completions")
                .minute(24, 1200)
                .in(Files.createDirectory(folder.resolve("west")));
        // 6 ms and 10 ms of a CPU that is 60% busy.
        Path after = new Export(
                        "cpu busy (s),web completions,web response (ms),orders completions,orders response (ms)")
                .minute(36, 3000, 15, 1800, 25)
                .in(Files.createDirectory(folder.resolve("after")));

        JsonNode result = Run.json(
                "cycle",
                before,
                "--set",
                "remove-class=old",
                "--set",
                "{consolidate: '" + west + "', speed: 2}",
                "--after",
                after);

        JsonNode scenario = result.at("/scenarios/after");
        JsonNode orders = Run.row(scenario, "response", "orders");
        assertThat(orders.get("originalModel").isNull()).isTrue();
        assertThat(orders.get("modifiedModel").asDouble()).isCloseTo(0.025, withinPercentage(1));
        assertThat(orders.get("modifiedSystem").asDouble()).isCloseTo(0.025, within(1e-9));
        assertThat(orders.get("low").asDouble()).isLessThan(0.024);
        assertThat(scenario.get("passed").asBoolean()).isTrue();
        assertThat(scenario.get("rows").findValuesAsText("subject")).doesNotContain("old");
        assertThat(Run.warnings(result)).doesNotContain("not-measured", "new-workload");
        assertThat(Run.of("solve", before, "--set", "consolidate=" + west.getParent(), "-o", west)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void studiesMayNameEachOtherAndLimitAClassThatOnlyAScenarioHas() throws IOException {
        command("cycle", "open", "");
        String study = "model: %s.yaml\nlimits: [%s]\nscenarios: {both: {changes: [{consolidate: %s.yaml}]}}";
        Files.writeString(folder.resolve("west.yaml"), study.formatted("other", "", "east"));
        Path east = Files.writeString(folder.resolve("east.yaml"), study.formatted("open", "c.response<=1.5s", "west"));

        JsonNode result = Run.json("cycle", east);

        assertThat(Run.row(result.at("/scenarios/both"), "response", "c")
                        .get("modifiedModel")
                        .asDouble())
                .isCloseTo(0.1 / 0.1 + 0.5 / 0.5, within(1e-6));
        assertThat(Run.warnings(result)).contains("limit-broken");
        // Without c, only saturation is left: 30% for the classes, beside 20% of background load.
        assertThat(Run.json("capacity", east).get("load").asDouble()).isCloseTo(0.8 / 0.3, withinPercentage(0.1));
    }

    /** Table 7.1 prints 3.40 s and 10.57 s, but its own queues and throughputs give 2.94 / 0.74 and 6.30 / 0.62. */
    @Test
    void aFasterCpuSlowsTheInteractiveClass() {
        JsonNode upgrade = Run.json("project", "fixtures/cpu-upgrade").at("/scenarios/upgrade");

        assertBeforeAndAfter(Run.row(upgrade, "response", "interactive"), 2.94 / 0.74, 6.30 / 0.62, 1);
        assertBeforeAndAfter(Run.row(upgrade, "throughput", "interactive"), 0.74, 0.62, 1);
        assertBeforeAndAfter(Run.row(upgrade, "response", "batch"), 10.79, 2.16, 0.5);
        assertBeforeAndAfter(Run.row(upgrade, "throughput", "batch"), 0.93, 4.64, 0.5);
        assertBeforeAndAfter(Run.row(upgrade, "utilization", "disk"), 0.752, 0.979, 1);
    }

    @Test
    void twoSystemsOnOneHaveTheUtilizationOfTable21() {
        JsonNode scenario = Run.json("project", "fixtures/consolidation").at("/scenarios/3033");
        JsonNode cpu = Run.row(scenario, "utilization", "cpu");

        assertThat(cpu.get("modifiedModel").asDouble()).isCloseTo(0.77, within(0.005));
        assertThat(0.75).isBetween(cpu.get("low").asDouble(), cpu.get("high").asDouble());
    }

    /** The book's model gives 4.8 s and then 5.0 s, and 84% and then 87%. */
    @Test
    void moreBatchWorkCostsWhatItDoesInTable22() {
        JsonNode scenario = Run.json("cycle", "fixtures/redistribution").at("/scenarios/more-batch");
        JsonNode cpu = Run.row(scenario, "utilization", "cpu");

        assertThat(Run.row(scenario, "throughput", "batch").get("modifiedModel").asDouble())
                .isCloseTo(35.0 / 3600, withinPercentage(0.1));
        assertThat(cpu.get("modifiedModel").asDouble()
                        - cpu.get("originalModel").asDouble())
                .isCloseTo(0.03, within(0.0125));
        assertThat(Run.row(scenario, "response", "graphics").get("inRange").asBoolean())
                .isTrue();
    }

    private static void assertBeforeAndAfter(JsonNode row, double before, double after, double percent) {
        assertThat(row.get("originalModel").asDouble()).isCloseTo(before, withinPercentage(percent));
        assertThat(row.get("modifiedModel").asDouble()).isCloseTo(after, withinPercentage(percent));
    }
}
