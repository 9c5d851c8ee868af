package headroom.ingest.text;

import java.util.Arrays;

/** Successive rows of a table, with all their cells' characters end to end. It is filled again and again. */
final class RowBatch {
    /** Enough that handing a batch to another thread costs little, and little enough to stay in a core's cache. */
    private static final int FULL = 1 << 18;

    char[] chars = new char[256];

    /** Where each cell starts, and the last one ends. */
    int[] bounds = new int[32];

    /** The number of each row's first cell, and of the cell after the last row. */
    int[] firstCells = new int[2];

    long[] lines = new long[2];
    int rows;
    private int cells;

    void clear() {
        rows = 0;
        cells = 0;
    }

    void addCell(char[] source, int offset, int length) {
        int start = bounds[cells];
        if (start + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
        if (cells + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(source, offset, chars, start, length);
        bounds[++cells] = start + length;
    }

    void endRow(long line) {
        if (rows + 1 == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
            firstCells = Arrays.copyOf(firstCells, lines.length);
        }
        lines[rows] = line;
        firstCells[++rows] = cells;
    }

    boolean isFull() {
        return bounds[cells] + cells + rows >= FULL;
    }
}
