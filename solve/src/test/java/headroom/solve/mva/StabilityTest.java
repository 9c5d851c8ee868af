package headroom.solve.mva;

import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A model of the size at which the Purdue report met negative probabilities: 150 customers in three classes, at four
 * centers of which two are load-dependent. The reference is Buzen's convolution in 34 digits.
 */
class StabilityTest {
    private static final int[] POPULATIONS = {80, 45, 25};
    private static final int[] STRIDES = {46 * 26, 26, 1};
    private static final int VECTORS = 81 * STRIDES[0];

    private static final double[][] DEMANDS = {{0.9, 0.5, 1.3}, {0.25, 0.4, 0.1}, {0.05, 0.02, 0.07}, {0.01, 0.06, 0.04}
    };
    private static final List<Double> SERVERS =
            IntStream.rangeClosed(1, 16).mapToObj(n -> (double) n).toList();
    private static final List<Double> THRASHING = List.of(1.0, 1.9, 2.7, 3.4, 4.0, 4.5, 4.9, 5.0, 4.9, 4.7, 4.5);

    @Test
    void throughputsAndChancesHoldToNineDigits() {
        BigDecimal[] rest = weights(DEMANDS[0], SERVERS);
        addFixedRate(DEMANDS[2], rest);
        addFixedRate(DEMANDS[3], rest);
        BigDecimal[] last = weights(DEMANDS[1], THRASHING);
        BigDecimal[] byLength = weightsByLength(last, rest, -1);
        double constant = sum(byLength);

        var solution = Plain.withDistributions(model());

        for (int c = 0; c < 3; c++) {
            assertThat(solution.throughput("c" + c))
                    .isCloseTo(sum(weightsByLength(last, rest, c)) / constant, within(1e-10));
        }
        List<Double> chances = solution.centers().get("k1").distribution();
        assertThat(chances).hasSizeGreaterThan(100).allMatch(chance -> chance >= 0);
        for (int length = 0; length < chances.size(); length++) {
            assertThat(chances.get(length))
                    .isCloseTo(byLength[length].doubleValue() / constant, withinPercentage(1e-7));
        }
    }

    private static Model model() {
        List<Service> services = List.of(
                new Service.Queueing(SERVERS.size()),
                new Service.LoadDependent(THRASHING),
                new Service.Queueing(1),
                new Service.Queueing(1));
        return new Model(
                IntStream.range(0, 3)
                        .mapToObj(c -> new CustomerClass("c" + c, new Intensity.Closed(POPULATIONS[c], 0)))
                        .toList(),
                IntStream.range(0, 4)
                        .mapToObj(k -> new Center(
                                "k" + k,
                                services.get(k),
                                Map.of("c0", DEMANDS[k][0], "c1", DEMANDS[k][1], "c2", DEMANDS[k][2]),
                                0))
                        .toList());
    }

    /** A center's factor in the product form, at every vector. */
    private static BigDecimal[] weights(double[] demands, List<Double> speeds) {
        var weights = new BigDecimal[VECTORS];
        weights[0] = BigDecimal.ONE;
        for (int vector = 1; vector < VECTORS; vector++) {
            int c = customers(vector, 0) > 0 ? 0 : customers(vector, 1) > 0 ? 1 : 2;
            double speed = speeds.get(Math.min(total(vector), speeds.size()) - 1);
            weights[vector] = weights[vector - STRIDES[c]]
                    .multiply(BigDecimal.valueOf(demands[c]).multiply(BigDecimal.valueOf(total(vector))))
                    .divide(BigDecimal.valueOf(speed).multiply(BigDecimal.valueOf(customers(vector, c))), DECIMAL128);
        }
        return weights;
    }

    private static void addFixedRate(double[] demands, BigDecimal[] constants) {
        var exact = Arrays.stream(demands).mapToObj(BigDecimal::valueOf).toList();
        for (int vector = 1; vector < VECTORS; vector++) {
            for (int c = 0; c < 3; c++) {
                if (customers(vector, c) > 0) {
                    constants[vector] =
                            constants[vector].add(exact.get(c).multiply(constants[vector - STRIDES[c]]), DECIMAL128);
                }
            }
        }
    }

    /** By the last center's queue, at the full population or with one customer of the absent class fewer. */
    private static BigDecimal[] weightsByLength(BigDecimal[] last, BigDecimal[] rest, int absent) {
        var sums = new BigDecimal[151];
        Arrays.fill(sums, BigDecimal.ZERO);
        int whole = VECTORS - 1 - (absent < 0 ? 0 : STRIDES[absent]);
        for (int vector = 0; vector <= whole; vector++) {
            if (absent < 0 || customers(vector, absent) < POPULATIONS[absent]) {
                sums[total(vector)] = sums[total(vector)].add(last[vector].multiply(rest[whole - vector]), DECIMAL128);
            }
        }
        return sums;
    }

    private static double sum(BigDecimal[] terms) {
        return Arrays.stream(terms).reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
    }

    private static int customers(int vector, int c) {
        return vector / STRIDES[c] % (POPULATIONS[c] + 1);
    }

    private static int total(int vector) {
        return customers(vector, 0) + customers(vector, 1) + customers(vector, 2);
    }
}
