package headroom.solve.mva;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A model taken apart into its closed {@link Network} and the rest, and the way back from that network's results. */
final class Decomposition {
    /** Seconds of demand below which products of demands would underflow. */
    private static final double NEGLIGIBLE = 1e-100;

    final Network network;

    /** By class and center. */
    final double[][] demands;

    /** The class behind each of the network's chains, and the center behind each of its stations. */
    private final List<Integer> chainClasses = new ArrayList<>();

    private final List<Integer> stationCenters = new ArrayList<>();

    /** By center: the stretch with no closed customers there. */
    private final double[] idleStretches;

    Decomposition(Model model) {
        List<Center> centers = model.centers();
        demands = new double[model.classes().size()][centers.size()];
        double[] openLoads = new double[centers.size()];
        boolean[] visitedByChain = new boolean[centers.size()];
        for (int c = 0; c < demands.length; c++) {
            CustomerClass customers = model.classes().get(c);
            double rate = customers.intensity() instanceof Intensity.Open open ? open.arrivalRate() : 0;
            boolean isChain = customers.intensity() instanceof Intensity.Closed closed && closed.population() > 0;
            if (isChain) {
                chainClasses.add(c);
            }
            for (int k = 0; k < centers.size(); k++) {
                double demand = centers.get(k).demand(customers.name());
                demands[c][k] = demand < NEGLIGIBLE ? 0 : demand;
                openLoads[k] += rate * demands[c][k];
                visitedByChain[k] |= isChain && demands[c][k] > 0;
            }
        }

        idleStretches = new double[centers.size()];
        Arrays.fill(idleStretches, 1);
        var stations = new ArrayList<Station>();
        for (int k = 0; k < centers.size(); k++) {
            if (centers.get(k).service() instanceof Service.Queueing queueing) {
                var station = new Station(queueing.servers(), openLoads[k]);
                idleStretches[k] = station.stretch(0);
                if (visitedByChain[k]) {
                    stations.add(station);
                    stationCenters.add(k);
                }
            }
        }
        var chains = new ArrayList<Network.Chain>();
        for (int c : chainClasses) {
            chains.add(chain((Intensity.Closed) model.classes().get(c).intensity(), demands[c], centers));
        }
        network = new Network(chains, stations);
    }

    private Network.Chain chain(Intensity.Closed closed, double[] byCenter, List<Center> centers) {
        double delay = closed.thinkTime();
        for (int k = 0; k < byCenter.length; k++) {
            delay += centers.get(k).service() instanceof Service.Delay ? byCenter[k] : 0;
        }
        double[] byStation = new double[stationCenters.size()];
        Arrays.setAll(byStation, station -> byCenter[stationCenters.get(station)]);
        return new Network.Chain(closed.population(), delay, byStation);
    }

    /** A class's residence time at each center. */
    double[] residences(int classIndex, Stretches stretches) {
        int chain = chainClasses.indexOf(classIndex);
        double[] byStation = chain < 0 ? stretches.ofOutsider : stretches.ofChains[chain];
        double[] residences = idleStretches.clone();
        for (int station = 0; station < byStation.length; station++) {
            residences[stationCenters.get(station)] = byStation[station];
        }
        for (int k = 0; k < residences.length; k++) {
            residences[k] *= demands[classIndex][k];
        }
        return residences;
    }
}
