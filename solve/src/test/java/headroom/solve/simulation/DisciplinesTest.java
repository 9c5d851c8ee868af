package headroom.solve.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.tail.Loads;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each order of service against a formula or a published simulation, within twice the precision. */
class DisciplinesTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withPrecision(0.035);
    private static final Percentage NEAR = withinPercentage(7);

    /** The mean work left in service at {@link #twoClasses}, if times are exponential: 0.3 x 1 + 0.3 x 3. */
    private static final double RESIDUAL = 1.2;

    private static final String TWO_RANKS = "{classes: {a: {rate: 0.3}, b: {rate: 0.3}},"
            + " centers: {k: {demand: {a: 1, b: 1}, scheduling: fcfs, priority: [a, b]}}}";

    private static Solution solve(String yaml) {
        Solution solution = new Simulation(OPTIONS).solve(Models.parse(yaml));
        assertThat(solution.warnings()).isEmpty();
        return solution;
    }

    /** Each keeps the server 30% busy. */
    private static Solution twoClasses(String keys) {
        return solve("{classes: {a: {rate: 0.3}, b: {rate: 0.1}}, centers: {k: {demand: {a: 1, b: 3}, " + keys + "}}}");
    }

    /** Two erlangs at three servers, where Erlang's delay formula gives 4/9, and 1/11 for one class alone. */
    private static Solution threeServers(String keys) {
        return solve("{classes: {a: {rate: 1}, b: {rate: 1}}, centers: {k: {servers: 3, demand: {a: 1, b: 1}, " + keys
                + "}}}");
    }

    private static void assertTimes(Solution solution, double a, double b) {
        assertThat(solution.responseTime("a")).isCloseTo(a, NEAR);
        assertThat(solution.responseTime("b")).isCloseTo(b, NEAR);
    }

    @Test
    void withoutPreemptionClassesWaitAsCobhamSays() {
        Solution solution = twoClasses("priority: [a, b], preemptive: false");

        assertTimes(solution, 1 + RESIDUAL / 0.7, 3 + RESIDUAL / (0.7 * 0.4));
        assertThat(solution.utilization("k")).isCloseTo(0.6, NEAR);
        assertTimes(
                threeServers("priority: [a], preemptive: false"),
                1 + 4.0 / 27 / (2.0 / 3),
                1 + 4.0 / 27 / (2.0 / 3 * 1.0 / 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps", "fcfs"})
    void aPreemptingClassNeverSeesTheOther(String ties) {
        Solution solution = twoClasses("priority: [a, b], scheduling: " + ties);

        assertTimes(solution, 1 / 0.7, 3 / 0.7 + RESIDUAL / (0.7 * 0.4));
        assertThat(solution.centers().get("k").classes().get("b").utilization()).isCloseTo(0.3, NEAR);
        double alone = 1 + 1.0 / 22;
        assertTimes(threeServers("priority: [a, b], scheduling: " + ties), alone, 2 * (1 + 4.0 / 9) - alone);
    }

    /** Exponential times cannot tell resuming from starting afresh, and constant ones can. */
    @Test
    void aPreemptedVisitResumes() {
        assertTimes(
                twoClasses("priority: [a, b], scheduling: fcfs, cv: {a: 0, b: 0}"),
                1 + 0.15 / 0.7,
                3 / 0.7 + RESIDUAL / 2 / (0.7 * 0.4));
    }

    @Test
    void tiedClassesShareOrTakeTurns() {
        assertTimes(twoClasses("priority: [[a, b]]"), 1 / 0.4, 3 / 0.4);
        assertTimes(twoClasses("priority: [[a, b]], scheduling: fcfs"), 1 + RESIDUAL / 0.4, 3 + RESIDUAL / 0.4);
    }

    @Test
    void backgroundLoadSlowsEvenTheHighestClass() {
        Solution solution = solve("{classes: {a: {rate: 0.3}, b: {rate: 0.1}},"
                + " centers: {k: {demand: {a: 0.8, b: 2.4}, priority: [a, b], background: 20%}}}");

        assertTimes(solution, 1 / 0.7, 3 / 0.7 + RESIDUAL / (0.7 * 0.4));
        assertThat(solution.utilization("k")).isCloseTo(0.68, NEAR);
    }

    @Test
    void ownServiceTimesWaitAsPollaczekAndKhinchineSay() {
        double wait = (0.3 * (1 + 4) / 2 + 0.9 / 2) / 0.4;

        assertTimes(twoClasses("scheduling: fcfs, cv: {a: 2, b: 0}"), 1 + wait, 3 + wait);
    }

    /** Fayolle, Mitrani and Iasnogorodski's solution for two classes. */
    @Test
    void weightsDiscriminate() {
        double divisor = 5 * 0.7 + 0.7 / 3;

        assertTimes(
                twoClasses("weights: {a: 5}"),
                1 / 0.4 * (1 - 0.3 * 4 / divisor),
                3 / 0.4 * (1 + 0.3 * 4 / 3 / divisor));
    }

    /** Three customers that never leave two servers: the heavy one can use only one, and the others get half each. */
    @Test
    void aWeightBuysOneServerAtMost() {
        assertTimes(
                solve("{classes: {a: {population: 1}, b: {population: 2}},"
                        + " centers: {k: {servers: 2, demand: {a: 1, b: 1}, weights: {a: 10}}}}"),
                1,
                2);
    }

    /** Alone, the user keeps the server half busy, which leaves the job 0.5 a second. */
    @ParameterizedTest
    @CsvSource({"0.2, 0.5", "0.7, 0.7"})
    void aGoalIsSecuredAndIsNoLimit(double goal, double throughput) {
        Solution solution = solve("{classes: {a: {population: 1, think: 1}, b: {population: 1}},"
                + " centers: {k: {demand: {a: 1, b: 1}, priority: [a, b], goals: {b: " + goal + "}}}}");

        assertThat(solution.throughput("b")).isCloseTo(throughput, NEAR);
        assertThat(solution.throughput("a")).isCloseTo(1 - throughput, NEAR);
    }

    /** D/M/1, half busy: the root of s = exp(-2(1 - s)) is 0.2032. */
    @Test
    void pacedArrivalsWaitLess() {
        Model model = Models.parse("{classes: {a: {rate: 0.5}}, centers: {k: {demand: {a: 1}}}}");
        Model paced = model.withClasses(List.of(model.classes().get(0).withCv(0)));

        assertThat(new Simulation(OPTIONS).solve(paced).responseTime("a")).isCloseTo(1 / (1 - 0.2032), NEAR);
        assertThat(new HybridSimulation(OPTIONS).solve(paced).responseTime("a")).isCloseTo(1 / (1 - 0.2032), NEAR);
    }

    /** Eight users fall into step at a server that has time for ten, and then nobody waits. */
    @Test
    void constantThinkAndServiceTimesGiveASharpKnee() {
        Model model = Models.parse("{classes: {a: {population: 8, think: 9}},"
                + " centers: {k: {demand: {a: 1}, scheduling: fcfs, cv: {a: 0}}}}");
        Model paced = model.withClasses(List.of(model.classes().get(0).withCv(0)));

        assertThat(new Simulation(OPTIONS).solve(paced).responseTime("a")).isCloseTo(1, withinPercentage(0.5));
    }

    @Test
    void theHybridRefusesAnOrderOfServiceThatItWouldIgnore() {
        assertThatThrownBy(() -> new HybridSimulation(OPTIONS).solve(Models.parse(TWO_RANKS)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("the order of service at \"k\"");
    }

    /** The first rank is alone in an M/M/1 queue, and so has exponential times and a geometric queue. */
    @Test
    void percentilesAndLoadsFollowTheRanks() {
        Model model = Models.parse(TWO_RANKS);
        Solution solution = Solvers.automatic().solve(model);

        assertThat(solution.percentiles().percentile("a", 0.9)).isCloseTo(Math.log(10) / 0.7, withinPercentage(6));
        assertThat(Loads.of(model, solution, OPTIONS)
                        .orElseThrow()
                        .classes()
                        .get("a")
                        .get(0))
                .isCloseTo(0.7, NEAR);
    }

    @Test
    void figuresThatLeaveTheRanksOutSaySo() {
        assertThat(Solvers.automatic()
                        .solve(Models.parse(TWO_RANKS))
                        .estimatedPercentiles()
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("rough-percentiles");
        Model idle = Models.parse(TWO_RANKS.replace("b: {rate: 0.3}", "b: {rate: 0}"));
        assertThat(new Simulation(OPTIONS).solve(idle).warnings())
                .extracting(Warning::code)
                .containsExactly("rough-newcomer");
    }

    /** The model of Table 11.1 in Lazowska et al., against a separate long simulation. */
    @ParameterizedTest
    @CsvSource({"1, 12.85", "5, 19.5"})
    void priorityAtTheProcessorOfANetwork(int users, double response) {
        Solution solution = solve(table11(users));

        assertThat(solution.responseTime("a")).isCloseTo(response, NEAR);
    }

    static String table11(int users) {
        return "{classes: {a: {population: " + users + ", think: 10}, b: {population: 6}}, centers: {"
                + "cpu: {demand: {a: 4, b: 40}, priority: [a, b]}, d1: {demand: {a: 2, b: 2}},"
                + " d2: {demand: {a: 2, b: 4}}, d3: {demand: {a: 2, b: 6}}, d4: {demand: {a: 2, b: 8}}}}";
    }
}
