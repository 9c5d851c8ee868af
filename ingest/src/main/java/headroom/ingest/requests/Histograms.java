package headroom.ingest.requests;

import headroom.ingest.Histogram;
import headroom.ingest.ResponseTimes;
import headroom.ingest.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Histograms of durations by label and slot of time, in bounded memory. Slots are a second wide, and double in width
 * whenever together they take too much. Times may come in any order.
 */
final class Histograms {
    /** Eight megabytes. */
    private static final long MAX_WORDS = 2_000_000;

    /** What a slot's objects take beside its table. */
    private static final int WORDS_A_SLOT = 28;

    /** Slots this wide hold all of any log, so that widening could free nothing more. */
    private static final int MAX_DOUBLINGS = 40;

    private final List<Column> columns = new ArrayList<>();
    private int doubled;
    private long words;
    private long allowed = MAX_WORDS;

    Column addColumn() {
        var column = new Column();
        columns.add(column);
        return column;
    }

    private void widen() {
        while (words > allowed && doubled < MAX_DOUBLINGS) {
            doubled++;
            words = 0;
            columns.forEach(Column::joinPairs);
        }
        allowed = doubled < MAX_DOUBLINGS ? MAX_WORDS : Long.MAX_VALUE;
    }

    /** One label's histograms. */
    final class Column {
        private Map<Long, Histogram.Builder> slots = new HashMap<>();
        private long latestSlot = Long.MIN_VALUE;
        private Histogram.Builder latest = new Histogram.Builder();

        /** Both are in milliseconds. */
        void add(double time, double duration) {
            long slot = Math.floorDiv((long) Math.floor(time), 1000L) >> doubled;
            if (slot != latestSlot) {
                latestSlot = slot;
                latest = slots.computeIfAbsent(slot, unused -> {
                    var added = new Histogram.Builder();
                    words += WORDS_A_SLOT + added.words();
                    return added;
                });
            }
            words -= latest.words();
            words += latest.add(duration).words();
            if (words > allowed) {
                widen();
            }
        }

        ResponseTimes over(Span log) {
            double seconds = Math.scalb(1.0, doubled);
            var times = new ResponseTimes.Builder(log);
            new TreeMap<>(slots)
                    .forEach((slot, counts) ->
                            times.add(new Span(slot * seconds, (slot + 1) * seconds), counts.build()));
            return times.build();
        }

        private void joinPairs() {
            Map<Long, Histogram.Builder> joined = new HashMap<>();
            slots.forEach((slot, counts) -> joined.merge(slot >> 1, counts, Histogram.Builder::addAll));
            slots = joined;
            latestSlot = Long.MIN_VALUE;
            joined.values().forEach(counts -> words += WORDS_A_SLOT + counts.words());
        }
    }
}
