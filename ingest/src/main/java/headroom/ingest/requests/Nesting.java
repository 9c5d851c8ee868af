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
    private static final double ROUNDING_MILLIS = 2;
    private static final String TRANSACTION = "transaction whose requests are counted";

    private final Consumer<Request> counted;
    private final Consumer<String> skipped;
    private final Map<String, Request> lastRequests = new HashMap<>();
    private final Map<String, Request> heldTransactions = new LinkedHashMap<>();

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
        Request held = heldTransactions.get(row.thread());
        if (sample.transaction() && ((last != null && holds(row, last)) || (held != null && holds(row, held)))) {
            skipped.accept(TRANSACTION);
            return;
        }
        if (held != null) {
            heldTransactions.remove(row.thread());
            if (holds(held, row)) {
                skipped.accept(TRANSACTION);
            } else {
                counted.accept(held);
            }
        }
        if (sample.transaction()) {
            heldTransactions.put(row.thread(), row);
        } else if (last != null && isSubSample(row, last)) {
            skipped.accept("sub-sample of a counted request");
        } else {
            lastRequests.put(row.thread(), row);
            counted.accept(row);
        }
    }

    void finish() {
        heldTransactions.values().forEach(counted);
        heldTransactions.clear();
        lastRequests.clear();
    }

    /** Only starts are compared, since a transaction's elapsed time leaves out the pauses between its requests. */
    private static boolean holds(Request outer, Request inner) {
        return inner.start() >= outer.start()
                && (inner.line() < outer.line() || inner.start() < outer.end() - ROUNDING_MILLIS);
    }

    /** Sub-samples are called "parent-0", or before JMeter 5 by their address. */
    private static boolean isSubSample(Request row, Request parent) {
        if (row.start() < parent.start() - ROUNDING_MILLIS || row.end() > parent.end() + ROUNDING_MILLIS) {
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
