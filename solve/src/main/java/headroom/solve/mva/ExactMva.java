package headroom.solve.mva;

import java.util.List;
import java.util.Optional;

/**
 * The exact solution. A population of 4.3 spends 70% of its time at 4 and 30% at 5 (Lazowska et al. 1984, section 6.2),
 * each class apart from the others, and one pass meets all of these neighbours on its way.
 */
final class ExactMva implements ClosedMethod {
    /** A pass this short is not worth looking for a shortcut. */
    private static final double SHORT_SECONDS = 0.02;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Cost cost(Network network) {
        return shortcut(network).map(OneChain::cost).orElseGet(() -> ExactPass.cost(network, Integer.MAX_VALUE));
    }

    @Override
    public Stretches solve(Network network) {
        return shortcut(network).map(OneChain::solve).orElseGet(() -> byPass(network));
    }

    private static Optional<OneChain> shortcut(Network network) {
        double seconds = ExactPass.cost(network, Integer.MAX_VALUE).secondsIfItFits();
        return seconds > SHORT_SECONDS && OneChain.takes(network)
                ? Optional.of(new OneChain(network))
                        .filter(chain -> chain.cost().secondsIfItFits() < seconds)
                : Optional.empty();
    }

    /** A chain's stretch is averaged over its completions, which keeps Little's law, and an outsider's over time. */
    static Stretches byPass(Network network) {
        var pass = new ExactPass(network, Integer.MAX_VALUE);
        Lattice lattice = pass.lattice;
        var neighbours = new Neighbours(network);
        int chains = network.chains().size();
        double[][] ofChains = new double[chains][network.stations().size()];
        double[] ofOutsider = new double[network.stations().size()];
        double[] throughputs = new double[chains];
        for (boolean more = neighbours.reach(pass); more; more = pass.advance() && neighbours.reach(pass)) {
            double share = neighbours.share(lattice.customers);
            addStretches(pass, lattice.slot(), share, ofOutsider);
            for (int c = 0; c < chains; c++) {
                if (lattice.customers[c] > 0) {
                    throughputs[c] += share * pass.throughput(c);
                    addStretches(pass, lattice.slotWithout(c), share * pass.throughput(c), ofChains[c]);
                }
            }
        }
        for (int c = 0; c < chains; c++) {
            for (int k = 0; k < ofOutsider.length; k++) {
                ofChains[c][k] = throughputs[c] > 0 ? ofChains[c][k] / throughputs[c] : ofOutsider[k];
            }
        }
        return new Stretches(ofChains, ofOutsider, List.of());
    }

    private static void addStretches(ExactPass pass, int slot, double weight, double[] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += weight * pass.stretch(slot, k);
        }
    }
}
