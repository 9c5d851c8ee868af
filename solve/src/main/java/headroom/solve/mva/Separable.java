package headroom.solve.mva;

import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The methods for separable models, and the choice among them.
 *
 * <p>The model must be plain: no mix, steal, background load, periods, domains or submodels, and at each center less
 * open load than its last speed. Centers may have any service, and populations may be fractional.
 */
public final class Separable {
    /** What {@link SolveOptions#method} may be. */
    public static final List<String> METHODS = List.of("auto", "exact", "schweitzer");

    private static final ClosedMethod EXACT = new ExactMva();
    private static final ClosedMethod SCHWEITZER = new Schweitzer();

    private Separable() {}

    /**
     * The solver that the options name. {@code auto} takes the most accurate method that fits their seconds, or else the
     * cheapest. A named method that needs too much memory or over two minutes is refused before it starts.
     */
    public static Solver solver(SolveOptions options) {
        return model -> {
            var parts = new Decomposition(model);
            ClosedMethod method = choose(parts.network, options);
            method.cost(parts.network).require(method.name());
            return new SeparableSolver(method).solve(parts);
        };
    }

    /** The estimated time of {@link #solver} on this model; infinite if it would not fit in memory. */
    public static double seconds(Model model, SolveOptions options) {
        var parts = new Decomposition(model);
        return choose(parts.network, options).cost(parts.network).secondsIfItFits() + parts.resultSeconds();
    }

    /**
     * Solves the model exactly, in one pass, at every vector of whole populations up to its own, rounded up, that has at
     * most {@code mostCustomers} in all. The empty vector comes first, and each other after all with one customer fewer.
     */
    public static void lattice(Model model, int mostCustomers, Consumer<Level> visitor) {
        var parts = new Decomposition(model);
        ExactPass.cost(parts.network, mostCustomers).require(EXACT.name());
        var pass = new ExactPass(parts.network, mostCustomers);
        var level = new Level(parts, pass);
        do {
            visitor.accept(level);
        } while (pass.advance());
    }

    /** The estimated time of {@link #lattice}, without the visitor's; infinite if it would not fit in memory. */
    public static double latticeSeconds(Model model, int mostCustomers) {
        return ExactPass.cost(new Decomposition(model).network, mostCustomers).secondsIfItFits();
    }

    private static ClosedMethod choose(Network network, SolveOptions options) {
        return switch (options.method().toLowerCase(Locale.ROOT)) {
            case "auto" -> automatic(network, options.seconds());
            case "exact" -> EXACT;
            case "schweitzer" -> SCHWEITZER;
            default ->
                throw new ModelException("no method is called " + Names.quoted(options.method()) + ". The methods are "
                        + String.join(", ", METHODS) + "." + Names.suggestion(options.method(), METHODS));
        };
    }

    private static ClosedMethod automatic(Network network, double seconds) {
        return EXACT.cost(network).fits(seconds) ? EXACT : SCHWEITZER;
    }
}
