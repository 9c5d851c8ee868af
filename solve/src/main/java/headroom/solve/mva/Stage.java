package headroom.solve.mva;

import java.util.Arrays;

/**
 * One step of a {@link Convolution}: adds a station to a smaller network.
 *
 * <p>For each population vector it holds the weight of each queue length at the station. From the length at which an
 * arrival makes the speed steady, nothing changes any more, so the longer queues share one cell, and one more cell
 * holds their excess over that length.
 */
final class Stage {
    final int stationIndex;

    /** The normalizing constant of the network up to and including this station, at the current vector. */
    final Wide constant = new Wide();

    private final Wide constantWithout;
    private final Lattice lattice;
    private final double[] demands;
    private final double spare;

    /** By queue length: the stretch, and the reciprocal of the service rate with one more customer. */
    private final double[] stretches;

    private final double[] slowness;

    private final int longest;
    private final int cellsInSlot;
    private final Wide.Array weights;
    private final Wide sum = new Wide();

    /** For each chain that can have a customer here at the current vector: its first cell without one, and its demand. */
    private final int[] arrivingFrom;

    private final double[] arrivingDemands;
    private int arrivals;

    Stage(Network network, int stationIndex, Lattice lattice, Wide constantWithout) {
        this.stationIndex = stationIndex;
        this.lattice = lattice;
        this.constantWithout = constantWithout;
        Station station = network.stations().get(stationIndex);
        spare = station.spare();
        demands = new double[network.chains().size()];
        Arrays.setAll(demands, c -> network.chains().get(c).demands[stationIndex]);
        arrivingFrom = new int[demands.length];
        arrivingDemands = new double[demands.length];
        longest = Math.min(station.speeds.steadyFrom() - 1, lattice.mostCustomers);
        stretches = new double[longest + 1];
        Arrays.setAll(stretches, station::stretch);
        slowness = new double[longest + 1];
        Arrays.setAll(slowness, length -> stretches[length] / (length + 1));
        cellsInSlot = longest + 2;
        weights = new Wide.Array(Math.multiplyExact(lattice.slots, cellsInSlot));
    }

    void advance() {
        arrivals = 0;
        for (int c = 0; c < demands.length; c++) {
            if (lattice.customers[c] > 0 && demands[c] > 0) {
                arrivingFrom[arrivals] = lattice.slotWithout(c) * cellsInSlot;
                arrivingDemands[arrivals++] = demands[c];
            }
        }
        constant.clear();
        for (int length = 0; length <= longest; length++) {
            sum.clear();
            if (length == 0) {
                sum.add(constantWithout);
            } else {
                addArrivals(length - 1, slowness[length - 1]);
            }
            if (length == longest) {
                addArrivals(longest, slowness[longest]);
            }
            weights.set(lattice.slot() * cellsInSlot + length, sum);
            constant.add(sum);
        }
    }

    /** The mean stretch at the station. Call it after each {@link #advance}, if this stage completes the network. */
    double advanceStretch() {
        int first = lattice.slot() * cellsInSlot;
        int excess = longest + 1;
        sum.clear();
        addArrivals(excess, slowness[longest]);
        addArrivals(longest, slowness[longest]);
        weights.set(first + excess, sum);

        sum.clear();
        weights.addTo(sum, first + excess, 1 / spare);
        for (int length = 0; length <= longest; length++) {
            weights.addTo(sum, first + length, stretches[length]);
        }
        return sum.over(constant);
    }

    /** Adds the ways in which one more customer, of any chain, joins the queues of this cell. */
    private void addArrivals(int cell, double factor) {
        for (int i = 0; i < arrivals; i++) {
            weights.addTo(sum, arrivingFrom[i] + cell, arrivingDemands[i] * factor);
        }
    }
}
