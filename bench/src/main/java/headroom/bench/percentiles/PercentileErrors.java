package headroom.bench.percentiles;

import headroom.bench.speed.Median;
import headroom.solve.Percentiles;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.model.Model;
import headroom.solve.simulation.Sample;
import headroom.solve.tail.Blend;
import headroom.solve.tail.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints the errors of the percentiles on random models, against a longer simulation from another seed. */
public final class PercentileErrors {
    private static final double[] FRACTIONS = {0.5, 0.95, 0.99};

    /** A kind that the reference knows less well than this is left out. */
    private static final double PRECISION = 0.04;

    private static final int LEAST_COMPLETIONS = 5000;

    private PercentileErrors() {}

    /** Takes the models of each family, and the seconds that the reference may take for each. */
    public static void main(String[] arguments) {
        int models = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
        var reference = SolveOptions.defaults()
                .withSeed(2)
                .withSeconds(arguments.length > 1 ? Double.parseDouble(arguments[1]) : 0.5);
        System.out.println("| Family | Kinds | Left out | `analytic` p50 | p95 | p99 | `auto` p95 | Unscaled | Time |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        for (RandomModels family : RandomModels.values()) {
            var errors = new ArrayList<double[]>();
            var seconds = new ArrayList<Double>();
            int kinds = 0;
            for (int seed = 0; seed < models; seed++) {
                Model model = family.draw(seed);
                Solution solution = Solvers.automatic().solve(model);
                if (solution.saturation().isEmpty()) {
                    long start = System.nanoTime();
                    Percentiles estimate = Percentiles.estimate(model, solution);
                    seconds.add((System.nanoTime() - start) / 1e9);
                    Sample sample = Sample.ofResponses(model, reference).orElseThrow();
                    kinds += sample.responses().size();
                    errors.addAll(errors(
                            solution, estimate, Percentiles.of(model, solution, SolveOptions.defaults()), sample));
                }
            }
            var cells = new ArrayList<>(List.of(
                    family.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    "" + errors.size(),
                    "" + (kinds - errors.size())));
            IntStream.range(0, FRACTIONS.length + 2).forEach(column -> cells.add(summary(errors, column)));
            cells.add(String.format(
                    Locale.ROOT, "%.1f ms", 1000 * Median.of(seconds.stream().mapToDouble(Double::doubleValue))));
            System.out.println("| " + String.join(" | ", cells) + " |");
        }
    }

    private static List<double[]> errors(Solution solution, Percentiles estimate, Percentiles chosen, Sample sample) {
        var errors = new ArrayList<double[]>();
        sample.responses().forEach((kind, chances) -> {
            if (sample.precision(kind) <= PRECISION
                    && sample.completions().getOrDefault(kind, 0.0) >= LEAST_COMPLETIONS) {
                Blend scaled = Blend.of(Spread.of(chances), solution.responseTime(kind));
                Blend unscaled = Blend.of(Spread.of(chances), sample.solution().responseTime(kind));
                var row = new double[FRACTIONS.length + 2];
                for (int i = 0; i < FRACTIONS.length; i++) {
                    row[i] = estimate.percentile(kind, FRACTIONS[i]) / scaled.percentile(FRACTIONS[i]) - 1;
                }
                row[FRACTIONS.length] = chosen.percentile(kind, 0.95) / scaled.percentile(0.95) - 1;
                row[FRACTIONS.length + 1] = chosen.percentile(kind, 0.95) / unscaled.percentile(0.95) - 1;
                errors.add(row);
            }
        });
        return errors;
    }

    private static String summary(List<double[]> errors, int column) {
        var sizes =
                errors.stream().mapToDouble(row -> 100 * Math.abs(row[column])).summaryStatistics();
        return String.format(Locale.ROOT, "%.1f%%, %.0f%%", sizes.getAverage(), sizes.getMax());
    }
}
