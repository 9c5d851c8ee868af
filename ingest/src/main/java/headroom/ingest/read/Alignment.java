package headroom.ingest.read;

import headroom.ingest.Span;
import headroom.ingest.text.Times;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** Puts exports that carry no dates on the clock of those that do. */
final class Alignment {
    /** The seconds to add to an export's times, and whether they are real ones. */
    record Place(double shift, boolean dated) {}

    private Alignment() {}

    /** The place of each reading, in their order. Rows without times are stretched to their interval on the way. */
    static Map<Reading, Place> of(List<Reading> readings) {
        List<Reading> timed =
                readings.stream().filter(reading -> !reading.untimedRows).toList();
        Map<Reading, Place> known = new LinkedHashMap<>();
        timed.forEach(reading -> known.put(
                reading,
                new Place(
                        shift(reading, timed) + reading.statedShift,
                        reading.times().clock() == Times.Clock.DATED)));
        Map<Reading, Place> all = new LinkedHashMap<>();
        readings.forEach(reading -> all.put(
                reading,
                Objects.requireNonNullElseGet(known.get(reading), () -> UntimedRows.place(reading, readings, known))));
        return all;
    }

    /** The seconds to add to each of the reading's times. Exports with one kind of clock keep their distance. */
    private static double shift(Reading reading, List<Reading> all) {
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
                .flatMap(reading -> (clock == Times.Clock.DATED ? reading.statedSpan() : reading.span()).stream())
                .mapToDouble(Span::end)
                .max()
                .orElse(start);
        return start + Math.min(end - start, Times.DAY) / 2;
    }

    private static OptionalDouble start(Times.Clock clock, List<Reading> all) {
        return all.stream()
                .filter(reading -> reading.times().clock() == clock)
                .flatMapToDouble(reading -> reading.start().stream()
                        .map(start -> clock == Times.Clock.DATED ? start + reading.statedShift : start))
                .min();
    }
}
