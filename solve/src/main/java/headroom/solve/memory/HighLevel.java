package headroom.solve.memory;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One flow-equivalent center with its customers' environment: a closed class, a stream of arrivals, or both. The model is
 * separable. With i closed and j open customers at the center, a state has the weight C(i + j, i) times the product of
 * the birth rates that lead to it over the product of the center's rates. All is in logarithms, which do not overflow.
 */
final class HighLevel {
    /** The load that stands in for one that does not fit, while an iteration is still on its way. */
    private static final double NEARLY_FULL = 1 - 1e-6;

    private static final double LARGE = 0x1p100;

    /** The chance of 0, 1, ... customers at the center; the last is that of so many or more. */
    final double[] ready;

    /** The chance of 0, 1, ... closed customers at the center. */
    final double[] closed;

    final double meanClosed;
    final double meanOpen;
    final boolean stable;

    /**
     * Solves the model.
     *
     * @param rates the center's with 0, 1, ... customers; the last holds from there on
     * @param births the closed class's with 0, 1, ... of its customers at the center: one for each of its population
     */
    static HighLevel of(double[] rates, double[] births, double offeredRate) {
        return offeredRate > 0 ? new HighLevel(rates, births, offeredRate) : new HighLevel(rates, births);
    }

    /** With no arrivals it is a birth-death chain. Each weight keeps its power of two apart, in place of logarithms. */
    private HighLevel(double[] rates, double[] births) {
        int top = rates.length - 1;
        closed = new double[births.length + 1];
        long[] powers = new long[closed.length];
        long peak = 0;
        closed[0] = 1;
        for (int i = 1; i < closed.length; i++) {
            double weight = closed[i - 1] * births[i - 1] / rates[Math.min(i, top)];
            int power = weight > LARGE || weight < 1 / LARGE ? Math.getExponent(weight) : 0;
            closed[i] = power == 0 ? weight : Math.scalb(weight, -power);
            powers[i] = powers[i - 1] + power;
            peak = Math.max(peak, powers[i]);
        }
        double sum = 0;
        for (int i = 0; i < closed.length; i++) {
            if (powers[i] < peak) {
                closed[i] = Math.scalb(closed[i], (int) Math.max(Integer.MIN_VALUE, powers[i] - peak));
            }
            sum += closed[i];
        }
        ready = new double[top + 1];
        double mean = 0;
        for (int i = 0; i < closed.length; i++) {
            closed[i] /= sum;
            ready[Math.min(i, top)] += closed[i];
            mean += i * closed[i];
        }
        meanClosed = mean;
        meanOpen = 0;
        stable = rates[top] > 0;
    }

    private HighLevel(double[] rates, double[] births, double offeredRate) {
        int top = rates.length - 1;
        stable = offeredRate < rates[top];
        double arrivalRate = stable ? offeredRate : NEARLY_FULL * rates[top];
        double logArrivalRate = Math.log(arrivalRate);
        double[] logRates = new double[top + 1];
        double[] logBirths = new double[births.length + 2];
        double[] logFactorials = new double[top + 1];
        for (int n = 1; n <= top; n++) {
            logRates[n] = logRates[n - 1] + Math.log(rates[n]);
            logFactorials[n] = logFactorials[n - 1] + Math.log(n);
        }
        for (int i = 0; i < births.length; i++) {
            logBirths[i + 1] = logBirths[i] + Math.log(births[i]);
        }
        // The weights summed over j, without the closed births, for each i; and over both for each total.
        double[] byClosed = new double[births.length + 2];
        double[] byTotal = new double[top + 1];
        Arrays.fill(byTotal, Double.NEGATIVE_INFINITY);
        double tail = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < byClosed.length; i++) {
            double head = Double.NEGATIVE_INFINITY;
            tail -= Math.log(rates[top]);
            for (int n = i; n <= top; n++) {
                double arrivals = n == i ? 0 : (n - i) * logArrivalRate;
                double weight = logFactorials[n] - logFactorials[i] - logFactorials[n - i] + arrivals - logRates[n];
                if (n == top) {
                    tail = logSum(tail, weight);
                } else {
                    head = logSum(head, weight);
                    byTotal[n] = i > births.length ? byTotal[n] : logSum(byTotal[n], weight + logBirths[i]);
                }
            }
            // Pascal's rule sums the endless tail, where the rate is constant, from that for one closed customer fewer.
            tail -= Math.log1p(-arrivalRate / rates[top]);
            byTotal[top] = i > births.length ? byTotal[top] : logSum(byTotal[top], tail + logBirths[i]);
            byClosed[i] = logSum(head, tail);
        }
        ready = normalized(byTotal);
        closed = normalized(IntStream.rangeClosed(0, births.length)
                .mapToDouble(i -> byClosed[i] + logBirths[i])
                .toArray());
        double closedSum = 0;
        double openSum = 0;
        for (int i = 0; i < closed.length; i++) {
            closedSum += closed[i] * i;
            openSum += closed[i] * arrivalRate * (i + 1) * Math.exp(byClosed[i + 1] - byClosed[i]);
        }
        meanClosed = closedSum;
        meanOpen = openSum;
    }

    private static double[] normalized(double[] logWeights) {
        double peak = Double.NEGATIVE_INFINITY;
        for (double logWeight : logWeights) {
            peak = Math.max(peak, logWeight);
        }
        double[] chances = new double[logWeights.length];
        double sum = 0;
        for (int i = 0; i < chances.length; i++) {
            chances[i] = Math.exp(logWeights[i] - peak);
            sum += chances[i];
        }
        for (int i = 0; i < chances.length; i++) {
            chances[i] /= sum;
        }
        return chances;
    }

    private static double logSum(double logA, double logB) {
        double larger = Math.max(logA, logB);
        double smaller = Math.min(logA, logB);
        return smaller == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(smaller - larger));
    }
}
