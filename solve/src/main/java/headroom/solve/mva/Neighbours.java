package headroom.solve.mva;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The vectors of whole populations around a network's own, and the share of its time that it spends at each. */
final class Neighbours {
    private final int[] below;
    private final double[] fractions;

    Neighbours(Network network) {
        below = new int[network.chains().size()];
        fractions = new double[below.length];
        for (int c = 0; c < below.length; c++) {
            double population = network.chains().get(c).population;
            below[c] = (int) population;
            fractions[c] = population - below[c];
        }
    }

    /** Moves the pass on until it is at a neighbour. False if none is left. */
    boolean reach(ExactPass pass) {
        while (!includes(pass.lattice.customers)) {
            if (!pass.advance()) {
                return false;
            }
        }
        return true;
    }

    double count() {
        return Math.pow(2, (double)
                Arrays.stream(fractions).filter(fraction -> fraction > 0).count());
    }

    /** From the smallest to the largest. */
    List<int[]> all() {
        var all = new ArrayList<>(List.of(below));
        for (int c = 0; c < below.length; c++) {
            for (int i = 0, size = all.size(); i < size && fractions[c] > 0; i++) {
                int[] above = all.get(i).clone();
                above[c]++;
                all.add(above);
            }
        }
        return all;
    }

    double share(int[] neighbour) {
        double share = 1;
        for (int c = 0; c < below.length; c++) {
            share *= neighbour[c] == below[c] ? 1 - fractions[c] : fractions[c];
        }
        return share;
    }

    private boolean includes(int[] customers) {
        for (int c = 0; c < below.length; c++) {
            if (customers[c] < below[c]) {
                return false;
            }
        }
        return true;
    }
}
