package headroom.ingest.read;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The interval and the start at which numbered rows of busy time best follow a load.
 *
 * @param clear whether the correlation settles both; if not, they rest on the lengths of the two
 */
record RowFit(double interval, double start, boolean clear) {
    private static final List<Integer> USUAL_INTERVALS = List.of(1, 2, 3, 4, 5, 10, 15, 20, 30, 60, 120, 300, 600, 900);

    /** The monitor ran for no less than this share of the load's time, and no more than its inverse. */
    private static final double LEAST_LENGTH = 0.25;

    /** Starts are tried this many steps to each side of the load's start, and ends likewise. */
    private static final int REACH = 300;

    private static final int STEPS_PER_ROW = 5;

    /** The load explains about a tenth of the variance: little, but a saturated processor varies mostly by noise. */
    private static final double STRONG = 0.3;

    /** In standard errors; high, because the best of many trials is taken. */
    private static final double SIGNIFICANT = 5;

    /** The correlation by which one interval must beat another. */
    private static final double MARGIN = 0.1;

    /** vmstat sleeps for its interval and then works, so its rows fall behind: by up to 1%, tried in these steps. */
    private static final double DRIFT_STEP = 0.0005;

    private static final int DRIFT_STEPS = 20;
    private static final int STARTS_PER_ROW = 3;

    /** The correlation that a drift must add. */
    private static final double DRIFT_GAIN = 0.02;

    private record Trial(double interval, double start, double correlation) {}

    /** The rows' numbers and values, which thousands of trials go through. */
    private static final class Rows {
        final double[] numbers;
        final double[] values;

        Rows(Series busy) {
            numbers = IntStream.range(0, busy.size())
                    .mapToDouble(i -> busy.span(i).start())
                    .toArray();
            values = IntStream.range(0, busy.size()).mapToDouble(busy::value).toArray();
        }
    }

    static RowFit best(Series busy, List<LoadCurve> loads) {
        var numbered = new Rows(busy);
        Span load = loads.get(0).span();
        double rows = busy.span(busy.size() - 1).end();
        List<Integer> byLength = USUAL_INTERVALS.stream()
                .sorted(Comparator.comparingDouble(interval -> misfit(interval * rows, load)))
                .toList();
        int likeliest = byLength.get(0);
        List<Trial> even = byLength.stream()
                .filter(interval -> interval == likeliest || misfit(interval * rows, load) <= -Math.log(LEAST_LENGTH))
                .map(interval -> starts(interval, interval * rows, load)
                        .mapToObj(start -> new Trial(interval, start, correlation(numbered, interval, start, loads)))
                        .max(Comparator.comparingDouble(Trial::correlation))
                        .orElseThrow())
                .toList();
        double hopeless = even.stream().mapToDouble(Trial::correlation).max().orElseThrow() / 2;
        List<Trial> trials = even.stream()
                .map(trial -> trial.correlation > hopeless ? withDrift(trial, numbered, loads) : trial)
                .toList();
        Trial strongest = trials.stream()
                .max(Comparator.comparingDouble(Trial::correlation))
                .orElseThrow();
        boolean byLengthToo = strongest.correlation - trials.get(0).correlation < MARGIN;
        Trial chosen = byLengthToo ? trials.get(0) : strongest;
        if (chosen.correlation < Math.max(STRONG, SIGNIFICANT / Math.sqrt(busy.size()))) {
            return new RowFit(likeliest, load.start() + Math.rint((load.seconds() - likeliest * rows) / 2), false);
        }
        long close = trials.stream()
                .filter(trial -> chosen.correlation - trial.correlation < MARGIN)
                .count();
        return new RowFit(chosen.interval, chosen.start, close == 1);
    }

    /** Even rows fit only a part of a drifting run, so the true start may be off by the greatest lag, either way. */
    private static Trial withDrift(Trial even, Rows busy, List<LoadCurve> loads) {
        Trial best = even;
        double lagRows = 1 + DRIFT_STEPS * DRIFT_STEP * busy.values.length;
        int tries = (int) Math.min(REACH, Math.ceil(lagRows * STARTS_PER_ROW));
        for (int steps = 0; steps <= DRIFT_STEPS; steps++) {
            double interval = even.interval * (1 + steps * DRIFT_STEP);
            for (int i = -tries; i <= tries; i++) {
                double start = even.start + even.interval * lagRows * i / tries;
                var trial = new Trial(interval, start, correlation(busy, interval, start, loads));
                best = trial.correlation > best.correlation ? trial : best;
            }
        }
        return best.correlation - even.correlation >= DRIFT_GAIN ? best : even;
    }

    private static double misfit(double seconds, Span load) {
        return Math.abs(Math.log(seconds / load.seconds()));
    }

    /** Starts near the load's edges, at which at least half of the shorter of the two meets the other. */
    private static DoubleStream starts(int interval, double seconds, Span load) {
        double step = Math.max(1, interval / STEPS_PER_ROW);
        double needed = Math.min(seconds, load.seconds()) / 2;
        return DoubleStream.of(0, Math.rint(load.seconds() - seconds))
                .flatMap(edge -> IntStream.rangeClosed(-REACH, REACH).mapToDouble(steps -> edge + steps * step))
                .distinct()
                .filter(offset -> Math.min(offset + seconds, load.seconds()) - Math.max(offset, 0) >= needed)
                .map(offset -> load.start() + offset);
    }

    /** With the measure of load that fits best: completions miss long requests, and work in progress counts queues. */
    private static double correlation(Rows busy, double interval, double start, List<LoadCurve> loads) {
        double best = 0;
        for (LoadCurve load : loads) {
            var pairs = new Correlation();
            double before = 0;
            for (int i = 0; i < busy.values.length; i++) {
                double from = start + interval * busy.numbers[i];
                boolean adjoins = i > 0 && busy.numbers[i] == busy.numbers[i - 1] + 1;
                double after = load.upTo(from + interval);
                pairs.add(after - (adjoins ? before : load.upTo(from)), busy.values[i]);
                before = after;
            }
            best = Math.max(best, pairs.coefficient());
        }
        return best;
    }
}
