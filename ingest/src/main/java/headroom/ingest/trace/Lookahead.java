package headroom.ingest.trace;

import headroom.ingest.read.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Holds back a window of events, to put them in order and to tell whether a job that leaves a center will be back. */
final class Lookahead {
    static final int WINDOW = 100_000;

    private static final Comparator<Event> ORDER =
            Comparator.comparingDouble(Event::time).thenComparingLong(Event::line);

    private final Reading reading;
    private final PriorityQueue<Event> held = new PriorityQueue<>(ORDER);
    private final Map<String, Integer> heldByJob = new HashMap<>();
    private @Nullable Jobs jobs;
    private double released = Double.NEGATIVE_INFINITY;

    Lookahead(Reading reading) {
        this.reading = reading;
    }

    void add(Event event) {
        if (event.time() <= released) {
            throw reading.export()
                    .error(
                            event.line(),
                            "this event is about " + WINDOW + " rows or more out of order. Sort the trace by time.");
        }
        held.add(event);
        heldByJob.merge(event.job(), 1, Integer::sum);
        if (held.size() > WINDOW) {
            release();
        }
    }

    void finish(long headerLine) {
        while (!held.isEmpty()) {
            release();
        }
        if (jobs == null) {
            throw reading.export().error(headerLine, "the trace has no events. Give one with rows below its header.");
        }
        jobs.finish(headerLine);
    }

    /** Hands over all the events of the earliest instant. */
    private void release() {
        if (jobs == null) {
            jobs = new Jobs(reading, new Opening(held.stream().sorted(ORDER).toList()), heldByJob::containsKey);
        }
        released = held.element().time();
        List<Event> instant = new ArrayList<>();
        while (!held.isEmpty() && held.element().time() == released) {
            Event event = held.remove();
            heldByJob.computeIfPresent(event.job(), (job, count) -> count == 1 ? null : count - 1);
            instant.add(event);
        }
        jobs.apply(instant);
    }
}
