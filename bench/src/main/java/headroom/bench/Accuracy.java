package headroom.bench;

import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.mva.Separable;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Prints each approximation's error against the exact solution. Arguments: models of each family, and the first seed. */
public final class Accuracy {
    private static final List<String> METHODS =
            List.of("finite-source-linearizer", "finite-source", "linearizer", "schweitzer");

    private Accuracy() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 300;
        long firstSeed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1_000_000;
        var errors = new Errors(solver("exact"));
        METHODS.forEach(method -> errors.method(method, solver(method)));
        for (Family family : Family.values()) {
            errors.measure(
                    family.name().toLowerCase(Locale.ROOT),
                    LongStream.range(firstSeed, firstSeed + count).mapToObj(family::model));
        }
        errors.printAll();
    }

    private static Solver solver(String method) {
        return Separable.solver(SolveOptions.defaults().withMethod(method));
    }
}
