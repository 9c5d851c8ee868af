package headroom.solve.reduction;

import headroom.solve.Method;
import headroom.solve.Solution;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The reductions as they appear in the tree of a {@link Method}. */
public enum Reduction {
    MIX,
    STEAL,
    OUTSIDE_DELAYS,
    PERIODS,
    ABORTS,
    LOCKS,
    IO_PATHS,
    SWAPPING,
    PAGING,
    PRIORITY,
    PROCESSOR_SHARES,
    MULTIPROCESSOR,
    FCFS,
    PACING,
    WINDOW,
    SATURATION,
    BACKGROUND,
    SUBMODELS,
    UNREACHED_LIMITS,
    RARELY_REACHED_LIMITS,
    INTERPOLATION;

    /** Those that add no error of their own. */
    private static final Set<Reduction> EXACT =
            Set.of(MIX, STEAL, OUTSIDE_DELAYS, PERIODS, SATURATION, BACKGROUND, SUBMODELS, UNREACHED_LIMITS);

    /** The solution with this reduction above its method. */
    public Solution around(Solution solution, String detail) {
        Method inner = solution.method();
        return solution.withMethod(method(detail, inner.seconds(), List.of(inner)));
    }

    /** The least exact part must come first. */
    Method method(String detail, double seconds, List<Method> parts) {
        boolean exact = EXACT.contains(this) && parts.get(0).exact();
        return new Method(label(), exact, detail, seconds, parts);
    }

    /** Where reductions stand at the top of a solution's tree, puts the name of the method that matters above them. */
    public static Solution headed(Solution solution) {
        Method tree = solution.method();
        Method leading = leading(tree);
        // Exact MVA under a reduction that approximates must not lend the result its name.
        String name = leading.name().equals("exact") && !tree.exact() ? "mva" : leading.name();
        return leading.equals(tree)
                ? solution
                : solution.withMethod(new Method(name, tree.exact(), "", tree.seconds(), List.of(tree)));
    }

    /** The first method in the tree that is no reduction. */
    static Method leading(Method tree) {
        boolean reduces = Stream.of(values()).anyMatch(each -> each.label().equals(tree.name()));
        return reduces ? leading(tree.parts().get(0)) : tree;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
