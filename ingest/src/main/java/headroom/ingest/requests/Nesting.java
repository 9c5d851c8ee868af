package headroom.ingest.requests;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Lets each request through once. JMeter also logs a request's redirects and embedded resources, after it, and a
 * transaction around several requests, before or after them. A transaction whose requests are not logged stands for
 * them, so it is held back until its thread's next row shows which it is.
 */
final class Nesting {
    private static final int MAX_THREADS = 50_000;

    private static final String TRANSACTION = "transaction whose requests are counted";

    private final Consumer<Request> counted;
    private final Consumer<String> skipped;
    private final Map<String, Request> lastRequests = new HashMap<>();
    private final Map<String, JmeterSample> heldTransactions = new LinkedHashMap<>();

    Nesting(Consumer<Request> counted, Consumer<String> skipped) {
        this.counted = counted;
        this.skipped = skipped;
    }

    void add(JmeterSample sample) {
        if (lastRequests.size() + heldTransactions.size() > MAX_THREADS) {
            finish();
        }
        Request row = sample.request();
        Request last = lastRequests.get(row.thread());
        JmeterSample held = heldTransactions.get(row.thread());
        if (sample.transaction()
                && ((last != null && sample.holdsEarlier(last))
                        || (held != null && sample.holdsEarlier(held.request())))) {
            skipped.accept(TRANSACTION);
            return;
        }
        if (held != null) {
            heldTransactions.remove(row.thread());
            if (held.holdsLater(row)) {
                skipped.accept(TRANSACTION);
            } else {
                counted.accept(held.request());
            }
        }
        if (sample.transaction()) {
            heldTransactions.put(row.thread(), sample);
        } else if (last != null && isSubSample(row, last)) {
            skipped.accept("sub-sample of a counted request");
        } else {
            lastRequests.put(row.thread(), row);
            counted.accept(row);
        }
    }

    void finish() {
        heldTransactions.values().forEach(held -> counted.accept(held.request()));
        heldTransactions.clear();
        lastRequests.clear();
    }

    /** Sub-samples are called "parent-0", or before JMeter 5 by their address. */
    private static boolean isSubSample(Request row, Request parent) {
        if (row.start() < parent.start() - JmeterSample.ROUNDING_MILLIS
                || row.end() > parent.end() + JmeterSample.ROUNDING_MILLIS) {
            return false;
        }
        String label = row.label();
        return label.startsWith(parent.label() + "-")
                ? label.substring(parent.label().length()).matches("(-\\d++)++")
                : label.contains("://")
                        && !parent.label().contains("://")
                        && !row.thread().isEmpty();
    }
}
