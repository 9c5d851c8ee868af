package headroom.parameterize.fit;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The noise in a series of residuals.
 *
 * @param level their standard deviation, outliers aside
 * @param correlation that of each with the next
 * @param freedom the number of residuals, less what the fit took of them
 */
public record Noise(double level, double correlation, double freedom) {
    /** No monitor is more exact than this share of the usual noise, however clean its rows look. */
    private static final double FLOOR = 0.01;

    private static final double MOST_CORRELATION = 0.8;
    private static final double MEDIAN_DEVIATION = 0.6745;
    private static final double OUTLIER = 3;
    private static final int FEWEST_FOR_OUTLIERS = 6;

    /** The noise in residuals that a fit of {@code fitted} effective parameters left. */
    public static Noise of(Family family, double[] residuals, double fitted) {
        double[] tamed = tamed(residuals);
        double squares = 0;
        double products = 0;
        for (int i = 0; i < tamed.length; i++) {
            squares += tamed[i] * tamed[i];
            products += i > 0 ? tamed[i] * tamed[i - 1] : 0;
        }
        double freedom = Math.max(0, tamed.length - fitted);
        // The usual level counts for two residuals where there are none, and fades fast as they come.
        double trust = 2 / ((1 + freedom) * (1 + freedom));
        double usual = family.usualNoise();
        double level = Math.sqrt((trust * usual * usual + squares) / (trust + freedom));

        double correlation = 0;
        if (family.serial() && squares > 0 && tamed.length > 2) {
            // Residuals understate it, by about (1 + 3r) / n for a mean (Marriott and Pope 1954) and more for a fit.
            double seen = products / squares;
            correlation = Math.max(0, Math.min(MOST_CORRELATION, seen + ((1 + fitted) / 2 + 3 * seen) / tamed.length));
        }
        return new Noise(Math.max(level, FLOOR * usual), correlation, freedom);
    }

    /** The residuals, with outliers pulled in to three robust standard deviations. */
    public static double[] tamed(double[] residuals) {
        if (residuals.length < FEWEST_FOR_OUTLIERS) {
            return residuals.clone();
        }
        double most = OUTLIER
                / MEDIAN_DEVIATION
                * new Median().evaluate(Arrays.stream(residuals).map(Math::abs).toArray());
        return Arrays.stream(residuals)
                .map(residual -> Math.max(-most, Math.min(most, residual)))
                .toArray();
    }

    /** The variance of the mean of so many neighbours, as a share of the variance of one: first-order autoregression. */
    public double shareInMeanOf(double count) {
        double r = correlation;
        double n = Math.max(1, count);
        return (1 + r) / (n * (1 - r)) - 2 * r * (1 - Math.pow(r, n)) / (n * n * (1 - r) * (1 - r));
    }

    /** Huber's weight up to four standard deviations, and a fast fall beyond, over the variance that a row stands for. */
    double weight(double residual, int rows) {
        double size = Math.abs(residual) / level;
        double robust = Math.min(1, 2 / size) * Math.min(1, 16 / (size * size));
        return robust / (level * level * rows * shareInMeanOf(rows));
    }
}
