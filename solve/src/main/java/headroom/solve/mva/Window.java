package headroom.solve.mva;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/** The weights of the queue lengths that are not negligible, for {@link OneChain}. They have a single peak. */
final class Window {
    /** About twelve standard deviations of a bell curve, and 69 times the mean of a geometric one. */
    static final double NEGLIGIBLE = 1e-30;

    final long first;
    private final double[] weights;

    private Window(long first, double[] weights) {
        this.first = first;
        this.weights = weights;
    }

    /** The distribution of a queue between two lengths, if work arrives at a steady load. */
    static Window of(Station station, double load, long shortest, long longest) {
        LongToDoubleFunction growth = length -> load * station.stretch(length) / (length + 1);
        long peak = shortest;
        for (long beyond = longest; peak < beyond; ) {
            long middle = (peak + beyond) / 2;
            if (growth.applyAsDouble(middle) > 1) {
                peak = middle + 1;
            } else {
                beyond = middle;
            }
        }
        long first = peak;
        double weight = 1;
        while (first > shortest && weight > NEGLIGIBLE) {
            weight /= growth.applyAsDouble(--first);
        }
        double[] weights = new double[16];
        int size = 0;
        double total = 0;
        for (long length = first; length <= longest && (length <= peak || weight > NEGLIGIBLE); length++) {
            weights = size < weights.length ? weights : Arrays.copyOf(weights, 2 * size);
            weights[size++] = weight;
            total += weight;
            weight *= growth.applyAsDouble(length);
        }
        double scale = 1 / total;
        return new Window(first, Arrays.copyOf(weights, size)).times(length -> scale);
    }

    long last() {
        return first + weights.length - 1;
    }

    Window times(LongToDoubleFunction factorByLength) {
        double[] products = new double[weights.length];
        Arrays.setAll(products, i -> weights[i] * factorByLength.applyAsDouble(first + i));
        return new Window(first, products);
    }

    /** The distribution of the sum of two queues. */
    Window plus(Window other) {
        double[] sums = new double[weights.length + other.weights.length - 1];
        for (int j = 0; j < other.weights.length; j++) {
            double weight = other.weights[j];
            for (int i = 0; i < weights.length; i++) {
                sums[i + j] += weight * weights[i];
            }
        }
        double least = NEGLIGIBLE * Arrays.stream(sums).max().orElseThrow();
        int from = 0;
        int to = sums.length;
        while (sums[from] < least) {
            from++;
        }
        while (sums[to - 1] < least) {
            to--;
        }
        return new Window(first + other.first + from, Arrays.copyOfRange(sums, from, to));
    }

    /** The weight of the two queues adding up to this total. */
    double totalling(Window other, long total) {
        double sum = 0;
        for (long length = Math.max(first, total - other.last());
                length <= Math.min(last(), total - other.first);
                length++) {
            sum += weights[(int) (length - first)] * other.weights[(int) (total - length - other.first)];
        }
        return sum;
    }
}
