package headroom.bench.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the solvers' times beside those of {@link Textbook} and Octave. Argument: the seconds that Octave may take. */
public final class Speed {
    /** A peer whose sum of throughputs differs by more than this has not solved the same problem. */
    private static final double AGREEMENT = 1e-6;

    private Speed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        int limit = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(SolveBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run();
        System.out.println("| Model | Method | Headroom | Textbook loop | Octave |\n|---|---|---|---|---|");
        for (Problem problem : Problem.values()) {
            var reference = new Reference(problem.modelName);
            var ours = new Timing(seconds(results, "headroom", problem), problem.solve(reference.model()));
            var textbook = new Timing(seconds(results, "textbook", problem), problem.solve(new Textbook(reference)));
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | `%s` | %.2g s | %s | %s |%n",
                    problem.modelName,
                    problem.method,
                    ours.seconds(),
                    textbook.beside(ours),
                    problem == Problem.LINEARIZER ? "has none" : octave(problem, limit, ours));
        }
    }

    private record Timing(double seconds, double sumOfThroughputs) {
        String beside(Timing ours) {
            return Math.abs(sumOfThroughputs / ours.sumOfThroughputs - 1) <= AGREEMENT
                    ? String.format(Locale.ROOT, "%.2g s, %.1f×", seconds, seconds / ours.seconds)
                    : "disagrees: " + sumOfThroughputs + " against " + ours.sumOfThroughputs;
        }
    }

    private static double seconds(Collection<RunResult> results, String benchmark, Problem problem) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + benchmark)
                        && result.getParams().getParam("problem").equals(problem.name()))
                .mapToDouble(result -> result.getPrimaryResult().getScore())
                .findFirst()
                .orElseThrow();
    }

    private static String octave(Problem problem, int limit, Timing ours) throws IOException, InterruptedException {
        String file = Reference.file(problem.modelName).toString();
        Process octave;
        try {
            octave = new ProcessBuilder("octave-cli", "--quiet", "bench/reference.m", file, problem.method)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            return "not installed";
        }
        if (!octave.waitFor(limit, TimeUnit.SECONDS)) {
            octave.destroyForcibly().waitFor();
            return "over " + limit + " s";
        }
        if (octave.exitValue() != 0) {
            return "failed; is octave-queueing installed?";
        }
        String[] printed = new String(octave.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);
        return new Timing(Double.parseDouble(printed[0]), Double.parseDouble(printed[1])).beside(ours);
    }
}
