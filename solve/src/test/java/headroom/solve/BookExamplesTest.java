package headroom.solve;

import static headroom.solve.Models.parse;
import static headroom.solve.Models.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of Lazowska et al. 1984, chapters 6 and 7 and section 9.2, to the digits printed. */
class BookExamplesTest {
    private static final String FIGURE_6_6 = """
            centers: {cpu: {demand: {jobs: 0.605}}, disk1: {demand: {jobs: 2.1}}, disk2: {demand: {jobs: 1.35}}}
            """;
    private static final String FIGURE_7_2 = """
            centers: {cpu: {demand: {a: 1, b: 2}}, disk: {demand: {a: 3, b: 4}}}
            """;
    private static final String TABLE_9_2 = """
            classes: {w1: {population: 2.18}, w2: {population: 0.6}, w3: {population: 1.87}}
            centers:
              cpu: {demand: {w1: 12.906, w2: 1.315, w3: 0.632}}
              disk1: {demand: {w1: 4.133, w2: 0.325, w3: 0.004}}
              disk2: {demand: {w1: 8.580}}
              disk3: {demand: {w1: 7.549, w2: 0.081, w3: 0.305}}
              disk4: {demand: {w1: 0.424, w2: 0.001, w3: 0.181}}
              disk5: {demand: {w1: 4.896, w2: 0.053, w3: 0.198}}
              disk6: {demand: {w1: 6.437}}
              disk7: {demand: {w1: 3.651}}
              disk8: {demand: {w2: 0.082, w3: 0.888}}
              disk9: {demand: {w1: 3.057, w2: 0.087, w3: 0.049}}
              disk10: {demand: {w1: 4.980, w2: 0.141, w3: 0.080}}
            """;

    @Test
    void openModelOfFigure66() {
        var solution = solve(FIGURE_6_6 + "classes: {jobs: {rate: 0.3}}");

        assertThat(solution.utilization("cpu")).isCloseTo(0.182, within(0.001));
        assertThat(solution.queue("cpu")).isCloseTo(0.222, within(0.001));
        assertThat(share(solution, "cpu", "jobs").residence()).isCloseTo(0.740, within(0.001));
        assertThat(share(solution, "disk1", "jobs").residence()).isCloseTo(5.676, within(0.001));
        assertThat(solution.responseTime("jobs")).isCloseTo(8.685, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"1, .0525, .0318, .1102, .0708", "2, .1031, .0643, .2403, .1490", "3, .1515, .0976, .3947, .2350"})
    void exactMvaOfTable62(int population, double throughput, double cpu, double disk1, double disk2) {
        var solution = solve(FIGURE_6_6 + "classes: {jobs: {think: 15, population: " + population + "}}");

        assertThat(solution.method().exact()).isTrue();
        assertThat(solution.throughput("jobs")).isCloseTo(throughput, within(0.0001));
        assertThat(solution.queue("cpu")).isCloseTo(cpu, within(0.0001));
        assertThat(solution.queue("disk1")).isCloseTo(disk1, within(0.0001));
        assertThat(solution.queue("disk2")).isCloseTo(disk2, within(0.0001));
    }

    @Test
    void approximateMvaOfTable63() {
        var model = parse(FIGURE_6_6 + "classes: {jobs: {think: 15, population: 3}}");

        var solution = Solvers.named("schweitzer").solve(model);

        assertThat(solution.method().name()).isEqualTo("schweitzer");
        assertThat(solution.throughput("jobs")).isCloseTo(0.1510, within(0.0001));
        assertThat(solution.responseTime("jobs")).isCloseTo(4.87, within(0.001));
        assertThat(solution.queue("disk1")).isCloseTo(0.4021, within(0.0001));
    }

    /** The table's column R(n), and so its 2.492, is misprinted: it holds Z X(n). Little's law gives the right mean. */
    @Test
    void populationDistributionOfTable61() {
        var solution = solve(FIGURE_6_6 + """
                classes: {jobs: {think: 15, population: 2}}
                periods:
                  - {seconds: 1, population: {jobs: 0}}
                  - {seconds: 2, population: {jobs: 1}}
                  - {seconds: 3, population: {jobs: 2}}
                  - {seconds: 3, population: {jobs: 3}}
                  - {seconds: 1, population: {jobs: 4}}
                """);

        double throughput = .2 * .0525 + .3 * .1031 + .3 * .1515 + .1 * .1974;
        assertThat(solution.utilization("cpu")).isCloseTo(0.0645, within(0.0001));
        assertThat(solution.throughput("jobs")).isCloseTo(throughput, within(0.0001));
        assertThat(solution.responseTime("jobs")).isCloseTo(2.1 / throughput - 15, within(0.01));
    }

    /**
     * The printed interactive response times, 3.40 and 10.57 s, break Little's law with the table's own queues: (.85 +
     * 2.09) / .74 is 4.0, and (.08 + 6.22) / .62 is 10.2.
     */
    @ParameterizedTest
    @CsvSource({"1, .93, 10.79, .74, 4.0, 10.57, .752", "5, 4.64, 2.16, .62, 10.2, 5.28, .979"})
    void cpuUpgradeOfTable71(
            double speed, double batchX, double batchR, double usersX, double usersR, double cpuQ, double diskU) {
        var solution = solve("""
                classes: {batch: {population: 10}, users: {population: 25, think: 30}}
                centers: {cpu: {demand: {batch: %s, users: %s}}, disk: {demand: {batch: 0.09, users: 0.9}}}
                """.formatted(1 / speed, 0.1 / speed));

        assertThat(solution.throughput("batch")).isCloseTo(batchX, withinPercentage(1));
        assertThat(solution.responseTime("batch")).isCloseTo(batchR, withinPercentage(1));
        assertThat(solution.throughput("users")).isCloseTo(usersX, withinPercentage(1));
        assertThat(solution.responseTime("users")).isCloseTo(usersR, withinPercentage(1));
        assertThat(solution.queue("cpu")).isCloseTo(cpuQ, withinPercentage(1));
        assertThat(solution.utilization("disk")).isCloseTo(diskU, withinPercentage(1));
    }

    @Test
    void openClassesOfFigure72() {
        var solution = solve(FIGURE_7_2 + "classes: {a: {rate: %s}, b: {rate: %s}}".formatted(3 / 19.0, 2 / 19.0));

        assertThat(share(solution, "cpu", "a").utilization()).isCloseTo(0.158, within(0.001));
        assertThat(share(solution, "cpu", "a").queue()).isCloseTo(0.25, within(1e-12));
        assertThat(solution.responseTime("a")).isCloseTo(19 / 12.0 + 57 / 2.0, within(1e-9));
    }

    @Test
    void closedClassesOfTables73And74() {
        var model = parse(FIGURE_7_2 + "classes: {a: {population: 1}, b: {population: 1}}");

        var exact = Solvers.named("exact").solve(model);
        var approximate = Solvers.named("schweitzer").solve(model);

        assertThat(exact.throughput("a")).isCloseTo(3 / 19.0, within(1e-12));
        assertThat(exact.throughput("b")).isCloseTo(2 / 19.0, within(1e-12));
        assertThat(share(exact, "disk", "a").queue()).isCloseTo(15 / 19.0, within(1e-12));
        assertThat(share(exact, "cpu", "b").residence()).isCloseTo(2.5, within(1e-12));
        assertThat(approximate.throughput("a")).isCloseTo(0.154, within(0.001));
        assertThat(approximate.throughput("b")).isCloseTo(0.104, within(0.001));
        assertThat(share(approximate, "cpu", "a").queue()).isCloseTo(0.192, within(0.001));
        assertThat(share(approximate, "cpu", "b").queue()).isCloseTo(0.248, within(0.001));
    }

    /**
     * The figure prints 1.0 and 2.0 s, from closed CPU queues of .211 and .789. The second is class C's queue at the
     * disk: Table 7.3 has 4/19 and 5/19 at the CPU.
     */
    @Test
    void mixedModelOfFigure74() {
        var solution = solve("""
                classes: {a: {rate: 1}, b: {rate: 0.5}, c: {population: 1}, d: {population: 1}}
                centers:
                  cpu: {demand: {a: 0.25, b: 0.5, c: 0.5, d: 1}}
                  disk: {demand: {a: %s, b: 1, c: 1, d: %s}}
                """.formatted(1 / 6.0, 4 / 3.0));

        assertThat(share(solution, "cpu", "c").queue()).isCloseTo(4 / 19.0, within(1e-12));
        assertThat(share(solution, "cpu", "a").residence()).isCloseTo(0.25 * (1 + 9 / 19.0) / 0.5, within(1e-12));
        assertThat(share(solution, "cpu", "b").residence()).isCloseTo(0.5 * (1 + 9 / 19.0) / 0.5, within(1e-12));
    }

    /** The printed average utilization, .825, rests on a misprint: period 3 is 2.498 / 60 * 12.906 = .537, not .557. */
    @Test
    void mplHistoryOfTable93() {
        var solution = solve(TABLE_9_2 + """
                periods:
                  - {seconds: 1268, population: {w1: 2, w2: 1, w3: 2}}
                  - {seconds: 466, population: {w1: 2, w2: 0, w3: 3}}
                  - {seconds: 374, population: {w1: 3, w2: 0, w3: 0}}
                """);

        assertThat(60 * solution.throughput("w1")).isCloseTo(1.577, within(0.001));
        assertThat(60 * solution.throughput("w2")).isCloseTo(8.854, within(0.001));
        assertThat(60 * solution.throughput("w3")).isCloseTo(27.63, within(0.01));
        assertThat(solution.utilization("cpu")).isCloseTo(0.824, within(0.001));
    }

    private static Solution.Share share(Solution solution, String center, String className) {
        return solution.centers().get(center).classes().get(className);
    }
}
