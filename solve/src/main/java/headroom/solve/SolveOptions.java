package headroom.solve;

import headroom.solve.model.ModelException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * How to solve a model.
 *
 * @param method {@code auto}, or the name of a method
 * @param seconds the estimated time that {@code auto} may spend
 * @param distributions whether to work out the centers' queue length distributions
 * @param seed the start of a simulation's random numbers
 * @param precision the half-width of the confidence intervals, as a fraction of their means, at which a simulation stops
 * @param solvers the caller's own, by the names under which {@code method} and a submodel can ask for them
 */
public record SolveOptions(
        String method,
        double seconds,
        boolean distributions,
        long seed,
        double precision,
        Map<String, Solver> solvers) {
    public SolveOptions {
        solvers = Map.copyOf(solvers);
        if (!(precision > 0 && precision < 1)) {
            throw new ModelException("a precision must lie between 0 and 1, such as 0.01, but is " + precision + ".");
        }
    }

    public SolveOptions(String method, double seconds, boolean distributions, long seed, double precision) {
        this(method, seconds, distributions, seed, precision, Map.of());
    }

    public static SolveOptions defaults() {
        return new SolveOptions("auto", 1, false, 1, 0.01);
    }

    public SolveOptions withMethod(String changed) {
        return new SolveOptions(changed, seconds, distributions, seed, precision, solvers);
    }

    /** With a solver of the caller's own as one more method. Its name, in any case, must not be that of a built-in one. */
    public SolveOptions withSolver(String name, Solver solver) {
        String key = name.toLowerCase(Locale.ROOT);
        if (key.isBlank() || Solvers.methods().contains(key)) {
            throw new ModelException("a solver needs a name that no method has, but is called \"" + name + "\".");
        }
        var more = new HashMap<>(solvers);
        more.put(key, solver);
        return new SolveOptions(method, seconds, distributions, seed, precision, more);
    }

    public SolveOptions withSeconds(double changed) {
        return new SolveOptions(method, changed, distributions, seed, precision, solvers);
    }

    public SolveOptions withDistributions(boolean changed) {
        return new SolveOptions(method, seconds, changed, seed, precision, solvers);
    }

    public SolveOptions withSeed(long changed) {
        return new SolveOptions(method, seconds, distributions, changed, precision, solvers);
    }

    public SolveOptions withPrecision(double changed) {
        return new SolveOptions(method, seconds, distributions, seed, changed, solvers);
    }
}
