package headroom.parameterize.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;

/** One linear equation in the unknowns. */
public final class Row {
    private final Family family;
    private final int block;
    private final double unit;
    final int[] columns;
    final double[] coefficients;
    final double target;

    /**
     * A row, which is divided by its unit so that its noise is its family's.
     *
     * @param block the piece of evidence that it comes from
     */
    public Row(Family family, int block, RealVector coefficients, double target, double unit) {
        this.family = family;
        this.block = block;
        this.unit = unit;
        this.columns = IntStream.range(0, coefficients.getDimension())
                .filter(i -> coefficients.getEntry(i) != 0)
                .toArray();
        this.coefficients = new double[columns.length];
        Arrays.setAll(this.coefficients, i -> coefficients.getEntry(columns[i]) / unit);
        this.target = target / unit;
    }

    public Family family() {
        return family;
    }

    public int block() {
        return block;
    }

    public double unit() {
        return unit;
    }

    /** The measured side less the fitted one, in units. */
    public double residual(RealVector values) {
        double residual = target;
        for (int i = 0; i < columns.length; i++) {
            residual -= coefficients[i] * values.getEntry(columns[i]);
        }
        return residual;
    }

    /** x' M x, for this row's coefficients x. */
    double quadratic(double[][] matrix) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                sum += coefficients[i] * matrix[columns[i]][columns[j]] * coefficients[j];
            }
        }
        return sum;
    }
}
