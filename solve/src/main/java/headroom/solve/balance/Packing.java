package headroom.solve.balance;

import headroom.solve.hierarchy.TooLargeException;

/** Packs a vector of small counts into one number, each in bits of its own. */
final class Packing {
    private final int[] shifts;
    private final int[] masks;

    Packing(int[] largest) {
        shifts = new int[largest.length];
        masks = new int[largest.length];
        int used = 0;
        for (int i = 0; i < largest.length; i++) {
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(largest[i]);
            shifts[i] = used;
            masks[i] = (int) ((1L << bits) - 1);
            used += bits;
        }
        if (used >= Long.SIZE) {
            throw new TooLargeException("its customers can be in too many places");
        }
    }

    /** What one more at this position adds to a key. */
    long unit(int position) {
        return 1L << shifts[position];
    }

    int count(long key, int position) {
        return (int) (key >>> shifts[position]) & masks[position];
    }
}
