package headroom.solve.mva;

import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The methods for separable models, and the choice among them.
 *
 * <p>The model must be plain: no mix, steal, background load, periods, domains or submodels, and at each center less
 * open load than its last speed. Centers may have any service, and populations may be fractional.
 */
public final class Separable {
    private static final ClosedMethod EXACT = new ExactMva();

    /** From the most accurate to the least. */
    private static final List<ClosedMethod> RANKED =
            List.of(EXACT, new FiniteSource(true), new FiniteSource(false), new Linearizer(), new Schweitzer());

    /** With the one that Linearizer beats at a like cost, and that {@code auto} therefore never takes. */
    private static final List<ClosedMethod> ALL =
            Stream.concat(RANKED.stream(), Stream.of(new DepthImprovement())).toList();

    /** What {@link SolveOptions#method} may be. */
    public static final List<String> METHODS = Stream.concat(
                    Stream.of("auto"), ALL.stream().map(ClosedMethod::name))
            .toList();

    /** Nobody expects an approximation for one class, so its exact solution may take this many times the allowance. */
    private static final double ONE_CLASS_PATIENCE = 10;

    private Separable() {}

    /**
     * The solver that the options name. {@code auto} takes the most accurate method that fits their seconds, or else the
     * cheapest. A named method that needs too much memory or over two minutes is refused before it starts.
     */
    public static Solver solver(SolveOptions options) {
        return model -> plan(model, options).solve();
    }

    /** The estimated time of {@link #solver} on this model; infinite if it would not fit in memory. */
    public static double seconds(Model model, SolveOptions options) {
        return plan(model, options).seconds();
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

    private static SeparableSolver plan(Model model, SolveOptions options) {
        var parts = new Decomposition(model);
        String name = options.method().toLowerCase(Locale.ROOT);
        ClosedMethod method = name.equals("auto") ? automatic(parts.network, options.seconds()) : named(name);
        return new SeparableSolver(model, parts, method, options.distributions());
    }

    private static ClosedMethod named(String name) {
        return ALL.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ModelException("no method is called " + Names.quoted(name) + ". The methods are "
                        + String.join(", ", METHODS) + "." + Names.suggestion(name, METHODS)));
    }

    private static ClosedMethod automatic(Network network, double seconds) {
        if (network.chains().size() <= 1 && EXACT.cost(network).fits(ONE_CLASS_PATIENCE * seconds)) {
            return EXACT;
        }
        return RANKED.stream()
                .filter(method -> method.cost(network).fits(seconds))
                .findFirst()
                .orElseGet(() -> Collections.min(
                        RANKED,
                        Comparator.comparingDouble(
                                method -> method.cost(network).secondsIfItFits())));
    }
}
