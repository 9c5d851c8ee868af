package headroom.ingest.requests;

import headroom.ingest.ResponseTimes;
import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The percentile columns of one endpoint. With {@code --csv-full-history} they cover the last ten seconds, and without it
 * the whole run so far. A longest time that ever falls shows the first.
 */
final class LocustPercentiles {
    static final List<Integer> PERCENTS = List.of(50, 90, 95, 99);
    static final int LONGEST = 100;

    private static final double WINDOW_SECONDS = 10;

    private final Map<Integer, Series.Builder> steps = new HashMap<>();
    private Map<Integer, Double> latest = Map.of();
    private double latestEnd = Double.NEGATIVE_INFINITY;
    private boolean sliding;

    /** Takes a row's seconds by per cent; those that it leaves blank are absent. */
    void add(double start, double end, Map<Integer, Double> row) {
        sliding |= row.getOrDefault(LONGEST, 0.0) < latest.getOrDefault(LONGEST, 0.0);
        latest = row;
        if (end > start && start >= latestEnd) {
            latestEnd = end;
            row.forEach((percent, seconds) -> steps.computeIfAbsent(percent, unused -> new Series.Builder())
                    .add(start, end, seconds));
        }
    }

    /**
     * @param mayBeCumulative whether the file lists no endpoints, and its totals were never reset
     */
    ResponseTimes times(Series throughput, boolean mayBeCumulative) {
        ResponseTimes times = ResponseTimes.unknown();
        for (int percent : PERCENTS) {
            Series rows = steps.getOrDefault(percent, new Series.Builder()).build();
            if (!rows.isEmpty() && (sliding || mayBeCumulative)) {
                double share = percent / 100.0;
                times = times.orElse(
                        ResponseTimes.stated(share, sliding ? windows(rows, throughput, share) : wholeRun(rows)));
            }
        }
        return times;
    }

    /** Each row stands for the middle of its window, if that held enough requests for one to lie above the percentile. */
    private static Series windows(Series rows, Series throughput, double share) {
        var sound = new Series.Builder();
        for (int i = 0; i < rows.size(); i++) {
            Span span = rows.span(i);
            if (throughput.total(new Span(span.end() - WINDOW_SECONDS, span.end())) * (1 - share) >= 1) {
                sound.add(span.start(), span.end(), rows.value(i));
            }
        }
        return sound.build().shifted(-WINDOW_SECONDS / 2);
    }

    private static Series wholeRun(Series rows) {
        int last = rows.size() - 1;
        return new Series.Builder()
                .add(rows.span(0).start(), rows.span(last).end(), rows.value(last))
                .build();
    }
}
