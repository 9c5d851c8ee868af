package headroom.ingest.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The stripped cells of the row that a table is at; the next row overwrites them. A cell becomes a string only when it
 * is asked for, and a text that recurs becomes the same string, so that a long log costs little memory traffic.
 */
public final class Cells extends AbstractList<String> implements RandomAccess {
    private static final int LONGEST_REMEMBERED = 256;
    private static final int MOST_DIGITS = 18;

    /** Recent cells by their hash: as written, and as text. */
    private final char[][] written;

    private final String[] texts;
    private char[] chars = {};
    private int[] bounds = {};
    private int first;
    private int size;

    /** Takes the number of texts to remember, a power of two. */
    Cells(int memory) {
        written = new char[memory][];
        texts = new String[memory];
    }

    Cells moveTo(RowBatch batch, int row) {
        chars = batch.chars;
        bounds = batch.bounds;
        first = batch.firstCells[row];
        size = batch.firstCells[row + 1] - first;
        return this;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String get(int column) {
        int start = bounds[first + Objects.checkIndex(column, size)];
        int end = bounds[first + column + 1];
        if (end - start > LONGEST_REMEMBERED) {
            return text(start, end);
        }
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + chars[i];
        }
        int slot = (hash ^ (hash >>> 16)) & (texts.length - 1);
        char[] known = written[slot];
        if (known == null || !Arrays.equals(known, 0, known.length, chars, start, end)) {
            written[slot] = Arrays.copyOfRange(chars, start, end);
            texts[slot] = text(start, end);
        }
        return texts[slot];
    }

    /** The cell's value if it holds nothing but digits, and else a negative number. */
    public long digits(int column) {
        int start = bounds[first + Objects.checkIndex(column, size)];
        int end = bounds[first + column + 1];
        if (start == end || end - start > MOST_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = start; i < end; i++) {
            int digit = chars[i] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    boolean startsWithDigit(int column) {
        return bounds[first + column] < bounds[first + column + 1] && Character.isDigit(chars[bounds[first + column]]);
    }

    /** The number of cells, without the blank ones at the end. */
    int width() {
        int width = size;
        while (width > 0 && !startsWithDigit(width - 1) && get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private String text(int start, int end) {
        return Names.plain(new String(chars, start, end - start)).strip();
    }
}
