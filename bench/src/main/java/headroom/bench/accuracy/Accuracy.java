package headroom.bench.accuracy;

import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.mva.Separable;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Prints each approximation's error against the exact solution. Arguments: models of each family, the first seed, and {@code thesis} to add the slower methods of de Veth (1988). */
public final class Accuracy {
    private static final List<String> METHODS =
            List.of("finite-source-linearizer", "finite-source", "linearizer", "schweitzer");

    private Accuracy() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 300;
        long firstSeed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1_000_000;
        var errors = new Errors(solver("exact"));
        METHODS.forEach(method -> errors.method(method, solver(method)));
        boolean thesis = arguments.length > 2 && arguments[2].equals("thesis");
        if (thesis) {
            List.of("schweitzer-fodi", "row-by-row").forEach(method -> errors.method(method, Solvers.named(method)));
        }
        for (Family family : Family.values()) {
            errors.measure(
                    family.name().toLowerCase(Locale.ROOT),
                    LongStream.range(firstSeed, firstSeed + count).mapToObj(family::model));
        }
        errors.printAll();
        if (thesis) {
            measureLimits(count, firstSeed);
        }
    }

    private static void measureLimits(int count, long firstSeed) {
        System.out.println();
        var limited = new Errors(Solvers.named("balance"));
        List.of("aggregate", "book", "row-by-row").forEach(method -> limited.method(method, Solvers.named(method)));
        limited.measure(
                "small, with MPL limits",
                LongStream.iterate(firstSeed, seed -> seed + 1)
                        .mapToObj(Family.SMALL::model)
                        .filter(model -> model.classes().size() <= 3)
                        .limit(count)
                        .map(Accuracy::withLimits));
    }

    /** Each class has places for half of its customers. */
    private static Model withLimits(Model model) {
        return model.withDomains(model.classes().stream()
                .map(each -> new Domain(each.name(), List.of(each.name()), (int)
                        Math.ceil(each.intensity().amount() / 2)))
                .toList());
    }

    private static Solver solver(String method) {
        return Separable.solver(SolveOptions.defaults().withMethod(method));
    }
}
