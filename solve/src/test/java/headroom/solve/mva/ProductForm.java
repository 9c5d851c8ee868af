package headroom.solve.mva;

import static java.math.MathContext.DECIMAL64;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MultidimensionalCounter;

/**
 * Throughputs and queues from the definition of the product form, by plain convolution in decimal arithmetic. Open
 * customers are summed out term by term. It shares no formula with the solvers.
 */
final class ProductForm {
    private final Model model;
    private final List<CustomerClass> closed;
    private final MultidimensionalCounter vectors;

    ProductForm(Model model) {
        this.model = model;
        closed = model.classes().stream()
                .filter(customers -> customers.intensity() instanceof Intensity.Closed)
                .toList();
        int[] sizes = new int[closed.size() + 1];
        Arrays.setAll(sizes, c -> c < closed.size() ? (int) intensity(c).population() + 1 : 1);
        vectors = new MultidimensionalCounter(sizes);
    }

    /** G(N less one of the class) / G(N). */
    Map<String, Double> throughputs() {
        BigDecimal[] constants = constants(null, length -> 1);
        int full = constants.length - 1;
        var throughputs = new HashMap<String, Double>();
        for (int c = 0; c < closed.size(); c++) {
            int[] fewer = vectors.getCounts(full);
            double throughput = --fewer[c] < 0 ? 0 : ratio(constants[vectors.getCount(fewer)], constants[full]);
            throughputs.put(closed.get(c).name(), throughput);
        }
        return throughputs;
    }

    double queue(Center center) {
        return mean(center, length -> length);
    }

    double chance(Center center, int queue) {
        return mean(center, length -> length == queue ? 1 : 0);
    }

    private double mean(Center center, IntToDoubleFunction ofQueue) {
        int full = vectors.getSize() - 1;
        return ratio(constants(center, ofQueue)[full], constants(null, ofQueue)[full]);
    }

    /** With each state weighted by a function of the queue at {@code counted}, if that is a center. */
    private BigDecimal[] constants(Center counted, IntToDoubleFunction ofQueue) {
        var thinkTimes = new HashMap<String, Double>();
        IntStream.range(0, closed.size())
                .forEach(c -> thinkTimes.put(closed.get(c).name(), intensity(c).thinkTime()));
        BigDecimal[] constants = weights(Center.delay("terminals", thinkTimes), length -> 1);
        for (Center center : model.centers()) {
            constants = convolve(constants, weights(center, center.equals(counted) ? ofQueue : length -> 1));
        }
        return constants;
    }

    private BigDecimal[] weights(Center center, IntToDoubleFunction ofQueue) {
        double openLoad = center.background() * speed(center, Integer.MAX_VALUE);
        for (CustomerClass customers : model.classes()) {
            if (customers.intensity() instanceof Intensity.Open open) {
                openLoad += open.arrivalRate() * center.demand(customers.name());
            }
        }
        var weights = new BigDecimal[vectors.getSize()];
        for (int index = 0; index < weights.length; index++) {
            int[] counts = vectors.getCounts(index);
            BigDecimal weight = BigDecimal.ONE;
            int present = 0;
            for (int c = 0; c < closed.size(); c++) {
                for (int n = 1; n <= counts[c]; n++) {
                    double factor = center.demand(closed.get(c).name()) * ++present / n / speed(center, present);
                    weight = weight.multiply(new BigDecimal(factor, DECIMAL64), DECIMAL64);
                }
            }
            weights[index] = weight.multiply(BigDecimal.valueOf(withOpen(present, openLoad, center, ofQueue)));
        }
        return weights;
    }

    private static double withOpen(int closed, double openLoad, Center center, IntToDoubleFunction ofQueue) {
        double total = 0;
        double sum = 0;
        double term = 1;
        for (int present = closed; term > 1e-18 * total; present++) {
            total += term;
            sum += term * ofQueue.applyAsDouble(present);
            term *= openLoad * (present + 1) / (present + 1 - closed) / speed(center, present + 1);
        }
        return sum;
    }

    private static double speed(Center center, int present) {
        if (center.service() instanceof Service.LoadDependent dependent) {
            return dependent.speeds().get(Math.min(present, dependent.speeds().size()) - 1);
        }
        return center.service() instanceof Service.Queueing queueing ? Math.min(present, queueing.servers()) : present;
    }

    private BigDecimal[] convolve(BigDecimal[] left, BigDecimal[] right) {
        int[][] counts =
                IntStream.range(0, left.length).mapToObj(vectors::getCounts).toArray(int[][]::new);
        var sums = new BigDecimal[left.length];
        for (int whole = 0; whole < sums.length; whole++) {
            sums[whole] = BigDecimal.ZERO;
            for (int part = 0; part <= whole; part++) {
                if (isWithin(counts[part], counts[whole])) {
                    sums[whole] = sums[whole].add(left[part].multiply(right[whole - part], DECIMAL64), DECIMAL64);
                }
            }
        }
        return sums;
    }

    private static boolean isWithin(int[] part, int[] whole) {
        return IntStream.range(0, part.length).allMatch(c -> part[c] <= whole[c]);
    }

    private Intensity.Closed intensity(int c) {
        return (Intensity.Closed) closed.get(c).intensity();
    }

    private static double ratio(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, DECIMAL64).doubleValue();
    }
}
