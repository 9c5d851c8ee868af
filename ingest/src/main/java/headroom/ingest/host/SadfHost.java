package headroom.ingest.host;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One host in sadf's output, whose records state both their end, by the clock, and their length, by the uptime. */
final class SadfHost {
    /** Ends and lengths are both rounded to seconds. */
    private static final double ROUNDING = 1;

    private static final double LONGEST = 366.0 * Times.DAY;

    final Host host;
    private final Reading reading;
    private final NavigableMap<Double, Span> spans = new TreeMap<>();

    SadfHost(Reading reading, String name) {
        this.reading = reading;
        host = new Host(reading, name);
    }

    /** The same span for every section's record of one time; empty for a record that took no time. */
    Optional<Span> span(double end, String interval, long line) {
        double seconds = Numbers.UNGROUPED.parse(interval, "the interval");
        if (seconds > LONGEST) {
            throw new BadValue("the interval is longer than a year. Correct or remove the row.");
        }
        if (seconds < ROUNDING) {
            reading.export().skip("interval of no length");
            return Optional.empty();
        }
        if (!spans.containsKey(end)) {
            spans.put(end, place(end, seconds, line));
        }
        return Optional.ofNullable(spans.get(end));
    }

    private Span place(double end, double seconds, long line) {
        double start = end - seconds;
        Map.Entry<Double, Span> last = spans.lastEntry();
        if (last == null || last.getKey() > end || start > last.getValue().end() + ROUNDING) {
            return new Span(start, end);
        }
        double lastEnd = last.getValue().end();
        if (start >= lastEnd - ROUNDING && end > lastEnd) {
            return new Span(lastEnd, end);
        }
        reading.export()
                .notice(
                        "clock-set-back",
                        line,
                        "intervals last longer than their timestamps allow, as when the clock is set back. "
                                + "They keep their lengths, so from here they lie later than stamped.");
        return new Span(lastEnd, lastEnd + seconds);
    }
}
