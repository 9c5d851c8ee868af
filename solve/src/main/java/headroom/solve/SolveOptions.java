package headroom.solve;

import headroom.solve.model.ModelException;

/**
 * How to solve a model.
 *
 * @param method {@code auto}, or the name of a method
 * @param seconds the estimated time that {@code auto} may spend
 * @param distributions whether to work out the centers' queue length distributions
 * @param seed the start of a simulation's random numbers
 * @param precision the half-width of the confidence intervals, as a fraction of their means, at which a simulation stops
 */
public record SolveOptions(String method, double seconds, boolean distributions, long seed, double precision) {
    public SolveOptions {
        if (!(precision > 0 && precision < 1)) {
            throw new ModelException("a precision must lie between 0 and 1, such as 0.01, but is " + precision + ".");
        }
    }

    public static SolveOptions defaults() {
        return new SolveOptions("auto", 1, false, 1, 0.01);
    }

    public SolveOptions withMethod(String changed) {
        return new SolveOptions(changed, seconds, distributions, seed, precision);
    }

    public SolveOptions withSeconds(double changed) {
        return new SolveOptions(method, changed, distributions, seed, precision);
    }

    public SolveOptions withDistributions(boolean changed) {
        return new SolveOptions(method, seconds, changed, seed, precision);
    }

    public SolveOptions withSeed(long changed) {
        return new SolveOptions(method, seconds, distributions, changed, precision);
    }

    public SolveOptions withPrecision(double changed) {
        return new SolveOptions(method, seconds, distributions, seed, changed);
    }
}
