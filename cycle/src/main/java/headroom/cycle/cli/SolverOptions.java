package headroom.cycle.cli;

import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.file.Node;
import java.util.Iterator;
import picocli.CommandLine.Option;

/** The options of every command that solves a model. */
final class SolverOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            completionCandidates = Methods.class,
            description =
                    "The solver: ${COMPLETION-CANDIDATES}. auto, the default, takes the most accurate method that answers in about a second.")
    String method = SolveOptions.defaults().method();

    @Option(names = "--explain", description = "Show the tree of methods, with their cost.")
    boolean explain;

    @Option(names = "--seed", paramLabel = "N", description = "A simulation's seed (default: ${DEFAULT-VALUE}).")
    long seed = SolveOptions.defaults().seed();

    @Option(
            names = "--precision",
            paramLabel = "FRACTION",
            description = "A simulation stops when its 95%% confidence"
                    + " intervals are within this of their means (default: ${DEFAULT-VALUE}).")
    String precision = String.valueOf(SolveOptions.defaults().precision());

    SolveOptions options() {
        return SolveOptions.defaults()
                .withMethod(method)
                .withSeed(seed)
                .withPrecision(Node.scalar("--precision", precision).fraction());
    }

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.methods().iterator();
        }
    }
}
