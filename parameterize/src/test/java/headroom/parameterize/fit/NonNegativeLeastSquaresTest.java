package headroom.parameterize.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

class NonNegativeLeastSquaresTest {
    /** The Karush-Kuhn-Tucker conditions hold at the optimum of a convex problem, and nowhere else. */
    @Property(tries = 200, seed = "1")
    void noCoefficientCanMoveToABetterFit(@ForAll long seed) {
        var random = new Random(seed);
        int terms = 1 + random.nextInt(7);
        int rows = 1 + random.nextInt(20);
        RealMatrix design = new Array2DRowRealMatrix(rows, terms);
        for (int row = 0; row < rows; row++) {
            design.setRow(row, random.doubles(terms).toArray());
        }
        RealVector observed = new ArrayRealVector(random.doubles(rows, -0.3, 1).toArray());

        RealVector fitted =
                NonNegativeLeastSquares.solve(design.transpose().multiply(design), design.preMultiply(observed));

        RealVector descent = design.preMultiply(observed.subtract(design.operate(fitted)));
        for (int term = 0; term < terms; term++) {
            assertThat(fitted.getEntry(term)).isNotNegative();
            assertThat(descent.getEntry(term)).isLessThan(1e-7);
            assertThat(descent.getEntry(term) * fitted.getEntry(term)).isCloseTo(0, within(1e-7));
        }
    }
}
