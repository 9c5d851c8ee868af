package headroom.solve.memory;

import static headroom.solve.Models.parse;
import static headroom.solve.Models.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainsTest {
    /** Lazowska et al. 1984, section 9.3.1. */
    private static final Model TIMESHARING = parse("""
            classes: {users: {population: 15, think: 60}}
            centers: {cpu: {demand: {users: 3}}, disk1: {demand: {users: 4}}, disk2: {demand: {users: 2}}}
            domains: {memory: {classes: [users], limit: 3}}
            """);

    /** An M/M/2 queue at a load of three quarters, whose chance of waiting is 9/14. */
    private static final String TWO_THREADS = """
            classes: {a: {rate: 1}, b: {rate: 0.5}}
            centers: {work: {kind: delay, demand: {a: 1, b: 1}}}
            domains: {threads: {classes: [a, b], limit: 2}}
            """;

    private static final String POOLS = """
            classes: {a: {population: 12, think: 1}, b: {rate: 1}}
            centers: {app: {demand: {a: 0.05, b: 0.03}}, db: {demand: {a: 0.04, b: 0.1}}, log: {demand: {a: 0.03}}}
            domains:
              connections: {classes: [a, b], limit: 1, centers: [db, log]}
            """;

    private static final String THREADS = "  threads: {classes: [a, b], limit: 4}\n";

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact", "balance", "aggregate", "book", "paper"})
    void theBooksExample(String method) {
        Solution three = Solvers.named(method).solve(TIMESHARING);

        assertThat(three.responseTime("users")).isCloseTo(25.7, within(0.05));
        assertThat(three.utilization("cpu")).isCloseTo(0.525, within(0.001));
        assertThat(three.domain("memory").mpl()).isCloseTo(2.6, within(0.05));
        assertThat(three.domain("memory").admissionWait()).isCloseTo(10.8, within(0.15));
        assertThat(three.domain("memory").distribution().get(3)).isCloseTo(0.754, within(0.002));
        assertThat(three.method().exact()).isFalse();
        assertThat(Solvers.named(method)
                        .solve(TIMESHARING.withLimit("memory", 6))
                        .responseTime("users"))
                .isCloseTo(20.7, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"balance", "aggregate"})
    void openClassesWaitAsErlangAndCobhamSay(String method) {
        Solution inTurn = Solvers.named(method).solve(parse(TWO_THREADS));
        Solution ranked =
                Solvers.named(method).solve(parse(TWO_THREADS.replace("limit: 2", "limit: 2, priority: [a]")));

        assertThat(inTurn.domain("threads").admissionWait()).isCloseTo(9.0 / 7, withinPercentage(0.05));
        assertThat(inTurn.domain("threads").distribution().get(2)).isCloseTo(9.0 / 14, withinPercentage(0.05));
        assertThat(ranked.responseTime("a")).isCloseTo(1 + 9.0 / 14, withinPercentage(0.1));
        assertThat(ranked.responseTime("b")).isCloseTo(1 + 18.0 / 7, withinPercentage(0.1));
    }

    @Test
    void oneClassAtOneCenterIsExactEvenNearSaturation() {
        Solution solution = solve("""
                classes: {a: {rate: 0.98}}
                centers: {work: {kind: delay, demand: {a: 1}}}
                domains: {lock: {classes: [a], limit: 1}}
                """);

        assertThat(solution.responseTime("a")).isCloseTo(50, within(1e-6));
        assertThat(solution.method().exact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", THREADS, "outsider"})
    void partialAndNestedLimitsAgreeWithSimulation(String variant) {
        Model model = parse(variant.equals("outsider") ? POOLS.replace("[a, b]", "[a]") : POOLS + variant);
        Solution simulated = Solvers.of(
                        SolveOptions.defaults().withMethod("simulation").withPrecision(0.03))
                .solve(model);

        Solution solution = Solvers.automatic().solve(model);

        assertThat(solution.method().name()).isEqualTo("balance");
        simulated
                .classes()
                .forEach((name, result) ->
                        assertThat(solution.responseTime(name)).isCloseTo(result.response(), withinPercentage(6)));
        simulated
                .domains()
                .forEach((name, result) ->
                        assertThat(solution.domain(name).mpl()).isCloseTo(result.mpl(), withinPercentage(4)));
    }

    @Test
    void theCheapPathTakesALimitOnAPartButNotNestedOnes() {
        assertThat(Solvers.named("aggregate").solve(parse(POOLS)).responseTime("a"))
                .isCloseTo(solve(POOLS).responseTime("a"), withinPercentage(5));
        assertThatThrownBy(() -> Solvers.named("schweitzer").solve(parse(POOLS + THREADS)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("\"a\" is in more than one domain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "aggregate", "hybrid"})
    void tooMuchOpenLoadSaturatesTheDomain(String method) {
        Solution solution = Solvers.named(method).solve(parse(TWO_THREADS.replace("rate: 1}", "rate: 2}")));

        Saturation saturation = solution.saturation().orElseThrow();
        assertThat(saturation.center()).isEqualTo("threads");
        assertThat(saturation.rates().get("a")).isCloseTo(1.6, within(1e-9));
        assertThat(solution.throughput("b")).isCloseTo(0.4, withinPercentage(3));
        assertThat(solution.responseTime("a")).isInfinite();
        assertThat(solution.domain("threads").mpl()).isCloseTo(2, within(1e-6));
        assertThat(solution.classes()).containsOnlyKeys("a", "b");
    }

    @Test
    void theCheapPathWarnsOfItsWaitsUnderPriority() {
        Solver cheap = Solvers.named("aggregate");

        assertThat(cheap.solve(parse(TWO_THREADS)).warnings()).isEmpty();
        assertThat(cheap.solve(parse(TWO_THREADS.replace("limit: 2", "limit: 2, priority: [a]")))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("rough-priority");
    }

    @Test
    void aHigherRankStillGetsThroughASaturatedDomain() {
        Solution solution = solve(TWO_THREADS.replace("0.5}", "5}").replace("limit: 2", "limit: 2, priority: [a]"));

        // With both places always taken, it waits in an M/M/1 queue of rate two for one to come free.
        assertThat(solution.responseTime("a")).isCloseTo(2, within(1e-6));
        assertThat(solution.throughput("b")).isCloseTo(1, within(1e-6));
    }

    @Test
    void aFullCenterIsNamedWhereNoLimitWouldHelp() {
        String oneServer = TWO_THREADS.replace("kind: delay, ", "").replace("limit: 2", "limit: 50");

        assertThat(solve(oneServer).saturation().orElseThrow().center()).isEqualTo("work");
    }

    @Test
    void aClassBehindBatchWorkOfHigherPriorityStarves() {
        Solution solution = solve("""
                classes: {jobs: {population: 3}, users: {population: 4, think: 1}}
                centers: {cpu: {demand: {jobs: 0.5, users: 0.1}}}
                domains: {memory: {classes: [jobs, users], limit: 2, priority: [jobs]}}
                """);

        assertThat(solution.throughput("jobs")).isCloseTo(2, within(1e-9));
        assertThat(solution.responseTime("users")).isInfinite();
        assertThat(solution.warnings()).extracting(Warning::code).containsExactly("starved");
    }

    @Test
    void eachKindOfAMixWaitsAsItsClassDoes() {
        Solution solution = solve("""
                classes: {users: {rate: 0.5, mix: {short: 1, long: 1}}}
                centers: {work: {kind: delay, demand: {short: 0.5, long: 1.5}}}
                domains: {lock: {classes: [users], limit: 1}}
                """);

        double wait = solution.domain("lock").admissionWait();
        assertThat(solution.responseTime("short")).isCloseTo(wait + 0.5, within(1e-9));
        assertThat(solution.domain("lock").classes().get("long").mpl()).isCloseTo(0.375, within(1e-9));
    }

    @Test
    void aLoadDependentCenterSaturatesAtItsLastSpeed() {
        var thrashing = new Center("cpu", new Service.LoadDependent(List.of(1.0, 2.0, 0.5)), Map.of("a", 1.0), 0);
        var model = new Model(List.of(new CustomerClass("a", new Intensity.Open(1))), List.of(thrashing));

        assertThat(Solvers.automatic().solve(model).saturation().orElseThrow().factor())
                .isEqualTo(0.5);
    }

    @Test
    void aLimitThatKeepsACenterFromThrashingMakesItStable() {
        var thrashing = new Center("cpu", new Service.LoadDependent(List.of(1.0, 2.0, 0.5)), Map.of("a", 1.0), 0);
        var model = new Model(List.of(new CustomerClass("a", new Intensity.Open(1))), List.of(thrashing))
                .withDomains(List.of(new Domain("memory", List.of("a"), 2)));

        // It is then an M/M/2 queue at half load.
        assertThat(Solvers.automatic().solve(model).responseTime("a")).isCloseTo(4.0 / 3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit: 1|limit: 0|must be",
                "[a, b]|[a, c]|no class is called \"c\"",
                "[a, b]|[a, a]|listed twice",
                "[a, b]|[a], priority: [b]|no class of this domain is called \"b\"",
                "[db, log]|[bd]|no center is called \"bd\"",
                "limit: 4|limit: 4, centers: [app, db]|overlapping centers",
                "limit: 4|limit: 4, centers: [log, db]|the same centers"
            })
    void aDomainThatDoesNotFitIsRefusedWithItsLine(String right, String wrong, String cause) {
        assertThatThrownBy(() -> parse((POOLS + THREADS).replace(right, wrong)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause)
                .hasMessageMatching("model.yaml:[45]: .*");
    }
}
