package headroom.ingest;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Quantity;
import headroom.ingest.text.Times;
import headroom.ingest.text.Units;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Turns the clock of some measurements into text, and back. */
final class ClockText {
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final ZoneId zone;
    private final boolean dated;
    private final double start;
    private final double end;

    ClockText(List<Source> sources, ZoneId zone) {
        this.zone = zone;
        dated = sources.stream().anyMatch(Source::dated);
        start = sources.stream()
                .mapToDouble(source -> source.span().start())
                .min()
                .orElse(0);
        end = sources.stream().mapToDouble(source -> source.span().end()).max().orElse(0);
    }

    String describe(Span span) {
        if (!dated) {
            return Numbers.show(span.start()) + " s to " + Numbers.show(span.end()) + " s";
        }
        ZonedDateTime from = local(span.start());
        ZonedDateTime to = local(span.end());
        DateTimeFormatter second = from.toLocalDate().equals(to.toLocalDate()) ? TIME : DATE_TIME;
        return DATE_TIME.format(from) + " to " + second.format(to) + " "
                + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
    }

    double timeOf(String text) {
        try {
            Quantity quantity = Quantity.of(text.strip());
            OptionalDouble unit = Units.seconds(quantity.unit());
            if (unit.isPresent()) {
                return start + unit.getAsDouble() * Numbers.POINT.parse(quantity.number(), "the time");
            }
            double monthFirst = timeOf(text, DateOrder.MONTH_FIRST);
            double dayFirst = timeOf(text, DateOrder.DAY_FIRST);
            return Math.abs(dayFirst - start) < Math.abs(monthFirst - start) ? dayFirst : monthFirst;
        } catch (BadValue e) {
            throw new ExportException(String.valueOf(e.getMessage()));
        }
    }

    private double timeOf(String text, DateOrder order) {
        var times = new Times(zone, order);
        double time = times.parse(text);
        if (times.clock() == Times.Clock.ELAPSED) {
            return start + time;
        }
        if (!dated) {
            throw new BadValue("the exports carry no dates, so " + Names.quote(text)
                    + " cannot be placed. Write seconds from their start.");
        }
        if (times.clock() == Times.Clock.DATED) {
            return time;
        }
        // Of measurements over several days, a time of day means its first occurrence.
        double middle = start + Math.min(end - start, Times.DAY) / 2;
        return Times.nearest(time - local(middle).getOffset().getTotalSeconds(), middle);
    }

    private ZonedDateTime local(double time) {
        return Instant.ofEpochSecond(Math.round(time)).atZone(zone);
    }
}
