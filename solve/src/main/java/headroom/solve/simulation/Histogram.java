package headroom.solve.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The seconds spent with each number of customers. A {@link Diary} also counts response times in one. */
final class Histogram {
    private double[] seconds = new double[4];
    private int size;
    private boolean incomplete;

    void add(int count, double duration) {
        if (count >= size) {
            size = count + 1;
            if (size > seconds.length) {
                seconds = Arrays.copyOf(seconds, 2 * size);
            }
        }
        seconds[count] += duration;
    }

    /** Notes that for some of the time the count is not known, which leaves no distribution to give. */
    void addUnknown() {
        incomplete = true;
    }

    void addAll(Histogram other) {
        for (int count = 0; count < other.size; count++) {
            add(count, other.seconds[count]);
        }
    }

    void clear() {
        Arrays.fill(seconds, 0);
        size = 0;
    }

    /** The integral over time of a function of the count. */
    double integral(IntToDoubleFunction function) {
        double sum = 0;
        for (int count = 0; count < size; count++) {
            sum += seconds[count] * function.applyAsDouble(count);
        }
        return sum;
    }

    /** The fraction of the time at 0, 1, ... customers, up to the most that were seen. */
    List<Double> chances() {
        double total = integral(count -> 1);
        return Arrays.stream(seconds, 0, total > 0 && !incomplete ? size : 0)
                .mapToObj(part -> part / total)
                .toList();
    }
}
