package headroom.solve.mva;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Normalizing constants of the network without each of some stations, at one population vector after another.
 *
 * <p>The textbook recursion (Lazowska et al. 1984, chapter 20) finds the chance of an idle station as one minus the
 * rest, and that subtraction ruins it near saturation. The weight of an idle station is also the constant of the network
 * without it, and that is built up station by station, with nothing ever subtracted. Halving the stations again and
 * again lets M of them share that work in M log M stages.
 */
final class Convolution {
    private static final double SECONDS_PER_CELL = 5e-9;

    final Lattice lattice;

    /** The constant of the network without any of the stations that are singled out. */
    final Wide common;

    private final Network network;

    /** Each after the one that it builds on. */
    private final List<Stage> stages = new ArrayList<>();

    /** By station, for those that are singled out. */
    private final Wide[] constantsWithout;

    private final Wide.Array delayWeights;
    private final Wide delayWeight = new Wide();

    Convolution(Network network, Lattice lattice, Predicate<Station> singledOut) {
        this.network = network;
        this.lattice = lattice;
        var singled = new ArrayList<Integer>();
        var others = new ArrayList<Integer>();
        for (int k = 0; k < network.stations().size(); k++) {
            (singledOut.test(network.stations().get(k)) ? singled : others).add(k);
        }
        delayWeights = new Wide.Array(lattice.slots);
        constantsWithout = new Wide[network.stations().size()];
        common = addAll(others, delayWeight);
        leaveOutEach(singled, common);
    }

    /** The time for each vector and the memory for each slot, with one more stage for each station singled out. */
    static Cost costPerVector(Network network, int mostCustomers, Predicate<Station> singledOut) {
        double customers = Math.min(mostCustomers, network.mostCustomers());
        double singled = (double) network.stations().stream().filter(singledOut).count();
        double stagesEach = 1 + Math.log(Math.max(1, singled)) / Math.log(2);
        double cells = 1;
        for (Station station : network.stations()) {
            double inStage = Math.min(station.speeds.steadyFrom(), customers + 1) + 1;
            cells += singledOut.test(station) ? (inStage + 1) * stagesEach : inStage;
        }
        return new Cost(cells * (network.chains().size() + 1) * SECONDS_PER_CELL, 12 * cells);
    }

    /** The constant of the network without a station that is singled out. It changes with each {@link #advance}. */
    Wide without(int station) {
        return constantsWithout[station];
    }

    /** Moves on to the lattice's current vector. */
    void advance() {
        advanceDelays();
        for (int i = 0; i < stages.size(); i++) {
            stages.get(i).advance();
        }
    }

    /** The weight of all customers being at delay centers: the product over the chains of Z^n / n!. */
    private void advanceDelays() {
        int c = lattice.leadingChain();
        delayWeight.clear();
        if (c < 0) {
            delayWeight.add(1, 0);
        } else {
            delayWeights.addTo(
                    delayWeight, lattice.slotWithout(c), network.chains().get(c).delay / lattice.customers[c]);
        }
        delayWeights.set(lattice.slot(), delayWeight);
    }

    private void leaveOutEach(List<Integer> stations, Wide others) {
        if (stations.size() == 1) {
            constantsWithout[stations.get(0)] = others;
        } else if (!stations.isEmpty()) {
            List<Integer> left = stations.subList(0, stations.size() / 2);
            List<Integer> right = stations.subList(stations.size() / 2, stations.size());
            leaveOutEach(left, addAll(right, others));
            leaveOutEach(right, addAll(left, others));
        }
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
