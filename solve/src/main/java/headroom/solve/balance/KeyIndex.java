package headroom.solve.balance;

import java.util.Arrays;

/** Numbers distinct keys in the order of their arrival. A map of boxed keys would take most of the solver's time. */
final class KeyIndex {
    private long[] keys = new long[64];

    /** Open addressing: one more than a key's number, or zero where free. */
    private int[] table = new int[128];

    private int size;

    /** The key's number, which is the next one if the key is new. */
    int add(long key) {
        int slot = slotOf(key);
        if (table[slot] > 0) {
            return table[slot] - 1;
        }
        keys[size++] = key;
        table[slot] = size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            table = new int[4 * size];
            for (int number = 0; number < size; number++) {
                table[slotOf(keys[number])] = number + 1;
            }
        }
        return size - 1;
    }

    /** The key's number, or -1. */
    int find(long key) {
        return table[slotOf(key)] - 1;
    }

    long key(int number) {
        return keys[number];
    }

    int size() {
        return size;
    }

    private int slotOf(long key) {
        int mask = table.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (table[slot] > 0 && keys[table[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
