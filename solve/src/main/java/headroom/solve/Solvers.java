package headroom.solve;

import headroom.solve.balance.GlobalBalance;
import headroom.solve.hierarchy.RowByRow;
import headroom.solve.memory.Sharing;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.ResourceManager;
import headroom.solve.mva.Separable;
import headroom.solve.priority.PriorityMva;
import headroom.solve.reduction.Reduction;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The solvers by name, each a nest of reductions around a method or around the choice of one. */
public final class Solvers {
    private Solvers() {}

    /** The most accurate method that is estimated to take about a second or less. */
    public static Solver automatic() {
        return of(SolveOptions.defaults());
    }

    /** The solver for one of the {@link #methods}, with the default options. */
    public static Solver named(String name) {
        return of(SolveOptions.defaults().withMethod(name));
    }

    /** What {@link SolveOptions#method} may be. */
    public static List<String> methods() {
        var methods = new ArrayList<>(Separable.METHODS);
        methods.add(GlobalBalance.NAME);
        methods.addAll(Simulating.METHODS);
        Stream.of(Sharing.values()).map(Sharing::methodName).forEach(methods::add);
        methods.addAll(List.of(RowByRow.NAME, PriorityMva.NAME));
        return List.copyOf(methods);
    }

    /** The solver that the options describe. */
    public static Solver of(SolveOptions given) {
        SolveOptions options = given.withMethod(given.method().toLowerCase(Locale.ROOT));
        requireKnown(given.method(), "", options);
        Solver own = options.solvers().get(options.method());
        if (own != null) {
            return model -> own.solve(model).withPercentilesOf(model, options.withMethod("auto"));
        }
        Solver nest = Simulating.METHODS.contains(options.method()) ? new Simulating(options) : new Analytic(options);
        return model -> {
            Solver whole = model.span(ResourceManager.class)
                    .<Solver>map(manager -> new Managing(manager, options))
                    .orElse(nest);
            return Reduction.headed(whole.solve(model)).withPercentilesOf(model, options);
        };
    }

    /** What the cheapest method makes of a model, with its submodels in place. */
    static Solution estimate(Model model) {
        return of(SolveOptions.defaults().withSeconds(0)).solve(model.withoutMethods());
    }

    static void requireKnown(String method, String where, SolveOptions options) {
        var known = new ArrayList<>(methods());
        options.solvers().keySet().stream().sorted().forEach(known::add);
        if (!known.contains(method.toLowerCase(Locale.ROOT))) {
            throw new ModelException(where + "no method is called " + Names.quoted(method) + ". The methods are "
                    + String.join(", ", known) + "." + Names.suggestion(method, known));
        }
    }

    /** Whether the method takes a model as it stands, and solves no submodel apart. */
    static boolean takesWhole(SolveOptions options) {
        return Simulating.METHODS.contains(options.method())
                || options.solvers().containsKey(options.method());
    }
}
