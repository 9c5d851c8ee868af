package headroom.solve.mva;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exact mean value analysis at one population vector after another (Lazowska et al. 1984, Algorithm 7.2): an arriving
 * customer finds the network as it is on average without that customer. Load-dependent stations take their stretch from
 * {@link Convolution}.
 *
 * <p>Only one chain's cycle time is summed over the stations. Throughputs are ratios of normalizing constants, so the
 * others follow from X_c(n) X_a(n - c) = X_a(n) X_c(n - a). That halves the arithmetic, and the half that goes is the
 * one that the compiler cannot vectorize.
 */
final class ExactPass {
    private static final double SECONDS_PER_CHAIN = 8e-9;
    private static final double SECONDS_PER_STATION = 1.8e-9;

    /** The chains whose queues one sweep over the stations adds. */
    private static final int SWEEP = 4;

    final Lattice lattice;

    private final @Nullable Convolution convolution;

    /** For each load-dependent station, the stage that completes the network with it. */
    private final List<Stage> lastStages = new ArrayList<>();

    private final int chains;
    private final double[] delays;

    /** By station: the stretch of one who finds it empty. The rows and demands below are in this unit. */
    private final double[] units;

    /** By chain, padded with idle ones to whole sweeps. */
    private final double[][] demands;

    private final double[] current;
    private final int[] earlierSlots;

    /** By slot and station: the stretch, which at a fixed rate is one more than the queue. */
    private final double[][] rows;

    private final double[] ones;

    /** By slot, then chain. */
    private final double[] throughputs;

    /** Starts at the empty vector. */
    ExactPass(Network network, int mostCustomers) {
        lattice = new Lattice(network, mostCustomers);
        convolution = network.isFixedRate() ? null : new Convolution(network, lattice, Station::isLoadDependent);
        chains = network.chains().size();
        int stations = network.stations().size();
        units = new double[stations];
        for (int k = 0; k < stations; k++) {
            units[k] = network.stations().get(k).stretch(0);
            if (convolution != null && network.stations().get(k).isLoadDependent()) {
                lastStages.add(new Stage(network, k, lattice, convolution.without(k)));
            }
        }
        int padded = (chains + SWEEP - 1) / SWEEP * SWEEP;
        delays = new double[chains];
        demands = new double[padded][stations];
        for (int c = 0; c < chains; c++) {
            Network.Chain chain = network.chains().get(c);
            delays[c] = chain.delay;
            for (int k = 0; k < stations; k++) {
                demands[c][k] = chain.demands[k] * units[k];
            }
        }
        current = new double[padded];
        earlierSlots = new int[padded];
        rows = new double[lattice.slots][stations];
        throughputs = new double[lattice.slots * chains];
        ones = new double[stations];
        Arrays.fill(ones, 1);
        Arrays.fill(rows[0], 1);
        convolve(rows[0]);
    }

    static Cost cost(Network network, int mostCustomers) {
        var size = Lattice.Size.of(network, mostCustomers);
        int chains = network.chains().size();
        int stations = network.stations().size();
        double sweeps = Math.ceil((double) chains / SWEEP);
        Cost convolution = network.isFixedRate()
                ? new Cost(0, 0)
                : Convolution.costPerVector(network, mostCustomers, Station::isLoadDependent);
        double seconds = (chains + 1) * SECONDS_PER_CHAIN + sweeps * stations * SECONDS_PER_STATION;
        double bytes = 24 + 8.0 * (stations + chains);
        return new Cost(
                size.vectors() * (seconds + convolution.seconds()), size.slots() * (bytes + convolution.bytes()));
    }

    /** Solves the next vector, or stays at the last one and returns false. */
    boolean advance() {
        if (!lattice.advance()) {
            return false;
        }
        findThroughputs();
        double[] row = rows[lattice.slot()];
        for (int first = 0; first < chains; first += SWEEP) {
            addQueues(first, first == 0 ? ones : row, row);
        }
        convolve(row);
        return true;
    }

    double throughput(int chain) {
        return current[chain];
    }

    double stretch(int slot, int station) {
        return rows[slot][station] * units[station];
    }

    private void convolve(double[] row) {
        if (convolution != null) {
            convolution.advance();
            for (Stage last : lastStages) {
                last.advance();
                row[last.stationIndex] = last.advanceStretch() / units[last.stationIndex];
            }
        }
    }

    private void findThroughputs() {
        int[] customers = lattice.customers;
        int leader = lattice.leadingChain();
        int withoutLeader = lattice.slotWithout(leader);
        double leading = customers[leader] / (delays[leader] + Network.dot(demands[leader], rows[withoutLeader]));
        int here = lattice.slot() * chains;
        for (int c = 0; c < chains; c++) {
            int earlier = customers[c] == 0 ? withoutLeader : lattice.slotWithout(c);
            double throughput = leading;
            if (customers[c] == 0) {
                throughput = 0;
            } else if (c != leader) {
                throughput *= throughputs[withoutLeader * chains + c] / throughputs[earlier * chains + leader];
            }
            earlierSlots[c] = earlier;
            current[c] = throughput;
            throughputs[here + c] = throughput;
        }
    }

    private void addQueues(int first, double[] start, double[] sum) {
        double[] demands0 = demands[first];
        double[] demands1 = demands[first + 1];
        double[] demands2 = demands[first + 2];
        double[] demands3 = demands[first + 3];
        double[] found0 = rows[earlierSlots[first]];
        double[] found1 = rows[earlierSlots[first + 1]];
        double[] found2 = rows[earlierSlots[first + 2]];
        double[] found3 = rows[earlierSlots[first + 3]];
        double throughput0 = current[first];
        double throughput1 = current[first + 1];
        double throughput2 = current[first + 2];
        double throughput3 = current[first + 3];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = start[k]
                    + (throughput0 * demands0[k] * found0[k] + throughput1 * demands1[k] * found1[k])
                    + (throughput2 * demands2[k] * found2[k] + throughput3 * demands3[k] * found3[k]);
        }
    }
}
