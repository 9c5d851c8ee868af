package headroom.ingest.host;

import headroom.ingest.Span;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the times of day of one sar section into intervals. Each section has its own, because time starts again with
 * the next section, which is not midnight.
 */
final class SectionClock {
    /** A step back of up to this much is a clock that was set back; a longer one is the next day. */
    private static final Duration SET_BACK = Duration.ofHours(2);

    private ZonedDateTime end;
    private @Nullable ZonedDateTime start;
    private boolean restarted;

    SectionClock(LocalDate date, LocalTime first, ZoneId zone) {
        end = date.atTime(first).atZone(zone);
    }

    /** A header's time starts the next interval. */
    void header(LocalTime time) {
        ZonedDateTime next = next(time);
        if (next.isAfter(end)) {
            end = next;
            start = null;
        }
        restarted = false;
    }

    /** The counters were reset, so the next row's interval has no known start. */
    void restart() {
        restarted = true;
    }

    /** The interval that a row ends; empty if its start is unknown or its time has passed. */
    Optional<Span> row(LocalTime time) {
        ZonedDateTime next = next(time);
        if (next.isAfter(end)) {
            start = restarted ? null : end;
            end = next;
            restarted = false;
        }
        return start == null || next.isBefore(end)
                ? Optional.empty()
                : Optional.of(new Span((double) start.toEpochSecond(), (double) end.toEpochSecond()));
    }

    private ZonedDateTime next(LocalTime time) {
        ZonedDateTime sameDay = end.with(time);
        if (!sameDay.isBefore(end)) {
            return sameDay;
        }
        return sameDay.isBefore(end.minus(SET_BACK)) ? sameDay.plusDays(1) : sameDay.withLaterOffsetAtOverlap();
    }
}
