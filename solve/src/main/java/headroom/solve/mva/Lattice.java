package headroom.solve.mva;

/**
 * Walks through every population vector from the empty one to the full one, each after all with one customer fewer.
 *
 * <p>The largest class changes slowest, so a ring of slots as long as one of its steps holds all that is still needed
 * (the space bound of Lazowska et al. 1984, section 7.4.2.1).
 */
final class Lattice {
    /** The customers of each chain in the current vector. */
    final int[] customers;

    final int slots;

    private final int[] full;
    private final int[] fastestFirst;
    private final int[] strides;
    private int slot;

    Lattice(Network network) {
        int chains = network.chains().size();
        customers = new int[chains];
        full = new int[chains];
        fastestFirst = new int[chains];
        strides = new int[chains];
        int largest = 0;
        for (int c = 0; c < chains; c++) {
            full[c] = (int) network.chains().get(c).population;
            largest = full[c] > full[largest] ? c : largest;
        }
        int stride = 1;
        for (int place = 0; place < chains; place++) {
            int c = (largest + 1 + place) % chains;
            fastestFirst[place] = c;
            strides[c] = stride;
            stride = c == largest ? stride : Math.multiplyExact(stride, full[c] + 1);
        }
        slots = stride + 1;
    }

    /** Moves to the next vector, or stays at the full one and returns false. */
    boolean advance() {
        for (int place = 0; place < fastestFirst.length; place++) {
            int c = fastestFirst[place];
            if (customers[c] < full[c]) {
                customers[c]++;
                for (int faster = 0; faster < place; faster++) {
                    customers[fastestFirst[faster]] = 0;
                }
                slot = slot + 1 == slots ? 0 : slot + 1;
                return true;
            }
        }
        return false;
    }

    int slot() {
        return slot;
    }

    /** The slot of the current vector less one customer of the chain, which must have one. */
    int slotWithout(int chain) {
        int earlier = slot - strides[chain];
        return earlier < 0 ? earlier + slots : earlier;
    }

    int fullPopulation() {
        int total = 0;
        for (int population : full) {
            total += population;
        }
        return total;
    }
}
