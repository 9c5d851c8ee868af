package headroom.solve.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.LoadDistribution;
import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.model.Model;
import headroom.solve.simulation.Sample;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadDistributionTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withPrecision(0.02);

    @Test
    void theRepairmanHasItsKnownStates() {
        LoadDistribution load = load("{classes: {a: {population: 2, think: 1}}, centers: {k: {demand: 1}}}")
                .orElseThrow();

        assertChances(load.total(), n -> n == 0 ? 0.2 : n < 3 ? 0.4 : 0, 1e-12);
    }

    @Test
    void twoEqualOpenQueuesHoldANegativeBinomialNumber() {
        LoadDistribution load =
                load("{classes: {a: {rate: 0.25}, b: {rate: 0.25}}, centers: {k: {demand: 1}, l: {demand: 1}}}")
                        .orElseThrow();

        assertChances(load.total(), n -> (n + 1) * 0.25 * Math.pow(0.5, n), 1e-9);
        assertChances(load.classes().get("a"), n -> (n + 1) * 4 / 9.0 / Math.pow(3, n), 1e-9);
    }

    @Test
    void thoseWhoWaitForADomainCount() {
        LoadDistribution load = load("""
                classes: {a: {rate: 0.5}}
                centers: {k: {demand: 1, kind: delay}}
                domains: {d: {classes: [a], limit: 1}}
                """).orElseThrow();

        assertThat(load.method().name()).isEqualTo("simulation");
        assertChances(load.total(), n -> Math.pow(0.5, n + 1), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"population: 3.5, think: 6", "population: 1"})
    void theExactMethodAgreesWithSimulationAndLittlesLaw(String second) {
        String yaml = """
                classes: {a: {population: 4, think: 5, mix: {x: 1, y: 2, z: 0}}, b: {%s}}
                centers:
                  k: {demand: {x: 1, y: 2, z: 1, b: 1}, servers: 2, background: 0.1, steal: 0.1}
                  l: {demand: {x: 1, b: 0.5}, kind: delay}
                periods: [{seconds: 1, population: {a: 2}}, {seconds: 2, population: {a: 5}}]
                """.formatted(second);
        Solution solution = Models.solve(yaml);
        LoadDistribution load = load(yaml).orElseThrow();
        List<Double> simulated =
                Sample.ofLoads(Models.parse(yaml), OPTIONS).orElseThrow().totalLoad();

        assertThat(load.method().exact()).isTrue();
        assertChances(load.total(), n -> chance(simulated, n), 0.01);
        load.classes()
                .forEach((name, chances) -> assertThat(IntStream.range(0, chances.size())
                                .mapToDouble(n -> n * chances.get(n))
                                .sum())
                        .isCloseTo(solution.throughput(name) * solution.responseTime(name), within(1e-9)));
    }

    @Test
    void aSaturatedModelHasNone() {
        assertThat(load("{classes: {a: {rate: 2}}, centers: {k: {demand: 1}}}")).isEmpty();
    }

    private static Optional<LoadDistribution> load(String yaml) {
        Model model = Models.parse(yaml);
        return LoadDistribution.of(model, Models.solve(yaml), OPTIONS);
    }

    private static void assertChances(List<Double> chances, IntToDoubleFunction expected, double tolerance) {
        for (int n = 0; n < 10; n++) {
            assertThat(chance(chances, n)).isCloseTo(expected.applyAsDouble(n), within(tolerance));
        }
    }

    private static double chance(List<Double> chances, int n) {
        return n < chances.size() ? chances.get(n) : 0;
    }
}
