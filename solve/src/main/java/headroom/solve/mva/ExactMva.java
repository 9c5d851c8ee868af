package headroom.solve.mva;

import headroom.solve.Method;
import java.util.Arrays;
import java.util.List;

/**
 * Exact mean value analysis for whole populations (Lazowska et al. 1984, Algorithm 7.2): an arriving customer finds
 * the network as it is on average without that customer. Stations with several servers take their stretch from
 * {@link Convolution}.
 */
public final class ExactMva extends ClosedMethod {
    public ExactMva() {
        super(new Method("exact", true));
    }

    @Override
    Stretches solve(Network network) {
        var lattice = new Lattice(network);
        var convolution = new Convolution(network, lattice);
        var chains = network.chains().toArray(Network.Chain[]::new);
        int stations = network.stations().size();
        double[] idleStretches = new double[stations];
        Arrays.setAll(idleStretches, k -> network.stations().get(k).stretch(0));
        double[][] stretches = new double[lattice.slots][stations];
        do {
            // One server's stretch is its idle stretch times one more than its queue.
            double[] current = stretches[lattice.slot()];
            Arrays.fill(current, 1);
            for (int c = 0; c < chains.length; c++) {
                if (lattice.customers[c] > 0) {
                    addQueues(chains[c], lattice.customers[c], stretches[lattice.slotWithout(c)], current);
                }
            }
            for (int k = 0; k < stations; k++) {
                current[k] *= idleStretches[k];
            }
            convolution.advance(current);
        } while (lattice.advance());

        double[][] ofChains = new double[chains.length][];
        Arrays.setAll(ofChains, c -> stretches[lattice.slotWithout(c)]);
        return new Stretches(ofChains, stretches[lattice.slot()], List.of());
    }

    private static void addQueues(Network.Chain chain, int customers, double[] stretches, double[] queues) {
        double throughput = customers / chain.cycleTime(stretches);
        double[] demands = chain.demands;
        for (int k = 0; k < queues.length; k++) {
            queues[k] += throughput * demands[k] * stretches[k];
        }
    }
}
