package headroom.ingest.read;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.List;

/** The sum of some series, zero outside them, kept as its integral so that any stretch costs one subtraction. */
final class LoadCurve {
    private static final double MAX_LOOKUPS = 1e6;

    private final Span span;
    private final double origin;
    private final double cellsPerSecond;
    private final double[] integral;

    /** Takes at least one series, and none that is empty. */
    LoadCurve(List<Series> parts) {
        span = new Span(
                parts.stream().mapToDouble(part -> part.span(0).start()).min().orElseThrow(),
                parts.stream()
                        .mapToDouble(part -> part.span(part.size() - 1).end())
                        .max()
                        .orElseThrow());
        double cell = Math.ceil(span.seconds() * parts.size() / MAX_LOOKUPS);
        origin = span.start();
        cellsPerSecond = 1 / cell;
        integral = new double[(int) Math.ceil(span.seconds() / cell) + 1];
        for (int i = 1; i < integral.length; i++) {
            List<Span> step = List.of(new Span(span.start() + (i - 1) * cell, span.start() + i * cell));
            integral[i] = integral[i - 1]
                    + cell
                            * parts.stream()
                                    .mapToDouble(part -> part.mean(step).orElse(0))
                                    .sum();
        }
    }

    Span span() {
        return span;
    }

    /** The integral until this time. */
    double upTo(double time) {
        double cells = (time - origin) * cellsPerSecond;
        int whole = (int) cells;
        if (cells <= 0 || whole >= integral.length - 1) {
            return cells <= 0 ? 0 : integral[integral.length - 1];
        }
        return integral[whole] + (cells - whole) * (integral[whole + 1] - integral[whole]);
    }
}
