package headroom.parameterize.system;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some intervals of the common clock, in order of time, over which measurements are averaged. */
public record Window(List<Span> spans) {
    public Window {
        spans = List.copyOf(spans);
    }

    public static Window joining(List<Window> windows) {
        return new Window(windows.stream().flatMap(w -> w.spans.stream()).toList());
    }

    public double seconds() {
        return spans.stream().mapToDouble(Span::seconds).sum();
    }

    /** From the first start to the last end, gaps included. */
    public Span extent() {
        return new Span(spans.get(0).start(), spans.get(spans.size() - 1).end());
    }

    /** Each interval as a window of its own. */
    public List<Window> intervals() {
        return spans.stream().map(span -> new Window(List.of(span))).toList();
    }

    /** Cuts it, between intervals, into pieces of about equal length: as many as have so many seconds, and at least one. */
    public List<Window> pieces(double seconds) {
        int count = (int) Math.max(1, Math.min(spans.size(), seconds() / seconds + 1e-9));
        return IntStream.range(0, count)
                .mapToObj(i -> new Window(spans.subList(
                        (int) ((long) i * spans.size() / count), (int) ((i + 1L) * spans.size() / count))))
                .toList();
    }

    /** The sum of the means of those series that were measured here; empty if none was. */
    OptionalDouble sum(Stream<Series> series) {
        return series.flatMapToDouble(one -> one.mean(spans).stream()).reduce(Double::sum);
    }
}
