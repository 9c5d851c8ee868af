package headroom.bench.accuracy;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import headroom.solve.simulation.Simulation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Prints a table of methods' errors against a reference, with a row for each method on each family of models. A model's
 * error is that of its worst class.
 *
 * <pre>{@code
 * var errors = Errors.againstSimulation(0.02).method("auto", Solvers.automatic());
 * errors.measure("priority", LongStream.range(0, 30).mapToObj(seed -> model(seed)));
 * errors.printAll();
 * }</pre>
 */
public final class Errors {
    private static final double THROUGHPUT_TARGET = 0.02;
    private static final double RESPONSE_TARGET = 0.05;

    private final Solver reference;
    private final Map<String, Solver> methods = new LinkedHashMap<>();
    private final Map<String, List<Miss>> all = new LinkedHashMap<>();

    /** The relative errors of one solution. */
    private record Miss(double throughput, double response, boolean unsettled) {
        static Miss of(Solution approximate, Solution exact) {
            double throughput = 0;
            double response = 0;
            for (String name : exact.classes().keySet()) {
                throughput = Math.max(throughput, error(approximate.throughput(name), exact.throughput(name)));
                response = Math.max(response, error(approximate.responseTime(name), exact.responseTime(name)));
            }
            return new Miss(throughput, response, warns(approximate, "not-converged"));
        }

        private static double error(double value, double truth) {
            return value == truth ? 0 : Math.abs(value / truth - 1);
        }

        boolean meetsTarget() {
            return throughput <= THROUGHPUT_TARGET && response <= RESPONSE_TARGET;
        }
    }

    public Errors(Solver reference) {
        this.reference = reference;
        System.out.println("| Models | Method | Throughput, mean | worst | Response, mean | worst"
                + " | Within 2% and 5% | Not converged |\n|---|---|---|---|---|---|---|---|");
    }

    /** The errors then include the simulation's own, of up to about this precision. */
    public static Errors againstSimulation(double precision) {
        return new Errors(new Simulation(SolveOptions.defaults().withPrecision(precision)));
    }

    public Errors method(String name, Solver solver) {
        methods.put(name, solver);
        return this;
    }

    /** A model for which the reference finds no steady state is left out, and the row says how many were. */
    public void measure(String family, Stream<Model> models) {
        var misses = new LinkedHashMap<String, List<Miss>>();
        int leftOut = 0;
        for (Model model : models.toList()) {
            Solution truth = reference.solve(model);
            if (warns(truth, "not-converged") || truth.saturation().isPresent()) {
                leftOut++;
                continue;
            }
            methods.forEach((name, solver) -> {
                Miss miss = Miss.of(solver.solve(model), truth);
                misses.computeIfAbsent(name, unused -> new ArrayList<>()).add(miss);
                all.computeIfAbsent(name, unused -> new ArrayList<>()).add(miss);
            });
        }
        print(leftOut == 0 ? family : family + ", without " + leftOut + " that did not settle", misses);
    }

    /** The rows for all families together. */
    public void printAll() {
        print("all", all);
    }

    private static boolean warns(Solution solution, String code) {
        return solution.warnings().stream().anyMatch(warning -> warning.code().equals(code));
    }

    private static void print(String models, Map<String, List<Miss>> missesByMethod) {
        missesByMethod.forEach((method, misses) -> {
            DoubleSummaryStatistics throughput =
                    misses.stream().mapToDouble(Miss::throughput).summaryStatistics();
            DoubleSummaryStatistics response =
                    misses.stream().mapToDouble(Miss::response).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | `%s` | %.2f%% | %.1f%% | %.2f%% | %.1f%% | %.1f%% | %d |%n",
                    models,
                    method,
                    100 * throughput.getAverage(),
                    100 * throughput.getMax(),
                    100 * response.getAverage(),
                    100 * response.getMax(),
                    100.0 * misses.stream().filter(Miss::meetsTarget).count() / misses.size(),
                    misses.stream().filter(Miss::unsettled).count());
        });
    }
}
