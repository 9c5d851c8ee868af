package headroom.solve.reduction;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.memory.Acceleration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The loop of a reduction whose simpler model depends on that model's own results. It accelerates while the rounds
 * improve, takes shorter steps when they do not, and warns if they never settle.
 *
 * <p>Estimates should be on a scale of one: chances, utilizations or logarithms.
 *
 * @param least no estimate is taken below this
 * @param most nor above this
 */
public record Iteration(Reduction reduction, double least, double most) {
    private static final double SETTLED = 1e-7;

    /** A method that changes from one round to the next leaves a step of about this size, which no round removes. */
    private static final double CLOSE_ENOUGH = 1e-3;

    /** Simulated rounds differ by chance, and each is dear. */
    private static final double SETTLED_IF_SIMULATED = 0.01;

    /** Nested loops multiply their rounds, and the approximations for such a model err by far more than this. */
    private static final double SETTLED_IF_LARGE = 1e-4;

    private static final int LARGE_CLASSES = 6;
    private static final int LARGE_DEMANDS = 200;
    private static final int MOST_ROUNDS = 200;
    private static final double MOST_SECONDS = 30;
    private static final int PATIENCE = 3;
    private static final double SHORTEST_STEP = 1.0 / 64;

    /** The solution for some estimates, and the estimates that follow from it. */
    public static final class Round {
        private final Solution solution;
        private final double[] revised;

        public Round(Solution solution, double... revised) {
            this.solution = solution;
            this.revised = revised.clone();
        }
    }

    /** For estimates from zero to one. */
    public static Iteration ofFractions(Reduction reduction) {
        return new Iteration(reduction, 0, 1);
    }

    /**
     * The solution of the round that changed its estimates least, under the reduction's line in the tree of methods.
     *
     * @param detail what the reduction did, in a few words; the count of rounds is added
     */
    public Solution settle(String detail, double[] start, Function<double[], Round> round) {
        double[] estimates = bounded(start);
        Round latest = round.apply(estimates.clone());
        Round best = latest;
        double smallest = change(estimates, bounded(latest.revised));
        double seconds = latest.solution.method().seconds();
        var acceleration = new Acceleration();
        double step = 1;
        int rounds = 1;
        int fruitless = 0;
        while (smallest > tolerance(best, SETTLED) && rounds < MOST_ROUNDS && seconds < MOST_SECONDS) {
            if (fruitless == PATIENCE) {
                if (step <= SHORTEST_STEP && smallest <= CLOSE_ENOUGH) {
                    break;
                }
                step = Math.max(step / 2, SHORTEST_STEP);
                acceleration = new Acceleration();
                fruitless = 0;
            }
            estimates = bounded(acceleration.next(estimates, toward(estimates, bounded(latest.revised), step)));
            latest = round.apply(estimates.clone());
            rounds++;
            seconds += latest.solution.method().seconds();
            double change = change(estimates, bounded(latest.revised));
            fruitless = change < smallest ? 0 : fruitless + 1;
            if (change < smallest) {
                smallest = change;
                best = latest;
            }
        }
        return reported(best.solution, detail, rounds, seconds, smallest <= tolerance(best, CLOSE_ENOUGH));
    }

    private static double tolerance(Round round, double ifAnalytic) {
        Solution solution = round.solution;
        if (!solution.confidence().isEmpty()) {
            return SETTLED_IF_SIMULATED;
        }
        boolean large = isLarge(
                solution.classes().size(),
                solution.centers().size(),
                solution.domains().size());
        return large ? Math.max(ifAnalytic, SETTLED_IF_LARGE) : ifAnalytic;
    }

    /** Whether a model of this size has too many states for the better methods for domains, and dear rounds. */
    public static boolean isLarge(int classes, int centers, int domains) {
        return domains > 0 && classes >= LARGE_CLASSES && (long) classes * centers >= LARGE_DEMANDS;
    }

    private Solution reported(Solution solution, String detail, int rounds, double seconds, boolean settled) {
        String count = rounds + (rounds == 1 ? " round" : " rounds");
        Solution headed = solution.withMethod(new Method(
                reduction.label(),
                false,
                detail + (settled ? ", settled in " : ", not settled after ") + count,
                seconds,
                List.of(solution.method())));
        return settled
                ? headed
                : warned(
                        headed,
                        new Warning(
                                "not-converged",
                                "The estimates for " + reduction.label() + " had not settled after " + count
                                        + ", so the results are rough. The method simulation needs no such estimates."));
    }

    /** The solution with one more warning. */
    public static Solution warned(Solution solution, Warning warning) {
        var warnings = new ArrayList<>(solution.warnings());
        warnings.add(warning);
        return new Solution(
                solution.method(),
                solution.classes(),
                solution.centers(),
                solution.saturation(),
                warnings,
                solution.domains(),
                solution.confidence());
    }

    private double[] bounded(double[] estimates) {
        double[] within = new double[estimates.length];
        for (int i = 0; i < within.length; i++) {
            if (Double.isNaN(estimates[i])) {
                throw new IllegalStateException("Estimate " + i + " of " + reduction.label() + " is not a number");
            }
            within[i] = Math.max(least, Math.min(most, estimates[i]));
        }
        return within;
    }

    private static double[] toward(double[] from, double[] to, double step) {
        double[] between = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            between[i] = from[i] + step * (to[i] - from[i]);
        }
        return between;
    }

    private static double change(double[] from, double[] to) {
        double largest = 0;
        for (int i = 0; i < from.length; i++) {
            largest = Math.max(largest, Math.abs(to[i] - from[i]));
        }
        return largest;
    }
}
