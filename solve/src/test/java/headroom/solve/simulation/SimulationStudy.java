package headroom.solve.simulation;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.memory.SauerCase;
import headroom.solve.model.Model;
import java.lang.management.ManagementFactory;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Prints the figures of docs/simulation.md. It takes minutes, and its name keeps it out of the suite. */
class SimulationStudy {
    private static final SolveOptions OPTIONS = SolveOptions.defaults();

    @Test
    void coverage() {
        for (String yaml : List.of(
                "{classes: {a: {rate: 0.5}}, centers: {k: {demand: {a: 1}}}}",
                "{classes: {a: {rate: 0.9}}, centers: {k: {demand: {a: 1}}}}",
                "{classes: {a: {population: 20, think: 20}}, centers: {k: {demand: {a: 1}}}}")) {
            Model model = Models.parse(yaml);
            coverage(yaml, seed -> model);
        }
        coverage("random separable models", Models::separable);
    }

    @Test
    void priority() {
        for (int users : new int[] {1, 5, 10, 15, 20}) {
            Model model = Models.parse(DisciplinesTest.table11(users));
            Solution solution = Sample.ofLoads(model, OPTIONS.withPrecision(0.002))
                    .orElseThrow()
                    .solution();
            System.out.printf("Table 11.1, %d users: %.2f s%n", users, solution.responseTime("a"));
        }
    }

    @Test
    void sauerCases() {
        SolveOptions quicker = OPTIONS.withPrecision(0.02);
        sauerCases("hybrid at 1%", new HybridSimulation(OPTIONS));
        sauerCases("hybrid at 2%", new HybridSimulation(quicker));
        sauerCases("full at 2%", new Simulation(quicker));
        sauerCases(
                "full at 2%, 10 visits",
                new Simulation(quicker, (plan, leg) -> new Routing.AtRandom(leg, 10), Effort.MOST_EVENTS));
        sauerCases(
                "full at 2%, one visit to each center",
                new Simulation(
                        quicker, (plan, leg) -> new Routing.InTurn(leg.centers().size()), Effort.MOST_EVENTS));
    }

    private static void coverage(String name, IntFunction<Model> models) {
        var coverage = new Coverage();
        for (int seed = 0; seed < 400; seed++) {
            Model model = models.apply(seed);
            Solution simulated = new Simulation(OPTIONS.withSeed(seed).withPrecision(0.05)).solve(model);
            coverage.add(simulated, Solvers.automatic().solve(model));
        }
        System.out.printf(
                "%s: %.1f%% of %d intervals, farthest %.1f half-widths%n",
                name, 100 * coverage.fraction(), coverage.intervals(), coverage.farthest());
    }

    private static void sauerCases(String name, Solver solver) {
        var errors = new DoubleSummaryStatistics();
        double estimated = 0;
        double worstUtilization = 0;
        int warnings = 0;
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (SauerCase sauer : SauerCase.all()) {
            Solution solution = solver.solve(sauer.model());
            sauer.errors(solution, "true").subList(1, 3).forEach(errors::accept);
            worstUtilization =
                    Math.max(worstUtilization, sauer.errors(solution, "true").get(0));
            estimated += solver instanceof HybridSimulation hybrid
                    ? hybrid.seconds(sauer.model())
                    : solution.method().seconds();
            warnings += solution.warnings().size();
        }
        double seconds = (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        System.out.printf(
                "%s: response times off by %.2f%% on average, %.2f%% at worst; utilization %.2f%% at worst;"
                        + " %.1f s of CPU (%.1f estimated), %d warnings%n",
                name,
                100 * errors.getAverage(),
                100 * errors.getMax(),
                100 * worstUtilization,
                seconds,
                estimated,
                warnings);
    }
}
