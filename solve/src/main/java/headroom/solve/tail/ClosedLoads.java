package headroom.solve.tail;

import headroom.solve.LoadDistribution;
import headroom.solve.Method;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.mva.Level;
import headroom.solve.mva.Separable;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.Interpolation;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.StealReduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The load of a closed separable model, by Denning and Balbo's iteration p(n) = p(n - 1) (N - n + 1) / (Z X(n)), in each
 * class. X(n) is the throughput of the centers with n requests held in them, which one pass of exact MVA gives for all n.
 */
final class ClosedLoads {
    private static final double MOST_VECTORS = 4e6;
    private static final double SECONDS_PER_TERM = 2e-8;

    private final List<CustomerClass> classes;

    /** By class: its largest population, and what one more of it adds to a vector's position. */
    private final int[] largest;

    private final int[] strides;

    /** By vector of requests in progress: the log of the product of 1 / X on the way to it. */
    private final double[] logConstants;

    private final double[][] byClass;
    private final double[] total;

    private ClosedLoads(List<CustomerClass> classes, int[] largest) {
        this.classes = classes;
        this.largest = largest;
        strides = new int[largest.length + 1];
        strides[0] = 1;
        for (int c = 0; c < largest.length; c++) {
            strides[c + 1] = strides[c] * (largest[c] + 1);
        }
        logConstants = new double[strides[largest.length]];
        byClass = Arrays.stream(largest).mapToObj(most -> new double[most + 1]).toArray(double[][]::new);
        total = new double[Arrays.stream(largest).sum() + 1];
    }

    static Optional<LoadDistribution> of(Model model, double seconds) {
        List<Period> periods = Interpolation.wholePeriods(model).orElse(List.of());
        double[] largest = model.classes().stream()
                .mapToDouble(one -> periods.stream()
                        .mapToDouble(period -> population(period, one))
                        .max()
                        .orElse(MOST_VECTORS))
                .toArray();
        double vectors = Arrays.stream(largest).reduce(1, (product, most) -> product * (most + 1));
        Model chains = StealReduction.slowed(MixReduction.chains(model));
        if (vectors > MOST_VECTORS || !model.classes().stream().allMatch(one -> hasDemand(one, chains))) {
            return Optional.empty();
        }
        List<String> names = model.classes().stream().map(CustomerClass::name).toList();
        List<CustomerClass> held = IntStream.range(0, largest.length)
                .mapToObj(c -> new CustomerClass(names.get(c), new Intensity.Closed(largest[c], 0)))
                .toList();
        var all = new ArrayList<>(held);
        chains.classes().stream().filter(one -> !names.contains(one.name())).forEach(all::add);
        Model centers = BackgroundReduction.explicit(new Model(all, chains.centers()));
        double cost = Separable.latticeSeconds(centers, Integer.MAX_VALUE)
                + SECONDS_PER_TERM * vectors * periods.size() * largest.length;
        if (cost > seconds) {
            return Optional.empty();
        }
        var loads = new ClosedLoads(
                model.classes(),
                Arrays.stream(largest).mapToInt(most -> (int) most).toArray());
        Separable.lattice(centers, Integer.MAX_VALUE, loads::record);
        double time = periods.stream().mapToDouble(Period::seconds).sum();
        periods.forEach(period -> loads.add(period, period.seconds() / time));
        var byName = new LinkedHashMap<String, List<Double>>();
        IntStream.range(0, names.size()).forEach(c -> byName.put(names.get(c), Loads.listed(loads.byClass[c])));
        var method = new Method("exact", true, "from the throughputs at each load", cost, List.of());
        return Optional.of(new LoadDistribution(method, Loads.listed(loads.total), byName));
    }

    private static double population(Period period, CustomerClass one) {
        return period.populations().getOrDefault(one.name(), 0.0);
    }

    private static boolean hasDemand(CustomerClass one, Model chains) {
        return chains.centers().stream().anyMatch(center -> center.demand(one.name()) >= 1e-15);
    }

    private void record(Level level) {
        int position = 0;
        int present = -1;
        for (int c = 0; c < largest.length; c++) {
            position += strides[c] * level.customers(c);
            present = level.customers(c) > 0 ? c : present;
        }
        if (present >= 0) {
            logConstants[position] = logConstants[position - strides[present]] - Math.log(level.throughput(present));
        }
    }

    private void add(Period period, double share) {
        double[] logs = logConstants.clone();
        for (int c = 0; c < largest.length; c++) {
            double[] thinking = logWeightsOfThinking(c, (int) population(period, classes.get(c)));
            for (int position = 0; position < logs.length; position++) {
                logs[position] += thinking[requests(position, c)];
            }
        }
        double peak = Arrays.stream(logs).max().orElseThrow();
        double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray();
        double sum = Arrays.stream(weights).sum();
        for (int position = 0; position < weights.length; position++) {
            int requests = 0;
            for (int c = 0; c < largest.length; c++) {
                byClass[c][requests(position, c)] += share * weights[position] / sum;
                requests += requests(position, c);
            }
            total[requests] += share * weights[position] / sum;
        }
    }

    /** By requests in progress: the log of Z^k / k! for the k customers that are left to think. */
    private double[] logWeightsOfThinking(int c, int population) {
        double think = ((Intensity.Closed) classes.get(c).intensity()).thinkTime();
        var logs = new double[largest[c] + 1];
        Arrays.fill(logs, population + 1, logs.length, Double.NEGATIVE_INFINITY);
        for (int n = population - 1; n >= 0; n--) {
            logs[n] = logs[n + 1] + Math.log(think / (population - n));
        }
        return logs;
    }

    private int requests(int position, int c) {
        return position / strides[c] % (largest[c] + 1);
    }
}
