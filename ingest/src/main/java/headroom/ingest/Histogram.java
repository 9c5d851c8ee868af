package headroom.ingest;

import java.util.Arrays;

/**
 * Counts of durations, each rounded by at most 0.8%, from a microsecond to twelve days. Whole milliseconds up to 128 are
 * exact.
 *
 * <p>The bins are HdrHistogram's: equal steps within each power of two. Only those in use are stored, since a log has
 * a histogram for each label and stretch of time, and most hold few requests.
 */
public final class Histogram {
    static final Histogram EMPTY = new Builder().build();

    /** Of a double's 52 bits of fraction, the first six tell the bin. */
    private static final int DROPPED_BITS = 46;

    private static final double SHORTEST_MILLIS = 0x1p-10;
    private static final double LONGEST_MILLIS = 0x1p30;
    private static final long FIRST_BIN = Double.doubleToRawLongBits(SHORTEST_MILLIS) >> DROPPED_BITS;
    static final int BINS = binOf(LONGEST_MILLIS) + 1;

    /** An entry is a bin above a count. A full count goes on in another entry. */
    private static final int COUNT_BITS = 19;

    private static final int FULL = (1 << COUNT_BITS) - 1;

    private final int[] entries;

    private Histogram(int[] entries) {
        this.entries = entries;
    }

    void addTo(double[] counts, double weight) {
        for (int entry : entries) {
            counts[entry >> COUNT_BITS] += weight * (entry & FULL);
        }
    }

    /** The duration that a bin stands for. */
    static double seconds(int bin) {
        return bin == 0 ? 0 : Double.longBitsToDouble((FIRST_BIN + bin) << DROPPED_BITS) / 1000;
    }

    private static int binOf(double millis) {
        long bits = Double.doubleToRawLongBits(Math.max(SHORTEST_MILLIS, Math.min(LONGEST_MILLIS, millis)));
        return (int) (((bits + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS) - FIRST_BIN);
    }

    /** Collects durations, in a hash table with linear probing. */
    public static final class Builder {
        private int[] table = new int[4];
        private int used;

        public Builder add(double millis) {
            add(binOf(millis), 1);
            return this;
        }

        public Builder addAll(Builder other) {
            addEntries(other.table);
            return this;
        }

        /** The memory that it takes, in words of four bytes. */
        public int words() {
            return table.length;
        }

        public Histogram build() {
            return new Histogram(
                    Arrays.stream(table).filter(entry -> entry != 0).toArray());
        }

        private void addEntries(int[] entries) {
            for (int entry : entries) {
                if (entry != 0) {
                    add(entry >> COUNT_BITS, entry & FULL);
                }
            }
        }

        private void add(int bin, int count) {
            int mask = table.length - 1;
            int at = (bin * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
            for (; table[at] != 0; at = (at + 1) & mask) {
                if (table[at] >> COUNT_BITS == bin && (table[at] & FULL) + count <= FULL) {
                    table[at] += count;
                    return;
                }
            }
            table[at] = bin << COUNT_BITS | count;
            if (4 * ++used > 3 * table.length) {
                int[] old = table;
                table = new int[2 * old.length];
                used = 0;
                addEntries(old);
            }
        }
    }
}
