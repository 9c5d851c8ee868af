package headroom.solve.mva;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A model taken apart into its closed {@link Network} and the rest, and the way back from that network's results. */
final class Decomposition {
    /** Seconds of demand below which products of demands would underflow. */
    private static final double NEGLIGIBLE = 1e-100;

    private static final double SECONDS_PER_RESULT = 1.5e-7;

    final Network network;

    /** By class and center. */
    final double[][] demands;

    /** By class; zero for a closed one. */
    final double[] arrivalRates;

    /** By center, whether or not it is in the network. */
    final Station[] stations;

    private final List<Intensity> classes;
    private final int[] chainsByClass;
    private final int[] stationsByCenter;

    Decomposition(Model model) {
        this(
                model.classes().stream().map(CustomerClass::intensity).toList(),
                demands(model),
                model.centers().stream()
                        .map(center -> new Speeds(center.service()))
                        .toList());
    }

    /** Keeps the demands, which are by class and center, and rounds the negligible ones to zero. */
    Decomposition(List<Intensity> classes, double[][] demands, List<Speeds> centers) {
        this.classes = classes;
        this.demands = demands;
        arrivalRates = new double[classes.size()];
        chainsByClass = new int[classes.size()];
        int chainCount = 0;
        for (int c = 0; c < demands.length; c++) {
            Intensity intensity = classes.get(c);
            arrivalRates[c] = intensity instanceof Intensity.Open open ? open.arrivalRate() : 0;
            boolean isChain = intensity instanceof Intensity.Closed closed && closed.population() > 0;
            chainsByClass[c] = isChain ? chainCount++ : -1;
        }

        stations = new Station[centers.size()];
        stationsByCenter = new int[centers.size()];
        var visited = new ArrayList<Station>();
        for (int k = 0; k < stations.length; k++) {
            double openLoad = 0;
            boolean visitedByChain = false;
            for (int c = 0; c < demands.length; c++) {
                demands[c][k] = demands[c][k] < NEGLIGIBLE ? 0 : demands[c][k];
                openLoad += arrivalRates[c] * demands[c][k];
                visitedByChain |= chainsByClass[c] >= 0 && demands[c][k] > 0;
            }
            stations[k] = new Station(centers.get(k), openLoad);
            stationsByCenter[k] = -1;
            if (visitedByChain && !stations[k].speeds.isDelay()) {
                stationsByCenter[k] = visited.size();
                visited.add(stations[k]);
            }
        }
        network = new Network(chains(visited.size(), -1), visited);
    }

    private static double[][] demands(Model model) {
        double[][] demands = new double[model.classes().size()][model.centers().size()];
        for (int k = 0; k < model.centers().size(); k++) {
            Center center = model.centers().get(k);
            for (int c = 0; c < demands.length; c++) {
                demands[c][k] = center.demand(model.classes().get(c).name());
            }
        }
        return demands;
    }

    /** The network as it would be without one of the delay centers. */
    Network withoutDelayCenter(int center) {
        return new Network(chains(network.stations().size(), center), network.stations());
    }

    private List<Network.Chain> chains(int stationCount, int leftOut) {
        var chains = new ArrayList<Network.Chain>();
        for (int c = 0; c < demands.length; c++) {
            if (chainsByClass[c] >= 0 && classes.get(c) instanceof Intensity.Closed closed) {
                double delay = closed.thinkTime();
                double[] byStation = new double[stationCount];
                for (int k = 0; k < stations.length; k++) {
                    if (stationsByCenter[k] >= 0) {
                        byStation[stationsByCenter[k]] = demands[c][k];
                    } else if (k != leftOut) {
                        delay += demands[c][k];
                    }
                }
                chains.add(new Network.Chain(closed.population(), delay, byStation));
            }
        }
        return chains;
    }

    /** By chain. */
    double[] chainDemands(int center) {
        return IntStream.range(0, demands.length)
                .filter(c -> chainsByClass[c] >= 0)
                .mapToDouble(c -> demands[c][center])
                .toArray();
    }

    /** The class's place among the network's chains, or -1 if it is open or empty. */
    int chainOf(int classIndex) {
        return chainsByClass[classIndex];
    }

    /** The center's place among the network's stations, or -1 if no chain queues there. */
    int stationOf(int center) {
        return stationsByCenter[center];
    }

    /** The estimated time of taking the model apart and writing its results. */
    double resultSeconds() {
        return (demands.length + 2.0) * (stations.length + 2) * SECONDS_PER_RESULT;
    }

    /** A class's residence time at each center. */
    double[] residences(int classIndex, Stretches stretches) {
        int chain = chainsByClass[classIndex];
        double[] byStation = chain < 0 ? stretches.ofOutsider : stretches.ofChains[chain];
        double[] residences = demands[classIndex].clone();
        for (int k = 0; k < residences.length; k++) {
            residences[k] *= stationsByCenter[k] < 0 ? stations[k].stretch(0) : byStation[stationsByCenter[k]];
        }
        return residences;
    }
}
