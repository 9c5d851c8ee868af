package headroom.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Measured response time percentiles, of any workloads over any time. */
public final class MeasuredPercentiles {
    /** A stated percentile cannot be cut, so it stands only for a window that holds this much of its interval. */
    private static final double MOSTLY = 0.9;

    private record Interval(double requests, double percentile) {}

    private MeasuredPercentiles() {}

    /**
     * The least time, in seconds, within which a share of the successful requests completed.
     *
     * @param share 0.95 for the 95th percentile
     * @param spans in order of time, with no overlap
     * @return empty unless it was measured for at least half of the requests
     */
    public static OptionalDouble of(List<Workload> workloads, List<Span> spans, double share) {
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException("A percentile's share lies between 0 and 1: " + share);
        }
        double requests =
                workloads.stream().mapToDouble(one -> requests(one, spans)).sum();
        double[] counts = new double[Histogram.BINS];
        workloads.forEach(one -> one.responseTimes().addTo(counts, spans));
        double timed = Arrays.stream(counts).sum();
        List<Interval> intervals = new ArrayList<>();
        workloads.forEach(one -> intervals.addAll(stated(one, spans, share)));
        double covered = intervals.stream().mapToDouble(Interval::requests).sum();
        if (requests == 0 || 2 * Math.max(timed, covered) < requests) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                covered > 1.01 * timed ? pooled(intervals, covered, share) : ranked(counts, share * timed));
    }

    private static double requests(Workload workload, List<Span> spans) {
        Series rate = workload.get(Workload.Metric.THROUGHPUT);
        return spans.stream().mapToDouble(rate::total).sum();
    }

    private static double ranked(double[] counts, double rank) {
        int bin = 0;
        // The margin keeps rounding from passing a rank that is met exactly.
        for (double below = counts[0]; below < rank * (1 - 1e-12); below += counts[bin]) {
            bin++;
        }
        return Histogram.seconds(bin);
    }

    private static List<Interval> stated(Workload workload, List<Span> spans, double share) {
        Series stated = workload.responseTimes().stated(share);
        double[] inside = stated.secondsWithin(spans);
        List<Interval> intervals = new ArrayList<>();
        for (int i = 0; i < inside.length; i++) {
            Span span = stated.span(i);
            if (inside[i] >= MOSTLY * span.seconds()) {
                intervals.add(new Interval(requests(workload, List.of(span)), stated.value(i)));
            }
        }
        return intervals;
    }

    /**
     * The mean of percentiles is no percentile: the slow intervals hold most of the tail. So each interval gets an
     * exponential tail through its own, and the time is found at which together they leave the share that is asked.
     */
    private static double pooled(List<Interval> intervals, double requests, double share) {
        double low = intervals.stream().mapToDouble(Interval::percentile).min().orElseThrow();
        double high = intervals.stream().mapToDouble(Interval::percentile).max().orElseThrow();
        for (int round = 0; round < 40; round++) {
            double middle = (low + high) / 2;
            double slower = intervals.stream()
                    .mapToDouble(one -> one.requests * Math.pow(1 - share, middle / one.percentile))
                    .sum();
            if (slower > (1 - share) * requests) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
