package headroom.bench.speed;

import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.model.Model;

/** A reference model and a method to time on it. */
public enum Problem {
    EXACT_4X50("exact-4x50", "exact"),
    EXACT_3X20("exact-3x20", "exact"),
    SCHWEITZER("approximate-40x200", "schweitzer"),
    LINEARIZER("approximate-40x200", "linearizer");

    final String modelName;
    final String method;

    Problem(String modelName, String method) {
        this.modelName = modelName;
        this.method = method;
    }

    /** The sum of the throughputs, through the same entry point as any other caller's. */
    double solve(Model model) {
        return Solvers.named(method).solve(model).classes().values().stream()
                .mapToDouble(Solution.ClassResult::throughput)
                .sum();
    }

    double solve(Textbook textbook) {
        return switch (this) {
            case EXACT_4X50, EXACT_3X20 -> textbook.exact();
            case SCHWEITZER -> textbook.schweitzer();
            case LINEARIZER -> textbook.linearizer();
        };
    }
}
