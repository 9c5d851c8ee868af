package headroom.ingest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How the response times of a workload's successful requests were spread, over time: as histograms where a log lists the
 * requests, and else as the percentiles that an export states. {@link MeasuredPercentiles} reads them.
 */
public final class ResponseTimes {
    private static final ResponseTimes UNKNOWN = new ResponseTimes(Series.empty(), List.of(), Map.of());

    /** A histogram, and the time over which it was collected. */
    private record Slot(Histogram histogram, double seconds) {}

    /** Each step's value is a position in {@code slots}, so that steps are moved, cut and joined as any series' are. */
    private final Series positions;

    private final List<Slot> slots;
    private final Map<Double, Series> stated;

    private ResponseTimes(Series positions, List<Slot> slots, Map<Double, Series> stated) {
        this.positions = positions;
        this.slots = List.copyOf(slots);
        this.stated = Map.copyOf(stated);
    }

    public static ResponseTimes unknown() {
        return UNKNOWN;
    }

    /** One percentile in seconds for each step, where {@code share} is 0.95 for the 95th. */
    public static ResponseTimes stated(double share, Series seconds) {
        return new ResponseTimes(Series.empty(), List.of(), Map.of(share, seconds));
    }

    public ResponseTimes shifted(double seconds) {
        return map(series -> series.shifted(seconds));
    }

    public ResponseTimes without(Span gap) {
        return map(series -> series.without(gap));
    }

    /** These times, with their gaps filled from the others. */
    public ResponseTimes orElse(ResponseTimes other) {
        var later = new Series.Builder();
        for (int i = 0; i < other.positions.size(); i++) {
            Span span = other.positions.span(i);
            later.add(span.start(), span.end(), slots.size() + other.positions.value(i));
        }
        Map<Double, Series> both = new HashMap<>(stated);
        other.stated.forEach((share, series) -> both.merge(share, series, Series::orElse));
        return new ResponseTimes(
                positions.orElse(later.build()),
                Stream.concat(slots.stream(), other.slots.stream()).toList(),
                both);
    }

    Series stated(double share) {
        return stated.getOrDefault(share, Series.empty());
    }

    /** Adds the requests of the spans to the counts by bin. A histogram that an edge cuts counts in proportion. */
    void addTo(double[] counts, List<Span> spans) {
        double[] inside = positions.secondsWithin(spans);
        for (int i = 0; i < inside.length; i++) {
            if (inside[i] > 0) {
                Slot slot = slots.get((int) positions.value(i));
                slot.histogram.addTo(counts, inside[i] / slot.seconds);
            }
        }
    }

    private ResponseTimes map(UnaryOperator<Series> change) {
        Map<Double, Series> changed = new HashMap<>(stated);
        changed.replaceAll((share, series) -> change.apply(series));
        return new ResponseTimes(change.apply(positions), slots, changed);
    }

    /** Collects histograms in order of time. Between them, and out to the ends of the log, no request was timed. */
    public static final class Builder {
        private final Span log;
        private final Series.Builder positions = new Series.Builder();
        private final List<Slot> slots = new ArrayList<>(List.of(new Slot(Histogram.EMPTY, 1)));

        public Builder(Span log) {
            this.log = log;
        }

        public Builder add(Span span, Histogram histogram) {
            span.shared(log).ifPresent(own -> {
                positions.add(own.start(), own.end(), slots.size());
                slots.add(new Slot(histogram, own.seconds()));
            });
            return this;
        }

        public ResponseTimes build() {
            return new ResponseTimes(positions.build().orElse(Series.zeroOver(List.of(log))), slots, Map.of());
        }
    }
}
