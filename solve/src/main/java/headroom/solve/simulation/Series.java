package headroom.solve.simulation;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A ratio of two growing totals, such as completions over time, observed in slices of equal length. Its confidence
 * interval is by batch means, with several slices to a batch, so batches are far less dependent than the slices that
 * are tested (the idea of Law and Carson's procedure).
 */
final class Series {
    static final int BATCHES = 16;
    static final int MOST_SLICES = 8 * BATCHES;

    /** Three standard errors above zero for a hundred independent slices. */
    private static final double MOST_CORRELATION = 0.3;

    /** A series that varies by less than this fraction is constant, apart from rounding. */
    private static final double ROUNDING = 1e-7;

    private static final double STUDENT_95 = new TDistribution(BATCHES - 1).inverseCumulativeProbability(0.975);

    private final DoubleSupplier numerator;
    private final DoubleSupplier denominator;

    /** The totals at the end of each slice, after a zero for the start. */
    private final double[] numerators = new double[MOST_SLICES + 1];

    private final double[] denominators = new double[MOST_SLICES + 1];
    private int slices;

    Series(DoubleSupplier numerator, DoubleSupplier denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    void endSlice() {
        slices++;
        numerators[slices] = numerator.getAsDouble();
        denominators[slices] = denominator.getAsDouble();
    }

    /** Makes half as many slices of twice the length. */
    void joinPairs() {
        slices /= 2;
        for (int i = 1; i <= slices; i++) {
            numerators[i] = numerators[2 * i];
            denominators[i] = denominators[2 * i];
        }
    }

    void restart() {
        slices = 0;
    }

    /**
     * Of the 95% interval; infinite if too little was seen to tell. A run that stops when its interval is narrow tends to
     * stop when its few batches agree by luck, so the steadier estimate from the many slices is a floor.
     */
    double halfWidth() {
        int size = slices / BATCHES;
        int used = size * BATCHES;
        if (denominators[used] == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return STUDENT_95 * Math.max(standardError(used, size), standardError(used, 1));
    }

    /** From the first slices, in batches of the given size, by the delta method for a ratio. */
    private double standardError(int used, int size) {
        double ratio = numerators[used] / denominators[used];
        double squares = 0;
        for (int end = size; end <= used; end += size) {
            double residual =
                    numerators[end] - numerators[end - size] - ratio * (denominators[end] - denominators[end - size]);
            squares += residual * residual;
        }
        return Math.sqrt(squares * used / (used - size)) / denominators[used];
    }

    /** The half-width as a fraction of the mean. */
    double precision() {
        double halfWidth = halfWidth();
        return halfWidth == 0 || Double.isInfinite(halfWidth)
                ? halfWidth
                : halfWidth * denominators[slices] / numerators[slices];
    }

    boolean isNearlyIndependent() {
        return isNearlyIndependentFrom(0);
    }

    /**
     * Whether the start is forgotten. White's MSER rule cuts off the slices, half at most, whose removal leaves the
     * smallest standard error; a trend that goes on beyond them shows as correlation in the rest.
     */
    boolean hasSettled() {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cut = 0; cut <= slices / 2; cut++) {
            double error = products(cut, 0) / ((double) (slices - cut) * (slices - cut));
            if (error < least) {
                least = error;
                best = cut;
            }
        }
        return isNearlyIndependentFrom(best);
    }

    private boolean isNearlyIndependentFrom(int first) {
        double squares = products(first, 0);
        return Math.sqrt(squares / (slices - first)) <= ROUNDING * mean(first)
                || products(first, 1) <= MOST_CORRELATION * squares;
    }

    /** The sum of the products of the numerator's deviations from its mean, so many slices apart. */
    private double products(int first, int lag) {
        double mean = mean(first);
        double sum = 0;
        for (int i = first; i + lag < slices; i++) {
            sum += (numerators[i + 1] - numerators[i] - mean) * (numerators[i + lag + 1] - numerators[i + lag] - mean);
        }
        return sum;
    }

    private double mean(int first) {
        return (numerators[slices] - numerators[first]) / (slices - first);
    }
}
