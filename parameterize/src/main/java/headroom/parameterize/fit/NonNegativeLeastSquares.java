package headroom.parameterize.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Least squares with no negative coefficient, by the active set method of Lawson and Hanson, on normal equations. */
final class NonNegativeLeastSquares {
    /** Keeps columns that repeat each other solvable, and is far below any measurement's noise. */
    private static final double RIDGE = 1e-12;

    private static final double TOLERANCE = 1e-11;

    private NonNegativeLeastSquares() {}

    /** Minimises |A x - y| over x of zero or more, given A'A and A'y. */
    static RealVector solve(RealMatrix gram, RealVector moments) {
        int size = moments.getDimension();
        RealVector scale = new ArrayRealVector(IntStream.range(0, size)
                .mapToDouble(i -> gram.getEntry(i, i) > 0 ? 1 / Math.sqrt(gram.getEntry(i, i)) : 0)
                .toArray());
        RealMatrix scaled = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            scaled.setRowVector(i, gram.getRowVector(i).ebeMultiply(scale).mapMultiply(scale.getEntry(i)));
            scaled.addToEntry(i, i, RIDGE);
        }
        return activeSet(scaled, moments.ebeMultiply(scale)).ebeMultiply(scale);
    }

    private static RealVector activeSet(RealMatrix gram, RealVector moments) {
        int size = moments.getDimension();
        double tolerance = TOLERANCE * moments.getLInfNorm();
        var free = new TreeSet<Integer>();
        RealVector current = new ArrayRealVector(size);
        for (int round = 0; round < 4 * size; round++) {
            RealVector descent = moments.subtract(gram.operate(current));
            Optional<Integer> entering = IntStream.range(0, size)
                    .filter(i -> !free.contains(i) && descent.getEntry(i) > tolerance)
                    .boxed()
                    .max(Comparator.comparingDouble(descent::getEntry));
            if (entering.isEmpty()) {
                break;
            }
            free.add(entering.get());
            current = feasibleOptimum(gram, moments, current, free);
        }
        return current;
    }

    /** Walks toward the unconstrained optimum of the free coefficients, and binds each one that reaches zero. */
    private static RealVector feasibleOptimum(
            RealMatrix gram, RealVector moments, RealVector start, Set<Integer> free) {
        RealVector current = start;
        while (!free.isEmpty()) {
            RealVector target = unconstrained(gram, moments, free);
            double step = 1;
            int blocking = -1;
            for (int i : free) {
                double reach = current.getEntry(i) / (current.getEntry(i) - target.getEntry(i));
                if (target.getEntry(i) < 0 && reach < step) {
                    step = reach;
                    blocking = i;
                }
            }
            if (blocking < 0) {
                return target.map(value -> Math.max(0, value));
            }
            current = current.combine(1 - step, step, target).map(value -> Math.max(0, value));
            current.setEntry(blocking, 0);
            free.remove(blocking);
        }
        return current;
    }

    private static RealVector unconstrained(RealMatrix gram, RealVector moments, Set<Integer> free) {
        int[] columns = free.stream().mapToInt(Integer::intValue).toArray();
        RealVector part = new QRDecomposition(gram.getSubMatrix(columns, columns))
                .getSolver()
                .solve(new ArrayRealVector(
                        Arrays.stream(columns).mapToDouble(moments::getEntry).toArray()));
        RealVector whole = new ArrayRealVector(moments.getDimension());
        for (int i = 0; i < columns.length; i++) {
            whole.setEntry(columns[i], part.getEntry(i));
        }
        return whole;
    }
}
