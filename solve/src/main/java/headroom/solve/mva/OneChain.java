package headroom.solve.mva;

import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact solution for one large chain, in a time that grows with the square root of its population.
 *
 * <p>The product form is that of independent open queues, at any common throughput, given that they add up to the
 * population. At a throughput near the true one, each queue has all but 1e-30 of its weight in a narrow {@link Window},
 * and so has their sum. The bottleneck's is the wide one, so it is never convolved: it takes what the others leave.
 */
final class OneChain {
    private static final double SECONDS_PER_PRODUCT = 1e-9;
    private static final double SECONDS_PER_WEIGHT = 2e-8;
    private static final double LOG_RANGE = -Math.log(Window.NEGLIGIBLE);
    private static final Station DELAY = new Station(new Speeds(new Service.Delay()), 0);

    private final List<Station> stations;
    private final Network.Chain chain;
    private final long most;
    private final double startSeconds;
    private final double throughput;
    private final int bottleneck;
    private final List<Integer> others;

    /** The network must be one that this {@link #takes}. */
    OneChain(Network network) {
        stations = network.stations();
        chain = network.chains().get(0);
        most = (long) Math.ceil(chain.population);
        startSeconds = Schweitzer.seconds(network);
        throughput = chain.population / chain.cycleTime(new Schweitzer().solve(network).ofChains[0]);
        int busiest = 0;
        for (int k = 0; k < stations.size(); k++) {
            busiest = utilization(k) > utilization(busiest) ? k : busiest;
        }
        bottleneck = busiest;
        others = IntStream.range(0, stations.size())
                .filter(k -> k != bottleneck)
                .boxed()
                .toList();
    }

    /** Where a speed falls, a queue may have two peaks, and a window would miss one. */
    static boolean takes(Network network) {
        return network.chains().size() == 1
                && network.chains().get(0).population >= 1
                && !network.stations().isEmpty()
                && network.stations().stream().noneMatch(station -> station.speeds.dropsBy(0));
    }

    Cost cost() {
        double widths = 0;
        double whole = bellWidth(throughput * chain.delay);
        for (int k : others) {
            double head = Math.min(stations.get(k).speeds.steadyFrom(), bellWidth(load(k)));
            double width = Math.min((double) most, head + LOG_RANGE / Math.max(1 - utilization(k), 1.0 / most));
            widths += width;
            whole = Math.hypot(whole, width);
        }
        double rounds = 3 + Math.log(stations.size()) / Math.log(2);
        return new Cost(
                startSeconds
                        + whole
                                * (widths * rounds * SECONDS_PER_PRODUCT
                                        + stations.size() * rounds * SECONDS_PER_WEIGHT),
                16 * (widths + whole * (rounds + 4)));
    }

    /** The stretches at the neighbouring whole populations, mixed as {@link ExactMva} does. */
    Stretches solve() {
        long below = (long) chain.population;
        double fraction = chain.population - below;
        double[][] found = stretches(new long[] {below - 1, below, most});
        double atBelow = (1 - fraction) * below / chain.cycleTime(found[0]);
        double atAbove = fraction * most / chain.cycleTime(found[1]);
        double[][] ofChain = {mixed(found[0], found[1], atAbove / (atBelow + atAbove))};
        return new Stretches(ofChain, mixed(found[1], found[2], fraction), List.of());
    }

    /** An outsider's, by population and station. The populations rise. */
    private double[][] stretches(long[] populations) {
        var withStretch = new ArrayList<Window>();
        Window delay = Window.of(DELAY, throughput * chain.delay, 0, most);
        weighEach(others, delay, withStretch);
        Window rest = plusAll(delay, others);
        Station station = stations.get(bottleneck);
        Window last =
                Window.of(station, load(bottleneck), Math.max(0, populations[0] - rest.last()), most - rest.first);
        Window lastWithStretch = last.times(station::stretch);

        double[][] stretches = new double[populations.length][stations.size()];
        for (int i = 0; i < populations.length; i++) {
            double constant = rest.totalling(last, populations[i]);
            stretches[i][bottleneck] = rest.totalling(lastWithStretch, populations[i]) / constant;
            for (int j = 0; j < others.size(); j++) {
                stretches[i][others.get(j)] = withStretch.get(j).totalling(last, populations[i]) / constant;
            }
        }
        return stretches;
    }

    /** For each of the stations in turn, the sum of all with each state weighted by that station's stretch. */
    private void weighEach(List<Integer> group, Window outside, List<Window> results) {
        if (group.size() == 1) {
            results.add(outside.plus(window(group.get(0)).times(stations.get(group.get(0))::stretch)));
        } else if (!group.isEmpty()) {
            List<Integer> left = group.subList(0, group.size() / 2);
            List<Integer> right = group.subList(group.size() / 2, group.size());
            weighEach(left, plusAll(outside, right), results);
            weighEach(right, plusAll(outside, left), results);
        }
    }

    private Window plusAll(Window start, List<Integer> group) {
        Window sum = start;
        for (int k : group) {
            sum = sum.plus(window(k));
        }
        return sum;
    }

    private Window window(int k) {
        return Window.of(stations.get(k), load(k), 0, most);
    }

    private double load(int k) {
        return throughput * chain.demands[k];
    }

    private double utilization(int k) {
        return load(k) / stations.get(k).spare();
    }

    private static double bellWidth(double variance) {
        return 1 + 2 * Math.sqrt(2 * LOG_RANGE * variance);
    }

    private static double[] mixed(double[] first, double[] second, double shareOfSecond) {
        double[] mixed = new double[first.length];
        Arrays.setAll(mixed, k -> first[k] + shareOfSecond * (second[k] - first[k]));
        return mixed;
    }
}
