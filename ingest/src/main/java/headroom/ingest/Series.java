package headroom.ingest;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A measured quantity as a step function of time, with gaps where nothing was measured.
 *
 * <p>Every value is a time average over its step: a level, or a count per second. So every quantity is carried to
 * another clock in the same way, by a time-weighted mean, and each source can keep its own intervals.
 */
public final class Series {
    private static final Series EMPTY = new Builder().build();

    private final double[] starts;
    private final double[] ends;
    private final double[] values;

    private Series(double[] starts, double[] ends, double[] values) {
        this.starts = starts;
        this.ends = ends;
        this.values = values;
    }

    public static Series empty() {
        return EMPTY;
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    public int size() {
        return values.length;
    }

    public Span span(int step) {
        return new Span(starts[step], ends[step]);
    }

    public double value(int step) {
        return values[step];
    }

    /** The time-weighted mean over the measured part of the spans; empty if none of them was measured. */
    public OptionalDouble mean(List<Span> spans) {
        double area = 0;
        double seconds = 0;
        for (Span span : spans) {
            for (int i = firstEndingAfter(span.start()); i < values.length && starts[i] < span.end(); i++) {
                double overlap = Math.min(ends[i], span.end()) - Math.max(starts[i], span.start());
                area += overlap * values[i];
                seconds += overlap;
            }
        }
        return seconds > 0 ? OptionalDouble.of(area / seconds) : OptionalDouble.empty();
    }

    /** The integral over all steps: for a rate, the count. */
    public double total() {
        double area = 0;
        for (int i = 0; i < values.length; i++) {
            area += (ends[i] - starts[i]) * values[i];
        }
        return area;
    }

    /** The time that the steps cover, gaps left out. */
    public double seconds() {
        double seconds = 0;
        for (int i = 0; i < values.length; i++) {
            seconds += ends[i] - starts[i];
        }
        return seconds;
    }

    private int firstEndingAfter(double time) {
        int found = Arrays.binarySearch(ends, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Collects steps in order of time. */
    public static final class Builder {
        private double[] starts = new double[8];
        private double[] ends = new double[8];
        private double[] values = new double[8];
        private int size;

        public Builder add(double start, double end, double value) {
            if (!(end > start) || !Double.isFinite(value) || (size > 0 && start < ends[size - 1])) {
                throw new IllegalArgumentException("Not a next step: " + start + " to " + end + " at " + value);
            }
            if (size == values.length) {
                starts = Arrays.copyOf(starts, 2 * size);
                ends = Arrays.copyOf(ends, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            starts[size] = start;
            ends[size] = end;
            values[size++] = value;
            return this;
        }

        public Series build() {
            return new Series(Arrays.copyOf(starts, size), Arrays.copyOf(ends, size), Arrays.copyOf(values, size));
        }
    }
}
