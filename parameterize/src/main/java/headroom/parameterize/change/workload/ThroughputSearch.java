package headroom.parameterize.change.workload;

import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.solve.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Finds the values, such as populations, at which classes have given throughputs: Newton's method on the logarithms, in
 * which throughput is nearly a straight line at first and then levels off.
 *
 * @param values the last that were tried
 * @param throughputs those that they give
 */
record ThroughputSearch(List<Double> values, List<Double> throughputs, boolean met) {
    private static final double SETTLED = 1e-5;

    /** Where the solver changes its method between two populations, no value may come nearer than this. */
    private static final double NEAR_ENOUGH = 5e-3;

    private static final int MOST_ROUNDS = 30;
    private static final double PROBE = 0.01;
    private static final double LONGEST_STEP = Math.log(4);

    /** A target that this many times the first guess does not meet lies above the ceiling. */
    private static final double FARTHEST = Math.log(1000);

    /**
     * Each class's throughput must rise with its own value. Demands that drift follow the load of the round before, so
     * that they settle along with the values.
     *
     * @param precise false in a draw, whose own chance is larger than any error of the search
     */
    static ThroughputSearch of(
            List<String> classes,
            List<Double> targets,
            List<Double> guesses,
            boolean precise,
            Function<List<Double>, Draft> draft) {
        RealVector goal = logs(targets);
        Function<Solution, RealVector> miss = solution ->
                logs(classes.stream().map(solution::throughput).toList()).subtract(goal);
        BiFunction<RealVector, Solution, Solution> solved =
                (point, load) -> QuickSolver.solve(Drifting.atLoadOf(load, draft.apply(values(point))));
        RealVector first = logs(guesses);
        RealVector at = first;
        Solution load = QuickSolver.solve(draft.apply(guesses).model());
        Solution now = solved.apply(at, load);
        for (int round = 0; round < MOST_ROUNDS && at.getLInfDistance(first) < FARTHEST; round++) {
            RealVector off = miss.apply(now);
            if (off.getLInfNorm() <= (precise ? SETTLED : NEAR_ENOUGH)) {
                break;
            }
            Solution held = load;
            at = at.subtract(step(at, off, probe -> miss.apply(solved.apply(probe, held))));
            load = now;
            now = solved.apply(at, load);
        }
        RealVector off = miss.apply(now);
        boolean met = off.getLInfNorm() <= (at.getLInfDistance(first) < FARTHEST ? NEAR_ENOUGH : SETTLED);
        return new ThroughputSearch(values(at), values(off.add(goal)), met);
    }

    private static RealVector step(RealVector at, RealVector off, UnaryOperator<RealVector> miss) {
        int size = at.getDimension();
        RealMatrix slopes = MatrixUtils.createRealMatrix(size, size);
        for (int column = 0; column < size; column++) {
            RealVector probe = at.copy();
            probe.addToEntry(column, PROBE);
            slopes.setColumnVector(column, miss.apply(probe).subtract(off).mapDivide(PROBE));
            // On a ceiling the slope is zero, and the step must still have a direction.
            slopes.setEntry(column, column, Math.max(0, slopes.getEntry(column, column)) + 1e-4);
        }
        RealVector step = new SingularValueDecomposition(slopes).getSolver().solve(off);
        return step.mapDivide(Math.max(1, step.getLInfNorm() / LONGEST_STEP));
    }

    private static RealVector logs(List<Double> values) {
        return new ArrayRealVector(values.stream()
                .mapToDouble(value -> Math.log(Math.max(1e-100, value)))
                .toArray());
    }

    private static List<Double> values(RealVector logs) {
        return Arrays.stream(logs.toArray()).map(Math::exp).boxed().toList();
    }
}
