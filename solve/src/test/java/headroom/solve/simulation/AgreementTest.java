package headroom.solve.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.memory.SauerCase;
import headroom.solve.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulators against the exact solver, and against another program's long simulations. */
class AgreementTest {
    private static final SolveOptions ROUGH = SolveOptions.defaults().withPrecision(0.05);

    /**
     * Intervals of 95% that are as wide as they should be hold 90% to 99% of several hundred values, and Student's t with
     * 15 degrees of freedom goes beyond 2.5 half-widths once in 10,000 draws.
     */
    @Test
    void exactResultsOfRandomModelsLieInTheIntervals() {
        var coverage = new Coverage();
        for (int seed = 0; seed < 80; seed++) {
            Model model = seed % 2 == 0 ? Models.separable(seed) : Models.any(seed);
            Solution exact = Solvers.named("exact").solve(model);
            if (isLight(model, exact)) {
                coverage.add(new Simulation(ROUGH.withSeed(seed)).solve(model), exact);
            }
        }

        assertThat(coverage.intervals()).isGreaterThan(150);
        assertThat(coverage.fraction()).isBetween(0.90, 0.99);
        assertThat(coverage.farthest()).isLessThan(2.5);
    }

    @Test
    void intervalsHoldTheTruthAsOftenAsTheySay() {
        Model model = Models.parse("{classes: {a: {rate: 0.5}}, centers: {k: {demand: {a: 1}}}}");
        Solution exact = Solvers.named("exact").solve(model);
        var coverage = new Coverage();
        for (int seed = 0; seed < 200; seed++) {
            coverage.add(new Simulation(ROUGH.withSeed(seed)).solve(model), exact);
        }

        assertThat(coverage.fraction()).isBetween(0.90, 0.98);
    }

    @Test
    void theHybridIsNearTheTruthOnAllOfSauersCases() {
        var hybrid = new HybridSimulation(ROUGH);
        for (SauerCase sauer : SauerCase.all()) {
            assertThat(sauer.errors(hybrid.solve(sauer.model()), "true"))
                    .as(sauer.toString())
                    .allMatch(error -> error < 2 * ROUGH.precision());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 20})
    void theFullSimulationIsNearTheTruthUnderTheTightestSharedLimit(int row) {
        SauerCase sauer = SauerCase.all().get(row);

        Solution solution = new Simulation(ROUGH).solve(sauer.model());

        assertThat(sauer.errors(solution, "true"))
                .as(sauer.toString())
                .allMatch(error -> error < 2 * ROUGH.precision());
    }

    /** Leaves out the models that would take seconds: those near saturation, and those with a very rare class. */
    private static boolean isLight(Model model, Solution exact) {
        var rates = model.classes().stream()
                .mapToDouble(customers -> exact.throughput(customers.name()))
                .filter(rate -> rate > 0)
                .summaryStatistics();
        return exact.saturation().isEmpty()
                && rates.getMax() < 30 * rates.getMin()
                && exact.centers().values().stream().allMatch(center -> center.queue() < 20);
    }
}
