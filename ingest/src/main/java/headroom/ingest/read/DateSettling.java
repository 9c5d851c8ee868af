package headroom.ingest.read;

import headroom.ingest.DateOrder;
import headroom.ingest.Notice;
import headroom.ingest.Span;
import headroom.ingest.text.Dates;
import headroom.ingest.text.Times;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Decides whether a file's 01/02 has the day or the month first: by its own dates, the study, or the other files. */
final class DateSettling {
    /** The two orders lie four weeks apart at least, so files that are a zone apart may count as meeting. */
    private static final double NEAR = ZoneSettling.WIDEST_OFFSET;

    private final List<Reading> readings;
    private final BiFunction<Reading, DateOrder, Optional<Reading>> reread;
    private final Set<Reading> inDoubt = new LinkedHashSet<>();

    private DateSettling(List<Reading> readings, BiFunction<Reading, DateOrder, Optional<Reading>> reread) {
        this.readings = readings;
        this.reread = reread;
    }

    /** Replaces the readings that were made in the wrong order. Rereading gives nothing where the file then fails. */
    static void settle(List<Reading> readings, BiFunction<Reading, DateOrder, Optional<Reading>> reread) {
        var settling = new DateSettling(readings, reread);
        readings.replaceAll(settling::byItself);
        for (Reading reading : List.copyOf(settling.inDoubt)) {
            readings.set(readings.indexOf(reading), settling.byOthers(reading));
        }
    }

    private Reading byItself(Reading reading) {
        Dates dates = reading.times().dates();
        if (!dates.presumedAny()) {
            return reading;
        }
        boolean stated = reading.options().dates().isPresent();
        List<DateOrder> orders = stated ? dates.validOrders() : dates.likelyOrders();
        if (orders.isEmpty()) {
            throw reading.export()
                    .error(1, "some dates have the day first, and others the month. Write them like 2026-03-02.");
        }
        if (!orders.contains(reading.order)) {
            return reread.apply(reading, orders.get(0)).orElse(reading);
        }
        if (orders.size() > 1 && !stated) {
            inDoubt.add(reading);
        }
        return reading;
    }

    private Reading byOthers(Reading reading) {
        List<Reading> others = readings.stream()
                .filter(other -> !other.equals(reading) && other.times().clock() == Times.Clock.DATED)
                .toList();
        List<Reading> certain =
                others.stream().filter(other -> !inDoubt.contains(other)).toList();
        List<Reading> both = Stream.concat(Stream.of(reading), reread.apply(reading, reading.order.other()).stream())
                .toList();
        List<Reading> fitting = both.size() == 1 ? both : near(both, certain);
        if (fitting.size() == 1) {
            inDoubt.remove(reading);
            return fitting.get(0);
        }
        // Files that are all in doubt give the same result in any order that brings them together.
        Reading chosen = near(both, others).stream().findFirst().orElse(reading);
        boolean matters = fitting.size() > 1 || !chosen.times().dates().keepsDistances();
        String order = chosen.order == DateOrder.DAY_FIRST ? "day" : "month";
        chosen.export()
                .notice(
                        matters ? Notice.UNSETTLED_DATE : "ambiguous-date",
                        1,
                        "nothing shows whether the day or the month comes first, and the " + order + " is taken to. "
                                + (matters ? "The results depend on it." : "Only the dates shown depend on it.")
                                + " State `dates: day-first` or `dates: month-first` in the study.");
        inDoubt.add(chosen);
        return chosen;
    }

    private static List<Reading> near(List<Reading> candidates, List<Reading> others) {
        List<Span> around = others.stream()
                .flatMap(other -> other.statedSpan().stream())
                .map(span -> new Span(span.start() - NEAR, span.end() + NEAR))
                .toList();
        return candidates.stream()
                .filter(candidate -> candidate.statedSpan().stream()
                        .anyMatch(span -> around.stream().anyMatch(span::overlaps)))
                .toList();
    }
}
