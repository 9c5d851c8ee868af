package headroom.parameterize.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Weighted rows summed into A'WA and A'Wy, from which the fit under any beliefs about the unknowns is quick. */
public final class NormalEquations {
    private final double[][] gram;
    private final double[] moments;

    NormalEquations(int size) {
        gram = new double[size][size];
        moments = new double[size];
    }

    void add(Row row, double weight) {
        for (int i = 0; i < row.columns.length; i++) {
            double weighted = weight * row.coefficients[i];
            moments[row.columns[i]] += weighted * row.target;
            for (int j = 0; j < row.columns.length; j++) {
                gram[row.columns[i]][row.columns[j]] += weighted * row.coefficients[j];
            }
        }
    }

    /** The values that fit the rows and the beliefs best, none below its least. */
    public RealVector solve(List<Unknown> unknowns) {
        return new Scaled(unknowns).solve();
    }

    /** The rows' chi-square at the best values, up to a constant: differences of it are likelihood ratio tests. */
    public double misfit(List<Unknown> unknowns) {
        RealVector values = solve(unknowns);
        double misfit = new Array2DRowRealMatrix(gram, false).operate(values).dotProduct(values)
                - 2 * values.dotProduct(new ArrayRealVector(moments, false));
        for (int i = 0; i < moments.length; i++) {
            Unknown unknown = unknowns.get(i);
            misfit += unknown.free() ? Math.pow((values.getEntry(i) - unknown.expected()) / unknown.spread(), 2) : 0;
        }
        return misfit;
    }

    /** The covariance of the estimates, bounds aside. */
    public RealMatrix covariance(List<Unknown> unknowns) {
        return new Scaled(unknowns).covariance();
    }

    /**
     * Other values that the evidence would allow as well. Each is the bounded fit to rows with fresh noise, so that it
     * keeps to the bounds and still explains the measurements (randomize-then-optimize: Bardsley et al. 2014).
     */
    public Function<DoubleSupplier, RealVector> alternatives(List<Unknown> unknowns, RealVector best) {
        var scaled = new Scaled(unknowns);
        if (scaled.free.length == 0) {
            return normal -> best;
        }
        RealMatrix root = scaled.decomposition().getL();
        RealVector centre = scaled.matrix.operate(new ArrayRealVector(Arrays.stream(scaled.free)
                .mapToDouble(i -> (best.getEntry(i) - unknowns.get(i).least())
                        / unknowns.get(i).spread())
                .toArray()));
        return normal -> {
            var noise = new ArrayRealVector(
                    DoubleStream.generate(normal).limit(scaled.free.length).toArray());
            return scaled.values(NonNegativeLeastSquares.solve(scaled.matrix, centre.add(root.operate(noise))));
        };
    }

    /** The free unknowns, each measured from its least value in units of its spread. */
    private final class Scaled {
        private final List<Unknown> unknowns;
        private final int[] free;
        private final RealMatrix matrix;

        Scaled(List<Unknown> unknowns) {
            this.unknowns = unknowns;
            free = IntStream.range(0, moments.length)
                    .filter(i -> unknowns.get(i).free())
                    .toArray();
            matrix = new Array2DRowRealMatrix(Math.max(1, free.length), Math.max(1, free.length));
            for (int i = 0; i < free.length; i++) {
                for (int j = 0; j <= i; j++) {
                    double entry = gram[free[i]][free[j]] * spread(i) * spread(j);
                    matrix.setEntry(i, j, entry);
                    matrix.setEntry(j, i, entry);
                }
                // The factor keeps the matrix positive where rounding is as large as the belief's own weight.
                matrix.setEntry(i, i, matrix.getEntry(i, i) * (1 + 1e-13) + 1);
            }
        }

        RealVector solve() {
            var right = new ArrayRealVector(free.length);
            for (int i = 0; i < free.length; i++) {
                double moment = moments[free[i]];
                for (int j = 0; j < moments.length; j++) {
                    moment -= gram[free[i]][j] * unknowns.get(j).least();
                }
                Unknown unknown = unknowns.get(free[i]);
                right.setEntry(i, moment * spread(i) + (unknown.expected() - unknown.least()) / spread(i));
            }
            return values(free.length == 0 ? right : NonNegativeLeastSquares.solve(matrix, right));
        }

        RealVector values(RealVector solved) {
            var values = new ArrayRealVector(
                    unknowns.stream().mapToDouble(Unknown::least).toArray());
            for (int i = 0; i < free.length; i++) {
                values.addToEntry(free[i], solved.getEntry(i) * spread(i));
            }
            return values;
        }

        RealMatrix covariance() {
            RealMatrix covariance = new Array2DRowRealMatrix(moments.length, moments.length);
            if (free.length > 0) {
                RealMatrix inverse = decomposition().getSolver().getInverse();
                for (int i = 0; i < free.length; i++) {
                    for (int j = 0; j < free.length; j++) {
                        covariance.setEntry(free[i], free[j], inverse.getEntry(i, j) * spread(i) * spread(j));
                    }
                }
            }
            return covariance;
        }

        CholeskyDecomposition decomposition() {
            return new CholeskyDecomposition(matrix);
        }

        private double spread(int index) {
            return unknowns.get(free[index]).spread();
        }
    }
}
