package headroom.ingest.read;

import headroom.ingest.Span;
import headroom.ingest.text.Times;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;

/** Puts exports that carry no dates on the clock of those that do. */
final class Alignment {
    private Alignment() {}

    /** The seconds to add to each of the reading's times. Exports with one kind of clock keep their distance. */
    static double shift(Reading reading, List<Reading> all) {
        Times.Clock clock = reading.times().clock();
        if (clock == Times.Clock.DATED) {
            return 0;
        }
        OptionalDouble dated = start(Times.Clock.DATED, all);
        double own = start(clock, all).orElseThrow();
        if (clock == Times.Clock.TIME_OF_DAY && dated.isPresent()) {
            Instant first = Instant.ofEpochSecond((long) dated.getAsDouble());
            int offset = reading.times().zone().getRules().getOffset(first).getTotalSeconds();
            // The date that brings the middles of the two together, looking no further than the first day of each.
            double middle = middle(clock, all);
            return Math.rint(Times.nearest(middle - offset, middle(Times.Clock.DATED, all)) - middle);
        }
        return dated.orElse(0) - own;
    }

    private static double middle(Times.Clock clock, List<Reading> all) {
        double start = start(clock, all).orElseThrow();
        double end = all.stream()
                .filter(reading -> reading.times().clock() == clock)
                .flatMap(reading -> reading.span().stream())
                .mapToDouble(Span::end)
                .max()
                .orElse(start);
        return start + Math.min(end - start, Times.DAY) / 2;
    }

    private static OptionalDouble start(Times.Clock clock, List<Reading> all) {
        return all.stream()
                .filter(reading -> reading.times().clock() == clock)
                .flatMapToDouble(reading -> reading.start().stream())
                .min();
    }
}
