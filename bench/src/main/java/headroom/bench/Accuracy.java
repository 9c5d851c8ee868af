package headroom.bench;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.model.Model;
import headroom.solve.mva.Separable;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints each approximation's error against the exact solution. Arguments: models of each family, and the first seed. */
public final class Accuracy {
    private static final List<String> METHODS =
            List.of("finite-source-linearizer", "finite-source", "linearizer", "schweitzer");
    private static final double THROUGHPUT_TARGET = 0.02;
    private static final double RESPONSE_TARGET = 0.05;

    private Accuracy() {}

    /** The relative errors of one solution, each that of its worst class. */
    private record Miss(double throughput, double response, boolean unsettled) {
        static Miss of(Solution approximate, Solution exact) {
            double throughput = 0;
            double response = 0;
            for (String name : exact.classes().keySet()) {
                throughput = Math.max(throughput, Math.abs(approximate.throughput(name) / exact.throughput(name) - 1));
                response = Math.max(response, Math.abs(approximate.responseTime(name) / exact.responseTime(name) - 1));
            }
            return new Miss(
                    throughput,
                    response,
                    approximate.warnings().stream()
                            .anyMatch(warning -> warning.code().equals("not-converged")));
        }

        boolean meetsTarget() {
            return throughput <= THROUGHPUT_TARGET && response <= RESPONSE_TARGET;
        }
    }

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 300;
        long firstSeed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1_000_000;
        var all = new LinkedHashMap<String, List<Miss>>();
        System.out.println("| Models | Method | Throughput, mean | worst | Response, mean | worst"
                + " | Within 2% and 5% | Not converged |\n|---|---|---|---|---|---|---|---|");
        for (Family family : Family.values()) {
            var misses = new LinkedHashMap<String, List<Miss>>();
            for (long seed = firstSeed; seed < firstSeed + count; seed++) {
                Model model = family.model(seed);
                Solution exact = solve("exact", model);
                for (String method : METHODS) {
                    Miss miss = Miss.of(solve(method, model), exact);
                    misses.computeIfAbsent(method, unused -> new ArrayList<>()).add(miss);
                    all.computeIfAbsent(method, unused -> new ArrayList<>()).add(miss);
                }
            }
            print(family.name().toLowerCase(Locale.ROOT), misses);
        }
        print("all", all);
    }

    private static Solution solve(String method, Model model) {
        return Separable.solver(SolveOptions.defaults().withMethod(method)).solve(model);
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
