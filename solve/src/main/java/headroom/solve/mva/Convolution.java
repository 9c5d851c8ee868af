package headroom.solve.mva;

import java.util.ArrayList;
import java.util.List;

/**
 * The stretch at load-dependent stations, from their queue length distributions.
 *
 * <p>The textbook recursion (Lazowska et al. 1984, chapter 20) finds the chance of an idle station as one minus the
 * rest, and that subtraction ruins it near saturation. Here the weight of an idle station is the normalizing constant of
 * the network without it, built up station by station, so that nothing is ever subtracted. Halving the stations again
 * and again lets M of them share that work in M log M stages.
 */
final class Convolution {
    private static final double SECONDS_PER_CELL = 5e-9;

    private final Network network;
    private final Lattice lattice;

    /** Each after the one that it builds on. */
    private final List<Stage> stages = new ArrayList<>();

    /** The stages that complete the network, one for each load-dependent station. */
    private final List<Stage> lastStages = new ArrayList<>();

    private final Wide.Array delayWeights;
    private final Wide delayWeight = new Wide();

    Convolution(Network network, Lattice lattice) {
        this.network = network;
        this.lattice = lattice;
        var fixedRate = new ArrayList<Integer>();
        var loadDependent = new ArrayList<Integer>();
        for (int k = 0; k < network.stations().size(); k++) {
            (network.stations().get(k).isFixedRate() ? fixedRate : loadDependent).add(k);
        }
        delayWeights = new Wide.Array(loadDependent.isEmpty() ? 0 : lattice.slots);
        if (!loadDependent.isEmpty()) {
            addEachLast(loadDependent, addAll(fixedRate, delayWeight));
        }
    }

    /** The time for each vector, and the memory for each slot. */
    static Cost costPerVector(Network network, int mostCustomers) {
        double customers = Math.min(mostCustomers, network.mostCustomers());
        int loadDependent = 0;
        double cells = 0;
        for (Station station : network.stations()) {
            if (!station.isFixedRate()) {
                loadDependent++;
                cells += Math.min(station.speeds.steadyFrom(), customers + 1) + 2;
            }
        }
        if (loadDependent > 0) {
            double stagesEach = 1 + Math.log(loadDependent) / Math.log(2);
            cells = 2.0 * (network.stations().size() - loadDependent) + cells * stagesEach;
        }
        return new Cost(cells * (network.chains().size() + 1) * SECONDS_PER_CELL, 12 * cells);
    }

    /** Moves on to the lattice's current vector, and writes the stretches of the load-dependent stations there. */
    void advance(double[] stretches, double[] units) {
        if (stages.isEmpty()) {
            return;
        }
        advanceDelays();
        for (int i = 0; i < stages.size(); i++) {
            stages.get(i).advance();
        }
        for (int i = 0; i < lastStages.size(); i++) {
            Stage last = lastStages.get(i);
            stretches[last.stationIndex] = last.advanceStretch() / units[last.stationIndex];
        }
    }

    /** The weight of all customers being at delay centers: the product over the chains of Z^n / n!. */
    private void advanceDelays() {
        int[] customers = lattice.customers;
        int c = 0;
        while (c < customers.length && customers[c] == 0) {
            c++;
        }
        delayWeight.clear();
        if (c == customers.length) {
            delayWeight.add(1, 0);
        } else {
            delayWeights.addTo(
                    delayWeight, lattice.slotWithout(c), network.chains().get(c).delay / customers[c]);
        }
        delayWeights.set(lattice.slot(), delayWeight);
    }

    private void addEachLast(List<Integer> stations, Wide others) {
        if (stations.size() == 1) {
            addAll(stations, others);
            lastStages.add(stages.get(stages.size() - 1));
            return;
        }
        List<Integer> left = stations.subList(0, stations.size() / 2);
        List<Integer> right = stations.subList(stations.size() / 2, stations.size());
        addEachLast(left, addAll(right, others));
        addEachLast(right, addAll(left, others));
    }

    private Wide addAll(List<Integer> stations, Wide others) {
        Wide constant = others;
        for (int station : stations) {
            var stage = new Stage(network, station, lattice, constant);
            stages.add(stage);
            constant = stage.constant;
        }
        return constant;
    }
}
