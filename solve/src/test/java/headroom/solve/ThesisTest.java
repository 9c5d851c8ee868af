package headroom.solve;

import static headroom.solve.ApartTest.assertAlike;
import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.model.Model;
import headroom.solve.reduction.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The methods and examples of de Veth (1988). */
class ThesisTest {
    private static final String COMPUTER = """
            classes: {one: {population: 4}, two: {population: 3}}
            centers:
              cpu: {demand: {one: 5, two: 10}, priority: [one, two], approximation: completion-time}
              disk1: {visits: {one: 0.7, two: 0.6}, service: 10, scheduling: fcfs}
              disk2: {visits: {one: 0.3, two: 0.4}, service: 15, scheduling: fcfs}
            """;

    /** Appendix B, section 5. */
    @Test
    void theWorkedPriorityResultIsReproducedToItsLastDigit() {
        Solution solved = Solvers.named("priority-mva").solve(parse(COMPUTER));
        List<String> centers = List.of("cpu", "disk1", "disk2");
        double[][] visits = {{1, 0.7, 0.3}, {1, 0.6, 0.4}};
        double[][] times = {{7.91185, 33.83783, 35.28636}, {45.43353, 37.70097, 35.25702}};
        double[][] queues = {{0.75022, 2.24600, 1.00378}, {1.65903, 0.82600, 0.51497}};
        for (int c = 0; c < 2; c++) {
            for (int k = 0; k < 3; k++) {
                var share = Results.share(Results.center(solved, centers.get(k)), c == 0 ? "one" : "two");
                assertThat(share.residence() / visits[c][k]).isCloseTo(times[c][k], within(1e-5));
                assertThat(share.queue()).isCloseTo(queues[c][k], within(1e-5));
            }
        }
    }

    /** With one customer fewer, one is left, for whom Schweitzer's method is exact. */
    @Test
    void depthImprovementIsExactForTwoCustomers() {
        Model model = parse("""
                classes: {a: {population: 1, think: 2}, b: {population: 1}, c: {rate: 0.2}}
                centers: {x: {demand: {a: 1, b: 3, c: 1}}, y: {demand: {a: 2, b: 1, c: 0.5}}}
                """);
        assertAlike(
                Solvers.named("schweitzer-fodi").solve(model),
                Solvers.named("exact").solve(model));
    }

    @Test
    void rowByRowIsExactForOneClassAndKeepsToItsLimit() {
        String model = """
                classes: {users: {population: 15, think: 9}}
                centers: {cpu: {demand: 0.5}, d1: {demand: 0.7}, d2: {demand: 0.4}}
                """;
        for (String more : List.of(
                "",
                "submodels: {disks: [d1, d2]}",
                "domains: {memory: {classes: [users], limit: 3}}",
                "domains: {memory: {classes: [users], limit: 2, centers: [d1, d2]}}")) {
            assertAlike(
                    Solvers.named("row-by-row").solve(parse(model + more)),
                    Solvers.named("balance").solve(parse(model + more)));
        }
    }

    /**
     * Each customer is inside for less than all of its time, which rounds down to never. So each is alone, with a cycle
     * of 4 s and 5 s.
     */
    @Test
    void rowByRowRoundsTheOtherClassesDown() {
        String model = """
                classes: {a: {population: 1, think: 3}, b: {population: 1, think: 3}}
                centers: {cpu: {demand: {a: 1, b: 2}}}
                """;
        Solver solver = Solvers.named("row-by-row");
        assertThat(solver.solve(parse(model)).throughput("a")).isCloseTo(1 / 4.0, within(1e-12));
        assertThat(solver.solve(parse(model)).throughput("b")).isCloseTo(1 / 5.0, within(1e-12));
        assertThatThrownBy(() -> solver.solve(parse(model + "domains: {memory: {classes: [a, b], limit: 1}}")))
                .hasMessageContaining("not the limit of one closed class");
    }

    @Test
    void theClusterAgreesWithItsSimulation() throws IOException {
        Model cluster = parse(
                Files.readString(Path.of(System.getProperty("headroom.root"), "fixtures/vax-cluster/model.yaml")));
        Solution solved = Solvers.automatic().solve(cluster);
        Solution simulated = Solvers.of(
                        SolveOptions.defaults().withMethod("simulation").withPrecision(0.05))
                .solve(cluster);
        simulated
                .classes()
                .forEach((name, result) -> assertThat(solved.responseTime(name))
                        .as(name)
                        .isCloseTo(result.response(), withinPercentage(10)));
    }

    /** Equation A.44 by hand: the low class's completion time is 4/3 s, and it meets a third of a high customer. */
    @Test
    void openClassesInTheRecursionMeetTheThesissEquations() {
        String model = """
                classes: {high: {rate: 0.25}, low: {rate: %s}}
                centers: {cpu: {demand: 1, priority: [high, low], approximation: %s}}
                """;
        Solver recursion = Solvers.named("priority-mva");
        Solution completing = recursion.solve(Models.parse(model.formatted(0.25, "completion-time")));
        Solution shadowed = recursion.solve(Models.parse(model.formatted(0.25, "shadow")));

        assertThat(completing.responseTime("high")).isCloseTo(4 / 3.0, within(1e-9));
        assertThat(completing.responseTime("low")).isCloseTo((4 / 3.0 + 1 / 3.0) / (1 - 1 / 3.0), within(1e-9));
        assertThat(shadowed.responseTime("low")).isCloseTo(4 / 3.0 / (1 - 1 / 3.0), within(1e-9));
        assertThatThrownBy(() -> recursion.solve(Models.parse(model.formatted(0.8, "shadow"))))
                .hasMessageContaining("no steady state");
    }

    /** Classes that never meet at the center with priority make a separable model, for which the recursion is exact. */
    @Test
    void aMixedModelInWhichPriorityDecidesNothingIsExact() {
        String model = """
                classes: {web: {rate: 1}, feed: {rate: 0.5}, users: {population: 4, think: 2}}
                centers: {cpu: {demand: {web: 0.3}%s}, cpu2: {demand: {users: 0.4}}, disk: {demand: {web: 0.1, feed: 0.4, users: 0.3}}}
                """;
        Solution exact = Solvers.named("exact").solve(Models.parse(model.formatted("")));
        Solution found = Solvers.named("priority-mva").solve(Models.parse(model.formatted(", priority: [web, users]")));

        assertThat(found.method().name()).isEqualTo("priority-mva");
        for (String name : List.of("web", "feed", "users")) {
            assertThat(found.responseTime(name)).isCloseTo(exact.responseTime(name), within(1e-9));
        }
    }
}
