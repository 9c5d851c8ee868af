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
    private static final double JITTER = 0.01;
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

    /** Zero over spans that are in order of their starts. */
    public static Series zeroOver(List<Span> spans) {
        var zero = new Builder();
        double covered = Double.NEGATIVE_INFINITY;
        for (Span span : spans) {
            zero.addIfLasting(Math.max(covered, span.start()), span.end(), 0);
            covered = Math.max(covered, span.end());
        }
        return zero.build();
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
                double overlap = overlap(i, span);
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

    /** The integral over a span. */
    public double total(Span span) {
        double area = 0;
        for (int i = firstEndingAfter(span.start()); i < values.length && starts[i] < span.end(); i++) {
            area += overlap(i, span) * values[i];
        }
        return area;
    }

    /** For each step, how much of it the spans hold. */
    double[] secondsWithin(List<Span> spans) {
        double[] seconds = new double[values.length];
        for (Span span : spans) {
            for (int i = firstEndingAfter(span.start()); i < values.length && starts[i] < span.end(); i++) {
                seconds[i] += overlap(i, span);
            }
        }
        return seconds;
    }

    private double overlap(int step, Span span) {
        return Math.min(ends[step], span.end()) - Math.max(starts[step], span.start());
    }

    /** The time that the steps cover, gaps left out. */
    public double seconds() {
        double seconds = 0;
        for (int i = 0; i < values.length; i++) {
            seconds += ends[i] - starts[i];
        }
        return seconds;
    }

    /** The same steps, with each value multiplied. */
    public Series times(double factor) {
        return new Series(
                starts, ends, Arrays.stream(values).map(value -> factor * value).toArray());
    }

    /** The same steps, later by the given time. */
    public Series shifted(double seconds) {
        if (seconds == 0) {
            return this;
        }
        var shifted = new Builder();
        for (int i = 0; i < values.length; i++) {
            shifted.addIfLasting(starts[i] + seconds, ends[i] + seconds, values[i]);
        }
        return shifted.build();
    }

    /** The same steps, with a gap over the span. */
    public Series without(Span gap) {
        var rest = new Builder();
        for (int i = 0; i < values.length; i++) {
            rest.addIfLasting(starts[i], Math.min(ends[i], gap.start()), values[i]);
            rest.addIfLasting(Math.max(starts[i], gap.end()), ends[i], values[i]);
        }
        return rest.build();
    }

    /** Whether both were measured at some time, for longer than the jitter at the edge of a step. */
    public boolean overlaps(Series other) {
        for (int i = 0; i < other.size(); i++) {
            for (int j = firstEndingAfter(other.starts[i]); j < size() && starts[j] < other.ends[i]; j++) {
                double shared = Math.min(ends[j], other.ends[i]) - Math.max(starts[j], other.starts[i]);
                if (shared > JITTER * Math.min(ends[j] - starts[j], other.ends[i] - other.starts[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** This series, with its gaps filled from the other. */
    public Series orElse(Series other) {
        if (isEmpty()) {
            return other;
        }
        var both = new Builder();
        int next = 0;
        double covered = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < other.size(); i++) {
            for (; next < size() && starts[next] < other.ends[i]; next++) {
                both.addIfLasting(Math.max(covered, other.starts[i]), starts[next], other.values[i]);
                both.add(starts[next], ends[next], values[next]);
                covered = ends[next];
            }
            both.addIfLasting(Math.max(covered, other.starts[i]), other.ends[i], other.values[i]);
        }
        for (; next < size(); next++) {
            both.add(starts[next], ends[next], values[next]);
        }
        return both.build();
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

        private void addIfLasting(double start, double end, double value) {
            if (end > start) {
                add(start, end, value);
            }
        }

        public Series build() {
            return new Series(Arrays.copyOf(starts, size), Arrays.copyOf(ends, size), Arrays.copyOf(values, size));
        }
    }
}
