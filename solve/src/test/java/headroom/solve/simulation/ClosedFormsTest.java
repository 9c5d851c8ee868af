package headroom.solve.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.Solution.DomainResult;
import headroom.solve.SolveOptions;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both simulators against queues whose answers have formulas, within two and a half times the precision. */
class ClosedFormsTest {
    private static final SolveOptions OPTIONS =
            SolveOptions.defaults().withPrecision(0.02).withDistributions(true);
    private static final Percentage NEAR = withinPercentage(5);

    enum Form {
        FULL,
        HYBRID;

        Solution solve(Model model) {
            return (this == FULL ? new Simulation(OPTIONS) : new HybridSimulation(OPTIONS)).solve(model);
        }

        Solution solve(String yaml, Domain... domains) {
            return solve(Models.parse(yaml).withDomains(List.of(domains)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void oneServer(Form form) {
        Solution solution = form.solve("{classes: {a: {rate: 0.3}}, centers: {k: {demand: {a: 2}}}}");

        assertThat(solution.responseTime("a")).isCloseTo(2 / (1 - 0.6), NEAR);
        assertThat(solution.utilization("k")).isCloseTo(0.6, NEAR);
        assertThat(solution.confidence().get("a").response()).isBetween(1e-3, 0.02 * solution.responseTime("a"));
        assertThat(solution.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = "FULL")
    void oneServerHasAGeometricQueue(Form form) {
        Solution solution = form.solve("{classes: {a: {rate: 0.3}}, centers: {k: {demand: {a: 2}}}}");

        for (int n = 0; n < 4; n++) {
            assertThat(solution.centers().get("k").distribution().get(n)).isCloseTo(0.4 * Math.pow(0.6, n), NEAR);
        }
    }

    /** With three servers and two erlangs, Erlang's delay formula gives 4/9. */
    @ParameterizedTest
    @EnumSource
    void threeServersWaitAsErlangSaysAndSoDoesAPoolOfThree(Form form) {
        Solution servers = form.solve("{classes: {a: {rate: 2}}, centers: {k: {demand: {a: 1}, servers: 3}}}");
        Solution pooled = form.solve(
                "{classes: {a: {rate: 2}}, centers: {k: {kind: delay, demand: {a: 1}}}}",
                new Domain("pool", List.of("a"), 3));

        assertThat(servers.responseTime("a")).isCloseTo(13.0 / 9, NEAR);
        assertThat(pooled.responseTime("a")).isCloseTo(13.0 / 9, NEAR);
        DomainResult pool = pooled.domain("pool");
        assertThat(pool.mpl()).isCloseTo(2, NEAR);
        assertThat(pool.admissionWait()).isCloseTo(4.0 / 9, within(0.07));
        assertThat(pool.distribution()).hasSize(4);
        assertThat(pool.distribution().get(3)).isCloseTo(4.0 / 9, NEAR);
    }

    /** The repairman is idle with chance 1 / (1 + 3/2 + 6/4 + 6/8) = 4/19. */
    @ParameterizedTest
    @EnumSource
    void machineRepairman(Form form) {
        Solution solution = form.solve("{classes: {a: {population: 3, think: 2}}, centers: {k: {demand: {a: 1}}}}");

        assertThat(solution.throughput("a")).isCloseTo(15.0 / 19, NEAR);
        assertThat(solution.responseTime("a")).isCloseTo(3 * 19.0 / 15 - 2, NEAR);
    }

    /** Births at 2 and 1, deaths at 2 and 0.5: the chances of 0, 1 and 2 customers are as 1, 1 and 2. */
    @ParameterizedTest
    @EnumSource
    void aCenterThatThrashesFollowsItsBirthAndDeathChain(Form form) {
        var center = new Center("k", new Service.LoadDependent(List.of(2.0, 0.5)), Map.of("a", 1.0), 0);

        Solution solution =
                form.solve(new Model(List.of(new CustomerClass("a", new Intensity.Closed(2, 1))), List.of(center)));

        assertThat(solution.queue("k")).isCloseTo(1.25, NEAR);
        assertThat(solution.utilization("k")).isCloseTo(0.75 / 2, NEAR);
    }

    /** Cobham's formula, with a mean residual service of 0.6: 0.6 / 0.7 for the high class, and that / 0.4 for the low. */
    @ParameterizedTest
    @EnumSource
    void priorityAdmissionToOnePlaceIsCobhamsQueue(Form form) {
        Solution solution = form.solve(
                "{classes: {low: {rate: 0.3}, high: {rate: 0.3}}, centers: {k: {demand: {low: 1, high: 1}}}}",
                new Domain("lock", List.of("low", "high"), 1, List.of("high"), List.of()));

        assertThat(solution.responseTime("high")).isCloseTo(1 + 0.6 / 0.7, NEAR);
        assertThat(solution.responseTime("low")).isCloseTo(1 + 0.6 / 0.7 / 0.4, NEAR);
    }

    /** Pollaczek and Khinchine: every kind waits 0.5 x 2 (0.8 x 0.25 + 0.2 x 9) / (2 x 0.5) = 2 s. */
    @ParameterizedTest
    @EnumSource
    void kindsOfAMixWaitAlikeForOnePlace(Form form) {
        Solution solution = form.solve(
                "{classes: {a: {rate: 0.5, mix: {quick: 4, slow: 1}}}, centers: {k: {demand: {quick: 0.5, slow: 3}}}}",
                new Domain("lock", List.of("a"), 1));

        assertThat(solution.classes().keySet()).containsExactly("a", "quick", "slow");
        assertThat(solution.responseTime("quick")).isCloseTo(2.5, NEAR);
        assertThat(solution.responseTime("slow")).isCloseTo(5, NEAR);
        assertThat(solution.throughput("slow")).isCloseTo(0.1, NEAR);
    }

    /** Three threads that are always taken, and one connection, are the machine repairman once more. */
    @ParameterizedTest
    @EnumSource
    void aConnectionPoolNestsInAThreadPool(Form form) {
        Solution solution = form.solve(
                "{classes: {a: {population: 5}},"
                        + " centers: {db: {kind: delay, demand: {a: 1}}, app: {kind: delay, demand: {a: 2}}}}",
                new Domain("connections", List.of("a"), 1, List.of(), List.of("db")),
                new Domain("threads", List.of("a"), 3));

        assertThat(solution.throughput("a")).isCloseTo(15.0 / 19, NEAR);
        assertThat(solution.domain("threads").queued()).isCloseTo(2, within(1e-6));
        assertThat(solution.domain("connections").mpl()).isCloseTo(15.0 / 19, NEAR);
        assertThat(solution.domain("connections").admissionWait()).isCloseTo(0.8, NEAR);
    }

    /** Steal leaves 0.8 of the server, and the background load and the class take 0.2 each. */
    @ParameterizedTest
    @EnumSource
    void stealAndBackgroundLoadSlowEvenAClassWithNoCustomers(Form form) {
        Model model = Models.parse(
                "{classes: {a: {rate: 0.2}, none: {population: 0}}, centers: {k: {demand: {a: 1, none: 3}}}}");

        Solution solution = form.solve(
                model.withCenters(List.of(model.centers().get(0).withSteal(0.2).withBackground(0.2))));

        assertThat(solution.responseTime("a")).isCloseTo(1 / 0.4, NEAR);
        assertThat(solution.utilization("k")).isCloseTo(0.4, NEAR);
        assertThat(solution.queue("k")).isCloseTo(1, NEAR);
        assertThat(solution.throughput("none")).isZero();
        assertThat(solution.responseTime("none")).isCloseTo(3 / 0.4, NEAR);
    }

    /** A quarter of a customer is one customer for a quarter of the time. */
    @ParameterizedTest
    @EnumSource
    void aFractionalPopulationIsAMixtureOverTime(Form form) {
        Solution solution = form.solve("{classes: {a: {population: 0.25}}, centers: {k: {demand: {a: 2}}}}");

        assertThat(solution.throughput("a")).isCloseTo(0.125, NEAR);
        assertThat(solution.responseTime("a")).isCloseTo(2, NEAR);
        assertThat(solution.queue("k")).isCloseTo(0.25, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void aPoolThatIsTooSmallIsReportedAsSaturated(Form form) {
        Solution solution = form.solve(
                "{classes: {a: {rate: 4}, free: {rate: 1}}, centers: {k: {kind: delay, demand: {a: 1, free: 1}}}}",
                new Domain("pool", List.of("a"), 2));

        assertThat(solution.warnings()).extracting(Warning::code).containsExactly("saturated");
        assertThat(solution.saturation().orElseThrow().center()).isEqualTo("pool");
        assertThat(solution.saturation().orElseThrow().rates().get("a")).isCloseTo(2, NEAR);
        assertThat(solution.responseTime("a")).isInfinite();
        assertThat(solution.domain("pool").queued()).isInfinite();
        assertThat(solution.responseTime("free")).isCloseTo(1, NEAR);
    }

    @ParameterizedTest
    @EnumSource
    void aModelWithNobodyInItHasItsDemandsAsResponseTimes(Form form) {
        Solution solution = form.solve(
                "{classes: {a: {rate: 0}, b: {population: 0}}, centers: {k: {demand: {a: 2}}}}",
                new Domain("pool", List.of("a"), 2));

        assertThat(solution.responseTime("a")).isCloseTo(2, within(1e-9));
        assertThat(solution.domain("pool").distribution()).containsExactly(1.0, 0.0, 0.0);
        assertThat(solution.warnings()).isEmpty();
        assertThat(solution.toString()).doesNotContain("NaN", "Infinity");
    }
}
