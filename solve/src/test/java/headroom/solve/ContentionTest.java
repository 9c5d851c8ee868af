package headroom.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import headroom.solve.bounds.Bounds;
import headroom.solve.contention.AbortReduction;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentionTest {
    private static final String CPU = "centers: {cpu: {demand: {a: 0.1}}}\n";

    private static Model read(String yaml) {
        return ModelFile.read(Node.parse("model.yaml", yaml));
    }

    private static Solution solve(String yaml) {
        return Solvers.automatic().solve(read(yaml));
    }

    private static Model fixture(String name) throws IOException {
        Path root = Path.of(System.getProperty("headroom.root"));
        return read(Files.readString(root.resolve("fixtures/" + name + "/model.yaml")));
    }

    @Test
    void anOpenClassThatAbortsIsWarnedOfUntilADomainLimitsIt() {
        String open = "classes: {a: {rate: 3}}\n" + CPU + "aborts: {items: 10, classes: {a: {writes: 1, waste: 1}}}\n";

        assertThat(solve(open).warnings()).extracting(Warning::code).contains("abort-burst");
        assertThat(solve(open + "domains: {pool: {classes: [a], limit: 2}}").warnings())
                .extracting(Warning::code)
                .doesNotContain("abort-burst");
    }

    @Test
    void aLockOverAllTheWorkOfABatchRunsOneAtATime() {
        Solution solved = solve("""
                classes: {a: {population: 4}}
                centers: {cpu: {demand: {a: 0.1}}, disk: {demand: {a: 0.3}}}
                locks: {all: {classes: [a], work: {cpu: 1, disk: 1}}}
                """);
        assertEquals(1 / 0.4, solved.throughput("a"), 1e-4);
        assertEquals(3 * 0.4, solved.domain("all").admissionWait(), 1e-3);
    }

    @Test
    void anOverloadedLockIsNamedWithTheRateThatFits() {
        Saturation full = solve("""
                classes: {a: {rate: 9}}
                centers: {cpu: {demand: {a: 0.1}}, net: {kind: delay, demand: {a: 0.1}}}
                locks: {log: {classes: [a], work: {cpu: 0.5, net: 1}}}
                """).saturation().orElseThrow();
        assertEquals("log", full.center());
        // The smaller root of X (0.1 + 0.05 / (1 - 0.05 X)) = 1.
        assertEquals(20 - Math.sqrt(200), 9 * full.factor(), 0.01);
    }

    /** With one write and whole waste, p = N / I and U = 0.1 X / (1 - p), where N = U / (1 - U). */
    @Test
    void abortsMeetTheClosedFormOfOneQueue() {
        String aborts = CPU + "aborts: {items: 10, classes: {a: {writes: 1, waste: 1}}}\n";
        assertEquals(0.5, solve(aborts + "classes: {a: {rate: 4.5}}").utilization("cpu"), 1e-5);
        // X = 10 N / (1 + N) (1 - N / 10) is greatest at N = sqrt(11) - 1.
        double most = Math.pow(Math.sqrt(11) - 1, 2);
        Saturation full = solve(aborts + "classes: {a: {rate: 8}}").saturation().orElseThrow();
        assertEquals(most, 8 * full.factor(), 0.02);
    }

    @Test
    void throughputFallsAsTheLimitRises() throws IOException {
        Model model = fixture("database-aborts");
        assertTrue(Solvers.automatic().solve(model.withLimit("connections", 40)).throughput("transfers")
                < 0.8 * Solvers.automatic().solve(model).throughput("transfers"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software-locks", "database-aborts"})
    void theFixturesReadBackAndAgreeWithSimulation(String name) throws IOException {
        Model model = fixture(name);
        assertEquals(model, read(ModelFile.yaml(model)));
        String only = model.classes().get(0).name();
        double simulated = Solvers.of(
                        SolveOptions.defaults().withMethod("simulation").withPrecision(0.05))
                .solve(model)
                .responseTime(only);
        assertEquals(simulated, Solvers.automatic().solve(model).responseTime(only), 0.1 * simulated);
    }

    @Test
    void moreThanAllTheWorkIsRefused() {
        assertThrows(ModelException.class, () -> read(CPU + """
                classes: {a: {rate: 1}}
                locks: {x: {classes: [a], work: {cpu: 0.6}}, y: {classes: [a], work: {cpu: 0.6}}}
                """));
    }

    /** As above, U = 0.5 gives N = 1 and p = 0.1. */
    @Test
    void abortsAreAResult() {
        Model model = read(CPU + "aborts: {items: 10, classes: {a: {writes: 1, waste: 1}}}\nclasses: {a: {rate: 4.5}}");
        var aborts =
                AbortReduction.aborts(model, Solvers.automatic().solve(model)).get("a");
        assertEquals(0.1, aborts.probability(), 1e-4);
        assertEquals(0.1, aborts.wasted(), 1e-4);
    }

    @Test
    void boundsAreOnlyOptimisticAndCountTheLock() {
        var bounds = Bounds.of(read("""
                classes: {a: {population: 4}}
                centers: {cpu: {demand: {a: 0.1}}, disk: {demand: {a: 0.3}}}
                locks: {all: {classes: [a], work: {cpu: 1, disk: 1}}}
                """)).classes().get("a");
        assertTrue(bounds.balanced().isEmpty());
        assertEquals(0, bounds.asymptotic().throughput().low());
        assertEquals(1 / 0.4, bounds.asymptotic().throughput().high(), 1e-9);
    }

    /** With a delay under the lock and nothing shared, the requests pass two M/M/1 queues in turn. */
    @Test
    void aLockBehindOtherWorkIsAQueueOfItsOwn() {
        Solution solved = solve("""
                classes: {a: {rate: 8}}
                centers: {cpu: {demand: {a: 0.05}}, net: {kind: delay, demand: {a: 0.1}}}
                locks: {log: {classes: [a], work: {net: 1}}}
                """);

        assertEquals(0.05 / (1 - 0.4) + 0.1 / (1 - 0.8), solved.responseTime("a"), 1e-3);
    }

    private static final String BESIDE_LONG_REQUESTS = """
            classes: {orders: {rate: %s}, reports: {population: 3, think: 1}}
            centers: {cpu: {demand: {orders: 30ms, reports: 300ms}}, disk: {demand: {orders: 20ms, reports: 50ms}}}
            locks: {journal: {classes: [orders], work: {cpu: 80%%, disk: 50%%}}}
            """;

    @Test
    void waitsBuildWhileLongRequestsSlowTheHolder() {
        Model model = read(BESIDE_LONG_REQUESTS.formatted(8));
        Solution simulated = Solvers.of(
                        SolveOptions.defaults().withMethod("simulation").withPrecision(0.04))
                .solve(model);
        Solution solved = Solvers.automatic().solve(model);

        assertEquals(1, solved.responseTime("orders") / simulated.responseTime("orders"), 0.06);
        assertThat(solved.warnings()).isEmpty();
        assertThat(Solvers.named("aggregate").solve(model).warnings())
                .extracting(Warning::code)
                .contains("rough-lock");
    }

    /** A holder who never leaves shares the processor with the one batch job, and so takes twice its 0.1 s. */
    @Test
    void aLockIsFullAtTheRateOfAHolderAmongTheClosedClasses() {
        String model = """
                classes: {a: {rate: %s}, batch: {population: 1}}
                centers: {cpu: {demand: {a: 0.1, batch: 1}}}
                locks: {all: {classes: [a], work: {cpu: 1}}}
                """;

        assertEquals(
                5, 5.2 * solve(model.formatted(5.2)).saturation().orElseThrow().factor(), 1e-3);
        assertEquals(1 / (5.0 - 4), solve(model.formatted(4)).responseTime("a"), 1e-3);
        assertEquals(
                1 / (5.0 - 4),
                Solvers.named("aggregate").solve(read(model.formatted(4))).responseTime("a"),
                1e-3);
    }

    @Test
    void theRateThatFitsIsTheSameHoweverLittleItIsExceeded() {
        String model = """
                classes: {a: {rate: %s}}
                centers: {cpu: {demand: 30ms}, disk: {demand: 40ms}}
                aborts: {items: 2000, classes: {a: {reads: 6, writes: 4, waste: 30%%}}}
                """;
        double fits =
                solve(model.formatted(24)).saturation().orElseThrow().rates().get("a");

        for (double rate : List.of(19.95, 20.0, 20.1)) {
            assertEquals(
                    fits,
                    solve(model.formatted(rate))
                            .saturation()
                            .orElseThrow()
                            .rates()
                            .get("a"),
                    0.005 * fits);
        }
    }

    @Test
    void aSimulatorThatIsCalledDirectlyDoesNotLeaveLocksOut() throws IOException {
        Model model = fixture("software-locks");

        assertThrows(ModelException.class, () -> new Simulation(SolveOptions.defaults()).solve(model));
        assertThrows(ModelException.class, () -> new HybridSimulation(SolveOptions.defaults()).solve(model));
    }

    @Test
    void theDistributionOfTheLoadCountsThoseWhoWaitForALockAndStopsAtAWindow() throws IOException {
        for (String name : List.of("software-locks", "window-flow-control")) {
            Model model = fixture(name);
            String only = model.classes().get(0).name();
            Solution solved = Solvers.automatic().solve(model);
            List<Double> chances = LoadDistribution.of(
                            model, solved, SolveOptions.defaults().withPrecision(0.04))
                    .orElseThrow()
                    .classes()
                    .get(only);
            double mean = IntStream.range(0, chances.size())
                    .mapToDouble(n -> n * chances.get(n))
                    .sum();

            assertEquals(1, mean / (solved.throughput(only) * solved.responseTime(only)), 0.08, name);
        }
    }

    /** The batch class's lock lets one job at the processor, and a request of a so takes twice its 20 ms there. */
    @Test
    void aLockOfOthersHoldsBackThoseWhoWouldSlowAHolder() {
        Solution solved = solve("""
                classes: {a: {rate: 10}, batch: {population: 10}}
                centers: {cpu: {demand: {a: 20ms, batch: 1}}}
                locks: {j: {classes: [a], work: {cpu: 1}}, k: {classes: [batch], work: {cpu: 1}}}
                """);

        assertEquals(1 / (25.0 - 10), solved.responseTime("a"), 1e-4);
    }

    @Test
    void aSaturatedLockLeavesUnrelatedClassesTheirLoad() {
        Solution solved = solve("""
                classes: {a: {rate: 20}, b: {rate: 6}}
                centers: {cpu: {demand: {a: 0.1}, servers: 4}, disk: {demand: {b: 0.1}}}
                locks: {j: {classes: [a], work: {cpu: 1}}}
                """);

        assertEquals(10, solved.throughput("a"), 1e-3);
        assertEquals(6, solved.throughput("b"), 1e-9);
        assertEquals(0.1 / (1 - 0.6), solved.responseTime("b"), 1e-6);
    }
}
