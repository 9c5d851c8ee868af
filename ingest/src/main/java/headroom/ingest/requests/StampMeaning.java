package headroom.ingest.requests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Finds out whether a log's stamps mark the start of a request, as is JMeter's default, or its end. A thread sends one
 * request at a time, so the wrong meaning makes its requests overlap. Where neither does, think times are longer than
 * response times, and the meaning moves a completion by less than one cycle.
 */
final class StampMeaning {
    private static final int SAMPLED = 2000;
    private static final int CONVINCING = 3;

    private final Consumer<JmeterSample> next;
    private final List<JmeterSample> held = new ArrayList<>();
    private boolean decided;
    private boolean marksEnd;

    StampMeaning(Consumer<JmeterSample> next) {
        this.next = next;
    }

    void add(JmeterSample sample) {
        if (decided) {
            next.accept(marksEnd ? sample.endingAtItsStamp() : sample);
            return;
        }
        held.add(sample);
        if (held.size() == SAMPLED) {
            finish();
        }
    }

    void finish() {
        if (!decided) {
            marksEnd =
                    overlaps(JmeterSample::endingAtItsStamp) == 0 && overlaps(UnaryOperator.identity()) >= CONVINCING;
            decided = true;
            held.forEach(this::add);
        }
    }

    private int overlaps(UnaryOperator<JmeterSample> meaning) {
        Map<String, Request> last = new HashMap<>();
        int overlaps = 0;
        for (JmeterSample sample : held) {
            if (!sample.transaction() && !sample.request().thread().isEmpty()) {
                Request request = meaning.apply(sample).request();
                Request before = last.put(request.thread(), request);
                overlaps += before != null && request.start() < before.end() - JmeterSample.ROUNDING_MILLIS ? 1 : 0;
            }
        }
        return overlaps;
    }
}
