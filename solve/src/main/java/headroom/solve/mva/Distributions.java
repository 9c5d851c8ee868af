package headroom.solve.mva;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The exact distribution of the customers at each center, open and closed together. */
final class Distributions {
    /** The chance in the tail that is cut off. */
    private static final double TAIL = 1e-12;

    /** Open work close to saturation has a tail without practical end. Past this many terms, a center gets none. */
    private static final int MOST_TERMS = 20_000_000;

    private static final int LONGEST = 1_000_000;
    private static final double SECONDS_PER_STATE = 4e-8;

    private final Decomposition parts;
    private final Network network;
    private final Neighbours neighbours;
    private final List<Integer> visitedDelays;

    Distributions(Decomposition parts) {
        this.parts = parts;
        network = parts.network;
        neighbours = new Neighbours(network);
        visitedDelays = centers()
                .filter(k -> parts.stationOf(k) < 0
                        && Arrays.stream(parts.chainDemands(k)).sum() > 0)
                .boxed()
                .toList();
    }

    Cost cost() {
        var size = Lattice.Size.of(network, Integer.MAX_VALUE);
        Cost stations = Convolution.costPerVector(network, Integer.MAX_VALUE, station -> true);
        Cost delay = Convolution.costPerVector(network, Integer.MAX_VALUE, station -> false);
        double marginals = neighbours.count() * (network.stations().size() + visitedDelays.size());
        return new Cost(
                size.vectors()
                        * (stations.seconds() + visitedDelays.size() * delay.seconds() + marginals * SECONDS_PER_STATE),
                size.slots() * stations.bytes() + 32 * marginals * network.mostCustomers());
    }

    /** By center. */
    List<List<Double>> solve() {
        var closed = new LinkedHashMap<Integer, double[]>();
        var convolution = new Convolution(network, new Lattice(network, Integer.MAX_VALUE), station -> true);
        var constants = new LinkedHashMap<Integer, Wide>();
        centers()
                .filter(k -> parts.stationOf(k) >= 0)
                .forEach(k -> constants.put(k, convolution.without(parts.stationOf(k))));
        gather(convolution, constants, closed);
        for (int k : visitedDelays) {
            Network without = parts.withoutDelayCenter(k);
            var rest = new Convolution(without, new Lattice(without, Integer.MAX_VALUE), station -> false);
            gather(rest, Map.of(k, rest.common), closed);
        }
        return centers()
                .mapToObj(k -> withoutTail(withOpen(closed.getOrDefault(k, new double[] {1}), parts.stations[k])))
                .toList();
    }

    private IntStream centers() {
        return IntStream.range(0, parts.stations.length);
    }

    /** Runs a convolution that has the normalizing constant of the network without each of these centers. */
    private void gather(Convolution convolution, Map<Integer, Wide> constants, Map<Integer, double[]> results) {
        List<int[]> populations = neighbours.all();
        var marginals = new LinkedHashMap<Integer, Marginal>();
        constants.forEach((k, constant) ->
                marginals.put(k, new Marginal(parts.stations[k], parts.chainDemands(k), constant, populations)));
        var gathering = new ArrayList<>(marginals.values());
        do {
            convolution.advance();
            for (Marginal marginal : gathering) {
                marginal.add(convolution.lattice.customers);
            }
        } while (convolution.lattice.advance());
        marginals.forEach((k, marginal) -> results.put(k, marginal.chances(neighbours)));
    }

    /** Given the closed customers at a center, its open ones depend on nothing else. Empty if they are too many. */
    private static double[] withOpen(double[] closed, Station station) {
        if (station.openLoad == 0) {
            return closed;
        }
        double[] chances = {};
        int terms = 0;
        for (int present = 0; present < closed.length; present++) {
            if (closed[present] > TAIL / closed.length) {
                double[] logWeights = logWeightsOfOpen(present, station);
                terms += logWeights.length;
                if (logWeights.length > LONGEST || terms > MOST_TERMS) {
                    return new double[0];
                }
                chances = Arrays.copyOf(chances, Math.max(chances.length, present + logWeights.length));
                Logs.addNormalized(logWeights, closed[present], chances, present);
            }
        }
        return chances;
    }

    private static double[] logWeightsOfOpen(int closed, Station station) {
        DoubleStream.Builder logWeights = DoubleStream.builder();
        int steady = station.speeds.isDelay() ? 0 : station.speeds.steadyFrom();
        double logWeight = 0;
        double peak = 0;
        for (int open = 1;
                open <= LONGEST + 1 && (closed + open <= steady || logWeight > peak - Logs.NEGLIGIBLE);
                open++) {
            logWeights.add(logWeight);
            logWeight += Math.log(station.openLoad * (closed + open) / open / station.speeds.at(closed + open));
            peak = Math.max(peak, logWeight);
        }
        return logWeights.build().toArray();
    }

    private static List<Double> withoutTail(double[] chances) {
        int length = chances.length;
        double cut = 0;
        while (length > 0 && cut + chances[length - 1] < TAIL) {
            cut += chances[--length];
        }
        return Arrays.stream(chances, 0, length).boxed().toList();
    }
}
