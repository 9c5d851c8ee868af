package headroom.cycle.cli;

import headroom.solve.Percentiles;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Which percentiles {@code solve} shows, and how it finds them. */
final class PercentileOptions {
    /** The estimate's grid drops chances far smaller than this, and no model is true so far out. */
    private static final double LEAST_PERCENT = 0.001;

    /** The time for a simulation that was asked for. It stops sooner when it has its precision. */
    private static final double ASKED_SECONDS = 20;

    @Option(
            names = "--percentiles",
            paramLabel = "PERCENTS",
            description = "The response time percentiles to show, such as 90,99.9 (default: ${DEFAULT-VALUE}).")
    String percents = "50,95,99";

    @Option(
            names = "--percentile-method",
            // The completion script keeps values by label, so this one must differ from that of --method.
            paramLabel = "WAY",
            completionCandidates = Choices.PercentileMethods.class,
            description =
                    "How to find them: auto, analytic or simulation. auto, the default, simulates where requests wait for a domain.")
    String method = "auto";

    /** From the lowest to the highest. */
    List<Double> percents() {
        return Stream.of(percents.strip().split("\\s*,\\s*|\\s+", -1))
                .map(PercentileOptions::percent)
                .distinct()
                .sorted()
                .toList();
    }

    /** A model that the user has simulated has its percentiles simulated too. */
    Percentiles of(Model model, Solution solution, SolveOptions options) {
        String asked =
                Node.scalar("--percentile-method", method).word(Choices.PercentileMethods.ALL.toArray(String[]::new));
        if (asked.equals("analytic")) {
            return Percentiles.estimate(model, solution);
        }
        return asked.equals("simulation") || options.method().equalsIgnoreCase("simulation")
                ? Percentiles.simulate(model, solution, options.withSeconds(ASKED_SECONDS))
                : Percentiles.of(model, solution, options);
    }

    private static double percent(String text) {
        Node stated = Node.scalar("--percentiles", text.replaceAll("^[pP](?=\\d)|%$", ""));
        double percent = stated.number();
        if (percent < 1 || percent > 100 - LEAST_PERCENT) {
            throw stated.error("a percentile is a number from 1 to 99.999, such as 95 or p99.9.");
        }
        return percent;
    }
}
