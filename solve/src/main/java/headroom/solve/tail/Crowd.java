package headroom.solve.tail;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The number of others that a request finds at a place, as a birth-death process whose birth rate is set to give a mean
 * that the solution knows. It is exact for an open model, and for one closed class at one center. A wide distribution is
 * taken at every so many states.
 */
final class Crowd {
    private static final int MOST_STATES = 400;

    /** A geometric distribution has under 1e-10 beyond this many means. */
    private static final double REACH = 24;

    private static final double NEGLIGIBLE = 1e-11;
    private static final double LARGEST_TILT = 80;

    private final double permanent;

    /** The customers that come and go, at the first state, and from each state to the next. */
    private final double lowest;

    private final double stride;
    private final double[] chances;

    private Crowd(
            Company company,
            DoubleUnaryOperator stretch,
            DoubleUnaryOperator statistic,
            double target,
            double low,
            double high) {
        permanent = company.permanent();
        stride = Math.max(1, Math.ceil((high - low) / MOST_STATES));
        lowest = Math.floor(low) + (stride - 1) / 2;
        DoubleUnaryOperator ratio = moving ->
                company.arrivals(permanent + moving) * stretch.applyAsDouble(permanent + moving) / (moving + 1);
        var logs = new double[(int) Math.ceil((high - low) / stride) + 1];
        int size = 1;
        for (; size < logs.length; size++) {
            logs[size] = logs[size - 1] + stride * Math.log(ratio.applyAsDouble(lowest + (size - 0.5) * stride - 0.5));
            if (logs[size] == Double.NEGATIVE_INFINITY) {
                break;
            }
        }
        chances = new double[size];
        double guess = -Math.log(ratio.applyAsDouble(company.mean() - permanent));
        tilt(logs, values(statistic), target, Double.isFinite(guess) ? guess : 0);
    }

    /**
     * The crowd in which a statistic has this mean, or comes as near as it can.
     *
     * @param stretch the seconds that a second of demand takes, by the number of others
     * @param statistic of the number of others: never negative, and never falling
     */
    static Crowd of(Company company, DoubleUnaryOperator stretch, DoubleUnaryOperator statistic, double target) {
        double low = 0;
        double high = Math.min(company.sources(), company.most() - company.permanent());
        high = Math.max(0, Math.min(high, REACH * (company.mean() + 1)));
        while (true) {
            var crowd = new Crowd(company, stretch, statistic, target, low, high);
            int first = 0;
            int last = crowd.chances.length - 1;
            while (first < last && crowd.chances[first] < NEGLIGIBLE) {
                first++;
            }
            while (last > first && crowd.chances[last] < NEGLIGIBLE) {
                last--;
            }
            if (crowd.stride == 1 || last - first > MOST_STATES / 2) {
                return crowd;
            }
            low = Math.max(low, crowd.moving(first - 2));
            high = Math.min(high, crowd.moving(last + 2));
        }
    }

    double mean(DoubleUnaryOperator statistic) {
        return mean(values(statistic));
    }

    double variance(DoubleUnaryOperator statistic) {
        double mean = mean(statistic);
        return mean(others -> Math.pow(statistic.applyAsDouble(others) - mean, 2));
    }

    /**
     * The integral of the statistic's autocorrelation, in mean stays of one customer, by the formula for the asymptotic
     * variance of a birth-death process.
     */
    double memory(DoubleUnaryOperator statistic) {
        double[] values = values(statistic);
        double mean = mean(values);
        double below = 0;
        double sum = 0;
        for (int i = 0; i + 1 < chances.length; i++) {
            below += chances[i] * (values[i] - mean);
            if (chances[i + 1] > NEGLIGIBLE * NEGLIGIBLE) {
                sum += below * below / flowAbove(i);
            }
        }
        return sum > 0 ? sum / variance(statistic) : 0;
    }

    /** How often the statistic leaves zero, for each mean stay of one customer that it spends there. */
    double escapes(DoubleUnaryOperator statistic) {
        double[] values = values(statistic);
        double atZero = 0;
        for (int i = 0; i + 1 < chances.length && values[i] <= 0; i++) {
            atZero += chances[i];
            if (values[i + 1] > 0 && atZero > 0) {
                return flowAbove(i) / atZero;
            }
        }
        return 0;
    }

    /** Between a state and the next. A stride takes its square in single steps, as in any random walk. */
    private double flowAbove(int state) {
        return chances[state + 1] * moving(state + 1) / (stride * stride);
    }

    private double moving(int state) {
        return lowest + state * stride;
    }

    private double[] values(DoubleUnaryOperator statistic) {
        var values = new double[chances.length];
        Arrays.setAll(values, i -> statistic.applyAsDouble(permanent + moving(i)));
        return values;
    }

    private double mean(double[] values) {
        double mean = 0;
        for (int i = 0; i < chances.length; i++) {
            mean += chances[i] * values[i];
        }
        return mean;
    }

    /** Newton's method on the logarithm of the birth rate, within a bracket. */
    private void tilt(double[] logs, double[] values, double target, double guess) {
        double low = -LARGEST_TILT;
        double high = LARGEST_TILT;
        double tilt = guess;
        for (int round = 0; round < 60; round++) {
            weigh(logs, tilt * stride);
            double mean = mean(values);
            double error = Math.log(mean / target);
            if (!(Math.abs(error) > 1e-7) || high - low < 1e-12 || chances.length == 1) {
                return;
            }
            if (error > 0) {
                high = tilt;
            } else {
                low = tilt;
            }
            double slope = 0;
            for (int i = 0; i < chances.length; i++) {
                slope += chances[i] * (values[i] / mean - 1) * i * stride;
            }
            double next = tilt - error / slope;
            tilt = next > low && next < high ? next : (low + high) / 2;
        }
    }

    private void weigh(double[] logs, double tilt) {
        double peak = 0;
        for (int i = 0; i < chances.length; i++) {
            peak = Math.max(peak, logs[i] + tilt * i);
        }
        double total = 0;
        for (int i = 0; i < chances.length; i++) {
            double log = logs[i] + tilt * i - peak;
            chances[i] = log < -60 ? 0 : Math.exp(log);
            total += chances[i];
        }
        for (int i = 0; i < chances.length; i++) {
            chances[i] /= total;
        }
    }
}
