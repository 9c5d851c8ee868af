package headroom.cycle.cli;

import headroom.solve.Solver;
import headroom.solve.Solvers;
import picocli.CommandLine.Option;

/** The options of every command that solves a model. */
final class SolverOptions {
    @Option(names = "--method", paramLabel = "METHOD", description = "auto (the default), exact or schweitzer.")
    String method = "auto";

    Solver solver() {
        return Solvers.named(method);
    }
}
