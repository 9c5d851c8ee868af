package headroom.parameterize.fit;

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

    boolean free() {
        return spread > 0;
    }
}
