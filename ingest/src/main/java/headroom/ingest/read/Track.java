package headroom.ingest.read;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A series in the making. Steps may come out of order, twice, or from several files; the first to cover a time wins. */
public final class Track {
    /** Steps in order. A fallback yields to every measured step, and is not a second view of it. */
    private record Run(String file, Series steps, boolean fallback) {}

    private final String file;
    private final List<Run> runs = new ArrayList<>();
    private Series.@Nullable Builder open;
    private double openEnd;

    Track(String file) {
        this.file = file;
    }

    public void add(double start, double end, double value) {
        if (open == null || start < openEnd) {
            close();
            open = new Series.Builder();
        }
        open.add(start, end, value);
        openEnd = end;
    }

    public void add(Span span, double value) {
        add(span.start(), span.end(), value);
    }

    public void add(Series steps) {
        close();
        runs.add(new Run(file, steps, false));
    }

    /** Gives the values that hold wherever nothing else is known. */
    public void otherwise(Series steps) {
        runs.add(new Run(file, steps, true));
    }

    /** The steps so far. */
    public Series series() {
        return series((used, ignored) -> {});
    }

    /** The steps, telling of each file whose steps gave way to another's. */
    Series series(BiConsumer<String, String> overlap) {
        close();
        Series all = Series.empty();
        List<Run> earlier = new ArrayList<>();
        for (Run run : runs.stream().sorted(Comparator.comparing(Run::fallback)).toList()) {
            if (!run.fallback && all.overlaps(run.steps)) {
                earlier.stream()
                        .filter(used -> used.steps.overlaps(run.steps))
                        .findFirst()
                        .ifPresent(used -> overlap.accept(used.file, run.file));
            }
            all = all.orElse(run.steps);
            earlier.add(run);
        }
        return all;
    }

    void absorb(Track other, double shift) {
        other.close();
        other.runs.forEach(run -> runs.add(new Run(run.file, run.steps.shifted(shift), run.fallback)));
    }

    void remove(Span gap) {
        close();
        runs.replaceAll(run -> new Run(run.file, run.steps.without(gap), run.fallback));
    }

    /** Multiplies every time by a factor. */
    void stretch(double factor) {
        close();
        runs.replaceAll(run -> {
            var stretched = new Series.Builder();
            for (int i = 0; i < run.steps.size(); i++) {
                Span step = run.steps.span(i);
                stretched.add(factor * step.start(), factor * step.end(), run.steps.value(i));
            }
            return new Run(run.file, stretched.build(), run.fallback);
        });
    }

    /** The start and the end of each run of steps. */
    DoubleStream bounds() {
        close();
        return runs.stream()
                .map(Run::steps)
                .filter(steps -> !steps.isEmpty())
                .flatMapToDouble(steps -> DoubleStream.of(
                        steps.span(0).start(), steps.span(steps.size() - 1).end()));
    }

    private void close() {
        if (open != null) {
            runs.add(new Run(file, open.build(), false));
            open = null;
        }
    }
}
