package headroom.ingest.requests;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Columns of sums over equal buckets of time, in bounded memory. Buckets are a second wide, and double in width
 * whenever the columns together would otherwise hold too many. Times may come in any order.
 */
final class Buckets {
    private static final long MAX_SUMS = 750_000;

    private final List<double[]> columns = new ArrayList<>();
    private int doubled;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private long origin;
    private int capacity;

    /** Adds a column of zeros, and returns its number. */
    int addColumn() {
        columns.add(new double[capacity]);
        if (capacity > 0) {
            fit(first, last);
        }
        return columns.size() - 1;
    }

    /** Extends the buckets to a time in milliseconds. */
    void cover(double time) {
        long bucket = bucketOf(time);
        if (bucket < first || bucket > last) {
            fit(Math.min(first, bucket), Math.max(last, bucket));
        }
    }

    /** Adds to a sum at a time that is covered. */
    void add(int column, double time, double amount) {
        columns.get(column)[(int) (bucketOf(time) - origin)] += amount;
    }

    int size() {
        return capacity == 0 ? 0 : (int) (last - first + 1);
    }

    double seconds() {
        return Math.scalb(1.0, doubled);
    }

    /** The time that is covered. */
    Span span() {
        return new Span(first * seconds(), (last + 1) * seconds());
    }

    /** The position, from zero, of a covered time's bucket. */
    int indexOf(double time) {
        return (int) (bucketOf(time) - first);
    }

    double sum(int column, int index) {
        return columns.get(column)[(int) (first - origin) + index];
    }

    Series series(IntToDoubleFunction valueAt) {
        var series = new Series.Builder();
        for (int i = 0; i < size(); i++) {
            series.add((first + i) * seconds(), (first + i + 1) * seconds(), valueAt.applyAsDouble(i));
        }
        return series.build();
    }

    /** A column's sums a second. */
    Series rate(int column) {
        return series(index -> sum(column, index) / seconds());
    }

    private long bucketOf(double time) {
        return Math.floorDiv((long) Math.floor(time), 1000L) >> doubled;
    }

    private void fit(long from, long to) {
        int doublings = 0;
        while (((to >> doublings) - (from >> doublings) + 1) * Math.max(1, columns.size()) > MAX_SUMS) {
            doublings++;
        }
        long newFirst = from >> doublings;
        long newLast = to >> doublings;
        int needed = (int) (newLast - newFirst + 1);
        if (doublings > 0 || from < origin || to >= origin + capacity) {
            // Room on both sides keeps growth linear for logs in either order.
            move(newFirst - needed / 2, 2 * needed, doublings);
        }
        first = newFirst;
        last = newLast;
    }

    private void move(long newOrigin, int newCapacity, int doublings) {
        columns.replaceAll(sums -> {
            double[] moved = new double[newCapacity];
            for (long bucket = first; bucket <= last; bucket++) {
                moved[(int) ((bucket >> doublings) - newOrigin)] += sums[(int) (bucket - origin)];
            }
            return moved;
        });
        origin = newOrigin;
        capacity = newCapacity;
        doubled += doublings;
    }
}
