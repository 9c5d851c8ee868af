package headroom.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.bounds.Bounds;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorityTest {
    private static final double CLOSE = 1e-3;

    private static Model model(String classes, String cpu, String more) {
        return ModelFile.read(
                Node.parse("m.yaml", "classes: {" + classes + "}\ncenters:\n  cpu: {" + cpu + "}\n" + more));
    }

    private static Solution solve(String classes, String cpu) {
        return Solvers.automatic().solve(model(classes, cpu, ""));
    }

    private static List<String> codes(Solution solution) {
        return solution.warnings().stream().map(Warning::code).toList();
    }

    /** The book prints 70.5 for 20 users. Algorithm 11.1 around a plain MVA recursion, written apart, gives 70.05. */
    private static double table(int users, String approximation) {
        Model model = model(
                "A: {population: " + users + ", think: 10}, B: {population: 6}",
                "demand: {A: 4, B: 40}, priority: [A, B], approximation: " + approximation,
                """
                  d1: {demand: {A: 2, B: 2}}
                  d2: {demand: {A: 2, B: 4}}
                  d3: {demand: {A: 2, B: 6}}
                  d4: {demand: {A: 2, B: 8}}
                """);
        Solution solved = Solvers.automatic().solve(model);
        assertThat(codes(solved)).doesNotContain("not-converged");
        return solved.responseTime("A");
    }

    @ParameterizedTest
    @CsvSource({"1, 12.9, 12.85", "5, 19.5, 19.5", "10, 32.7, 32.7", "15, 50.5, 50.5", "20, 70.05, 70.1"})
    void givesTheBooksTableAndALongSimulationOfIt(int users, double printed, double simulated) {
        assertThat(table(users, "shadow")).isCloseTo(printed, within(0.05));
        assertThat(table(users, "auto")).isCloseTo(simulated, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "true, 0", "false, 0", "true, 2", "false, 2"})
    void openClassesFollowCobham(boolean preempts, double cv) {
        var random = new Random(8);
        for (int trial = 0; trial < 4; trial++) {
            double[] service = random.doubles(3, 0.1, 5).toArray();
            double[] busy = random.doubles(3, 0.05, 0.32).toArray();
            Solution solved = solve(
                    "c0: {rate: %s}, c1: {rate: %s}, c2: {rate: %s}"
                            .formatted(busy[0] / service[0], busy[1] / service[1], busy[2] / service[2]),
                    "demand: {c0: %s, c1: %s, c2: %s}, priority: [c0, c1], scheduling: fcfs, cv: %s, preemptive: %s"
                            .formatted(service[0], service[1], service[2], cv, preempts));
            double above = 0;
            for (int c = 0; c < 3; c++) {
                double residual = 0;
                for (int j = 0; j <= (preempts ? c : 2); j++) {
                    residual += busy[j] * service[j] * (1 + cv * cv) / 2;
                }
                double expected =
                        service[c] / (preempts ? 1 - above : 1) + residual / (1 - above) / (1 - above - busy[c]);
                assertThat(solved.responseTime("c" + c)).isCloseTo(expected, withinPercentage(0.01));
                above += busy[c];
            }
        }
    }

    /** M/M/2 holds 2u / (1 - u^2) customers, and those of the higher rank are blind to the others. */
    @Test
    void twoServersWithATieFollowErlang() {
        Solution solved =
                solve("a: {rate: 0.4}, b: {rate: 0.6}, c: {rate: 0.6}", "demand: 1, servers: 2, priority: [[a, b], c]");
        assertThat(solved.responseTime("a")).isCloseTo(4.0 / 3, within(CLOSE));
        assertThat(solved.responseTime("b")).isCloseTo(4.0 / 3, within(CLOSE));
        assertThat(solved.responseTime("c")).isCloseTo((1.6 / 0.36 - 4.0 / 3) / 0.6, within(CLOSE));
        assertThat(solved.utilization("cpu")).isCloseTo(0.8, within(CLOSE));
    }

    /** Each cycle of the lower customer starts with the other away, so its times follow from a process of two states. */
    @Test
    void oneCustomerOfEachRankIsExact() {
        Solution solved =
                solve("a: {population: 1, think: 1}, b: {population: 1, think: 1}", "demand: 1, priority: [a, b]");
        // Service of 2 s with its interruptions, after 1 s more in the third of the arrivals that find the other there.
        assertThat(solved.responseTime("b")).isCloseTo(2 + 1.0 / 3, within(CLOSE));
    }

    @Test
    void anOverloadedLowClassLeavesTheHighOneAlone() {
        for (String method : List.of("auto", "simulation")) {
            Solution solved = Solvers.named(method)
                    .solve(model(
                            "a: {rate: 0.5}, b: {rate: 0.75}, c: {population: 2}",
                            "demand: 1, priority: [a, b, c]",
                            ""));
            assertThat(solved.responseTime("a")).isCloseTo(2, within(CLOSE));
            assertThat(solved.throughput("b")).isCloseTo(0.5, within(CLOSE));
            assertThat(solved.responseTime("b")).isInfinite();
            assertThat(solved.responseTime("c")).isInfinite();
            assertThat(solved.saturation().orElseThrow().center()).isEqualTo("cpu");
            assertThat(solved.saturation().orElseThrow().factor()).isCloseTo(0.8, within(CLOSE));
            assertThat(codes(solved)).containsExactly("saturated", "starved");
        }
    }

    @Test
    void boundsHoldAtEachRank() {
        Model model = model(
                "a: {population: 2, think: 1}, b: {rate: 0.1}, c: {population: 1, think: 9}",
                "demand: 1, priority: [a, b, c]",
                "");
        Solution solved = Solvers.automatic().solve(model);
        Bounds.of(model).classes().forEach((name, bounds) -> {
            Bounds.Range response =
                    bounds.balanced().orElse(bounds.asymptotic()).response();
            assertThat(solved.responseTime(name)).isBetween(response.low(), response.high());
        });
    }

    /** The closed form of Fayolle, Mitrani and Iasnogorodski for two classes. */
    @Test
    void weightsOfOpenClassesAreExact() {
        Solution solved = solve("a: {rate: 0.3}, b: {rate: 0.25}", "demand: {a: 1, b: 2}, weights: {a: 4}");
        double divisor = 4 * (1 - 0.3) + 0.5 * (1 - 0.5);
        assertThat(solved.responseTime("a")).isCloseTo(1 / 0.2 * (1 + 0.5 * (1 - 4) / divisor), within(CLOSE));
        assertThat(solved.responseTime("b")).isCloseTo(2 / 0.2 * (1 + 0.5 * 0.3 * (4 - 1) / divisor), within(CLOSE));
    }

    /** The example of section 11.4.1: two customers at 2/5 of the speed each, and one at 1/5. */
    @Test
    void customersWhoNeverLeaveShareByWeight() {
        Solution solved = solve("a: {population: 2}, b: {population: 1}", "demand: 1, weights: {a: 2, b: 1}");
        assertThat(solved.responseTime("a")).isCloseTo(2.5, within(CLOSE));
        assertThat(solved.responseTime("b")).isCloseTo(5, within(CLOSE));
    }

    @Test
    void aGoalTakesWhatItNeedsAndNoMore() {
        String classes = "tso: {population: 30, think: 10}, batch: {population: 2}";
        String cpu = "demand: {tso: 0.5, batch: 10}, priority: [tso], goals: {batch: %s}";
        Solution secured = solve(classes, cpu.formatted("0.04"));
        assertThat(secured.throughput("batch")).isCloseTo(0.04, withinPercentage(0.01));
        assertThat(secured.responseTime("batch")).isCloseTo(50, withinPercentage(0.01));
        assertThat(secured.throughput("tso")).isBetween(1.1, 1.2 + CLOSE);
        assertThat(codes(secured)).isEmpty();
        assertThat(codes(solve(classes, cpu.formatted("0.2")))).contains("goal-missed");
    }

    @Test
    void twoProcessorsDoTheWorkOfTheirEfficiency() {
        assertThat(solve("a: {population: 5}", "demand: 1, servers: 2, efficiency: 85%")
                        .throughput("a"))
                .isCloseTo(1.7, within(CLOSE));
        assertThat(solve("a: {population: 1}", "demand: 1, servers: 2, efficiency: 85%")
                        .throughput("a"))
                .isCloseTo(1, within(CLOSE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "priority: [[a, b]], preemptive: no, visits: {a: 3}",
                "priority: [b], goals: {a: 0.1}, approximation: completion-time",
                "weights: {a: 3}, servers: 4, efficiency: 0.9"
            })
    void isPrintedAndReadBack(String keys) {
        Model model = model("a: {population: 2}, b: {rate: 0.1}", "demand: 1, " + keys, "");
        assertThat(ModelFile.read(Node.parse("printed", ModelFile.yaml(model)))).isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            priority: [a, [a, b]]                          | listed twice
            priority: [bb]                                 | no class is called
            priority: [a], weights: {a: 2}                 | both priority and weights
            preemptive: false                              | goes with a priority list
            priority: [a], preemptive: no, scheduling: ps  | cannot share
            priority: [a], goals: {b: 1}                   | open class
            weights: {a: 0}                                | a weight must be
            weights: {a: 2}, scheduling: fcfs              | shares nothing
            priority: [a], kind: delay                     | nobody waits
            efficiency: 80%                                | State the servers
            """)
    void contradictionsAreRefusedWithTheirLine(String keys, String cause) {
        assertThatThrownBy(() -> model("a: {population: 2}, b: {rate: 0.1}", "demand: 1, " + keys, ""))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("m.yaml:3")
                .hasMessageContaining(cause);
    }
}
