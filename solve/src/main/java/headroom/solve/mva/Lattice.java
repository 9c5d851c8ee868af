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

    /** The most customers that any vector has. */
    final int mostCustomers;

    private final int[] full;
    private final int[] fastestFirst;
    private final int[] strides;
    private int slot;
    private long total;

    /** Fractional populations are rounded up, and vectors with more than {@code limit} customers are left out. */
    Lattice(Network network, int limit) {
        int chains = network.chains().size();
        customers = new int[chains];
        full = new int[chains];
        fastestFirst = new int[chains];
        strides = new int[chains];
        int largest = 0;
        for (int c = 0; c < chains; c++) {
            full[c] = (int) Math.min(limit, Math.ceil(network.chains().get(c).population));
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
        mostCustomers = (int) Math.min(limit, network.mostCustomers());
    }

    /** How many vectors and slots a lattice would have, as doubles because the answer may be far too many. */
    record Size(double vectors, double slots) {
        static Size of(Network network, int limit) {
            double box = 1;
            double simplex = 1;
            double largest = 0;
            int chains = 0;
            for (Network.Chain chain : network.chains()) {
                double population = Math.min(limit, Math.ceil(chain.population));
                if (population == Integer.MAX_VALUE) {
                    return new Size(Double.POSITIVE_INFINITY, 1);
                }
                box *= population + 1;
                largest = Math.max(largest, population);
                chains++;
                simplex *= (double) limit / chains + 1;
            }
            return new Size(Math.min(box, simplex), box / (largest + 1) + 1);
        }
    }

    /** Moves to the next vector, or stays at the last one and returns false. */
    boolean advance() {
        long kept = total;
        long step = 0;
        for (int place = 0; place < fastestFirst.length; place++) {
            int c = fastestFirst[place];
            if (customers[c] < full[c] && kept < mostCustomers) {
                customers[c]++;
                for (int faster = 0; faster < place; faster++) {
                    customers[fastestFirst[faster]] = 0;
                }
                total = kept + 1;
                step += strides[c];
                slot = (int) (slot + step >= slots ? slot + step - slots : slot + step);
                return true;
            }
            kept -= customers[c];
            step -= (long) customers[c] * strides[c];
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

    /** The slowest chain that has a customer in the current vector, or -1 at the empty one. */
    int leadingChain() {
        for (int place = fastestFirst.length - 1; place >= 0; place--) {
            if (customers[fastestFirst[place]] > 0) {
                return fastestFirst[place];
            }
        }
        return -1;
    }
}
