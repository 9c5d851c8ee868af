package headroom.parameterize.fit;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * A quantity to estimate, with what is believed of it beforehand. The belief is weak, and decides only what the rows
 * leave open.
 *
 * @param spread the belief's standard deviation; zero holds the quantity at its expected value
 */
public record Unknown(double expected, double spread, double least) {
    public static Unknown fixed(double value) {
        return new Unknown(value, 0, value);
    }

    public static RealVector expected(List<Unknown> unknowns) {
        return new ArrayRealVector(
                unknowns.stream().mapToDouble(Unknown::expected).toArray());
    }

    boolean free() {
        return spread > 0;
    }
}
