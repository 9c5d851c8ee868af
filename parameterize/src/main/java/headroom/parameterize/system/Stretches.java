package headroom.parameterize.system;

import headroom.ingest.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a measurement into stretches of level load, by binary segmentation with a Schwarz penalty, and tells the steady
 * ones from the ramps between them. Only the offered load is looked at, never how well the system bore it.
 */
final class Stretches {
    /** Long enough for flow balance whatever the load does next, so even one such interval is steady. */
    private static final double LONG_SECONDS = 300;

    private static final int FEWEST_INTERVALS = 3;
    private static final double FEWEST_SECONDS = 15;

    /** The largest change of load in a steady stretch, or in each {@link #LONG_SECONDS} of a longer one. */
    private static final double MOST_TREND = 0.05;

    record Stretch(Window window, boolean steady) {}

    private final List<Span> spans;
    private final List<LoadSignal> signals;
    private final double penalty;

    private Stretches(MeasuredSystem system, Window clock) {
        this.spans = clock.spans();
        this.signals =
                system.classes().stream().map(one -> LoadSignal.of(one, clock)).toList();
        this.penalty = signals.size() + (2 + Math.sqrt(signals.size())) * Math.log(Math.max(spans.size(), 30));
    }

    static List<Stretch> of(MeasuredSystem system, Window clock) {
        return new Stretches(system, clock).cut();
    }

    private List<Stretch> cut() {
        List<Stretch> stretches = new ArrayList<>();
        int runStart = 0;
        for (int i = 1; i <= spans.size(); i++) {
            if (i == spans.size() || startsRun(i)) {
                List<Integer> cuts = cuts(runStart, i);
                for (int c = 1; c < cuts.size(); c++) {
                    stretches.addAll(trimmed(cuts.get(c - 1), cuts.get(c)));
                }
                runStart = i;
            }
        }
        return stretches;
    }

    /** A gap of more than a few intervals parts two runs. */
    private boolean startsRun(int interval) {
        Span before = spans.get(interval - 1);
        return spans.get(interval).start() - before.end() > FEWEST_INTERVALS * before.seconds();
    }

    private List<Integer> cuts(int from, int to) {
        var cuts = new TreeSet<>(List.of(from, to));
        for (int start = from; start < to; ) {
            int end = Objects.requireNonNull(cuts.higher(start));
            int best = start;
            double bestGain = penalty;
            for (int at = start + 1; at < end; at++) {
                double gain = gain(start, at, end);
                if (gain > bestGain) {
                    best = at;
                    bestGain = gain;
                }
            }
            if (best == start) {
                start = end;
            } else {
                cuts.add(best);
            }
        }
        // An early cut was placed with other levels in view, and may part two stretches of the same one.
        List<Integer> kept = new ArrayList<>(cuts);
        for (int c = kept.size() - 2; c > 0; c--) {
            if (gain(kept.get(c - 1), kept.get(c), kept.get(c + 1)) <= penalty) {
                kept.remove(c);
            }
        }
        return kept;
    }

    private double gain(int from, int at, int to) {
        double gain = 0;
        for (LoadSignal signal : signals) {
            gain += signal.gain(from, at, to);
        }
        return gain;
    }

    /** An end interval in which users were still coming or going belongs to the ramp, however slight that was. */
    private List<Stretch> trimmed(int from, int to) {
        if (to - from < FEWEST_INTERVALS + 2) {
            return List.of(stretch(from, to));
        }
        int start = signals.stream().anyMatch(signal -> signal.departs(from, from + 1, to - 1)) ? from + 1 : from;
        int end = signals.stream().anyMatch(signal -> signal.departs(to - 1, from + 1, to - 1)) ? to - 1 : to;
        List<Integer> cuts = Stream.of(from, start, end, to).distinct().toList();
        return IntStream.range(1, cuts.size())
                .mapToObj(c -> stretch(cuts.get(c - 1), cuts.get(c)))
                .toList();
    }

    private Stretch stretch(int from, int to) {
        var window = new Window(spans.subList(from, to));
        int intervals = to - from;
        double seconds = window.seconds();
        if (seconds / intervals >= LONG_SECONDS) {
            return new Stretch(window, true);
        }
        boolean lasting = seconds >= LONG_SECONDS
                || (intervals >= FEWEST_INTERVALS && seconds >= FEWEST_SECONDS)
                || intervals == spans.size();
        double horizon = intervals * Math.min(1, LONG_SECONDS / seconds);
        boolean level = intervals < FEWEST_INTERVALS
                || signals.stream().allMatch(signal -> Math.abs(signal.trend(from, to)) * horizon <= MOST_TREND);
        return new Stretch(window, lasting && level);
    }
}
