package headroom.solve.tail;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;

/**
 * The distribution of a time, as chances at points that lie 4% apart. On such a grid one array serves times of very
 * different sizes, and where a sum or a product falls depends only on the distance between two points. A value between
 * points is split between them so that the mean is kept. The unit is chosen so that the whole response time is about 1.
 */
public final class Spread {
    static final double STEP = 0.04;

    /** The point that stands for 1. The lowest, at 0.0001, also stands for all less, and the highest is 13 million. */
    static final int ONE = 230;

    static final int SIZE = ONE + 410;
    private static final double[] POINTS = new double[SIZE];

    /** A point more than this far below another adds less than one step to it. */
    private static final int NEAR = (int) Math.ceil(-Math.log(Math.expm1(STEP)) / STEP);

    /** Chances below this are dropped from both ends. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final double NEGLIGIBLE_LOG = -28;

    static {
        Arrays.setAll(POINTS, i -> Math.exp(STEP * (i - ONE)));
    }

    private final double[] chances;
    private final int from;
    private final int to;

    /** Gathers weights, which need not add up to one. */
    static final class Builder {
        private final double[] weights = new double[SIZE];

        Builder add(double value, double weight) {
            if (value <= POINTS[0] || value >= POINTS[SIZE - 1]) {
                weights[value <= POINTS[0] ? 0 : SIZE - 1] += weight;
                return this;
            }
            return split(value, Math.min(SIZE - 2, (int) (Math.log(value) / STEP + ONE)), weight);
        }

        private Builder split(double value, int below, double weight) {
            double up = Math.max(0, Math.min(1, (value - POINTS[below]) / (POINTS[below + 1] - POINTS[below])));
            weights[below] += weight * (1 - up);
            weights[below + 1] += weight * up;
            return this;
        }

        /** Adds the distribution of a time multiplied by the value of one point. */
        void addTimes(Spread spread, int point, double weight) {
            int shift = point - ONE;
            int first = Math.min(spread.to, Math.max(spread.from, -shift));
            int end = Math.max(first, Math.min(spread.to, SIZE - shift));
            for (int i = spread.from; i < first; i++) {
                weights[0] += weight * spread.chances[i];
            }
            for (int i = first; i < end; i++) {
                weights[i + shift] += weight * spread.chances[i];
            }
            for (int i = end; i < spread.to; i++) {
                weights[SIZE - 1] += weight * spread.chances[i];
            }
        }

        Builder add(Spread spread, double weight) {
            addTimes(spread, ONE, weight);
            return this;
        }

        /** Adds a constant plus a gamma distribution with this mean and squared coefficient of variation. */
        Builder addGamma(double constant, double mean, double scv, double weight) {
            if (scv < 1e-8 || mean <= 0) {
                return add(constant + mean, weight);
            }
            // The density of the logarithm is smooth, so its values at even steps give every moment closely.
            double shape = 1 / scv;
            double step = Math.min(STEP, Math.sqrt(scv) / 2);
            double ratio = Math.exp(step);
            double least = Math.max(POINTS[0], constant * STEP / 8);
            double scale = step * Math.exp(shape * Math.log(shape) - shape - Gamma.logGamma(shape));
            double left = 1;
            int top = 0;
            double x = 1;
            for (; shape * (top * step + 1 - x) > NEGLIGIBLE_LOG; top++) {
                x *= ratio;
            }
            int below = SIZE - 2;
            for (int i = top; mean * x > least; i--, x /= ratio) {
                double log = shape * (i * step + 1 - x);
                if (i < 0 && log < NEGLIGIBLE_LOG) {
                    return this;
                }
                double chance = scale * Math.exp(log);
                double value = constant + mean * x;
                while (below > 0 && POINTS[below] > value) {
                    below--;
                }
                split(value, below, weight * chance);
                left -= chance;
            }
            return add(constant + Math.min(mean, least * shape / (shape + 1)), weight * Math.max(0, left));
        }

        /** Adds a constant plus a wait with this mean and variance, which is zero with the given chance and else gamma. */
        Builder addWait(double constant, double mean, double variance, double chanceOfNone, double weight) {
            double scv = mean > 0 ? variance / (mean * mean) : 0;
            double some = Math.max(1 - chanceOfNone, 1 / (1 + scv));
            return add(constant, weight * (1 - some))
                    .addGamma(constant, mean / some, (1 + scv) * some - 1, weight * some);
        }

        /** All at zero, if nothing was added. */
        Spread build() {
            double total = 0;
            for (double weight : weights) {
                total += weight;
            }
            var chances = new double[SIZE];
            chances[0] = 1;
            for (int i = 0; i < SIZE && total > 0; i++) {
                chances[i] = weights[i] / total;
            }
            return new Spread(chances);
        }
    }

    private Spread(double[] chances) {
        this.chances = chances;
        int first = 0;
        int end = SIZE;
        while (first < SIZE - 1 && chances[first] < NEGLIGIBLE) {
            first++;
        }
        while (end > first + 1 && chances[end - 1] < NEGLIGIBLE) {
            end--;
        }
        from = first;
        to = end;
    }

    /** From the chance of each value. */
    public static Spread of(Map<Double, Double> chances) {
        var builder = new Builder();
        chances.forEach(builder::add);
        return builder.build();
    }

    static Spread gamma(double mean, double scv) {
        return new Builder().addGamma(0, mean, scv, 1).build();
    }

    static double point(int index) {
        return POINTS[index];
    }

    double chance(int index) {
        return index >= from && index < to ? chances[index] : 0;
    }

    public double mean() {
        double mean = 0;
        for (int i = from; i < to; i++) {
            mean += chances[i] * POINTS[i];
        }
        return mean;
    }

    /** Of the sum of this time and an independent one. */
    Spread plus(Spread other) {
        var sum = new Builder();
        for (int distance = 0; distance < NEAR; distance++) {
            addNear(other, distance, sum.weights);
        }
        addFar(other, sum.weights);
        other.addFar(this, sum.weights);
        return sum.build();
    }

    /** Of this time multiplied by a constant. */
    Spread times(double factor) {
        var product = new Builder();
        for (int i = from; i < to; i++) {
            product.add(POINTS[i] * factor, chances[i]);
        }
        return product.build();
    }

    /** Adds the sums of points that are this far apart, whichever is the higher. Any beyond the grid are lost. */
    private void addNear(Spread other, int distance, double[] sums) {
        double factor = 1 + POINTS[ONE - distance];
        int shift = (int) (Math.log(factor) / STEP);
        double up = (factor - POINTS[ONE + shift]) / (POINTS[ONE + shift + 1] - POINTS[ONE + shift]);
        double once = distance == 0 ? 0.5 : 1;
        double[] others = other.chances;
        int first = Math.min(Math.max(from, other.from + distance), Math.max(other.from, from + distance));
        int end = Math.max(Math.min(to, other.to + distance), Math.min(other.to, to + distance));
        end = Math.min(end, SIZE - shift - 1);
        double carried = 0;
        for (int i = first; i < end; i++) {
            double chance = once * (chances[i] * others[i - distance] + others[i] * chances[i - distance]);
            sums[i + shift] += chance * (1 - up) + carried;
            carried = chance * up;
        }
        sums[end + shift] += carried;
    }

    /** Adds the sums in which the other's point is so far below this one's that running totals serve. */
    private void addFar(Spread other, double[] sums) {
        double farChance = 0;
        double farMean = 0;
        for (int i = NEAR; i < to; i++) {
            farChance += other.chance(i - NEAR);
            farMean += other.chance(i - NEAR) * POINTS[i - NEAR];
            double up = farMean / (POINTS[i] * (POINTS[ONE + 1] - 1));
            sums[i] += chance(i) * (farChance - up);
            sums[Math.min(i + 1, SIZE - 1)] += chance(i) * up;
        }
    }

    /** The chance of more than this. Each point's chance is spread over the half step on either side of it. */
    public double beyond(double value) {
        // The lowest point is taken for zero, which is what requests with nothing to do take.
        double position = Math.max(1, Math.log(value) / STEP + ONE + 0.5);
        if (position >= to || position <= from) {
            return position >= to ? 0 : 1;
        }
        int cell = (int) position;
        double chance = chances[cell] * (cell + 1 - position);
        for (int i = cell + 1; i < to; i++) {
            chance += chances[i];
        }
        return chance;
    }
}
