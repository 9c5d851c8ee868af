package headroom.ingest.requests;

/**
 * A row of JMeter's results: a request, or a transaction controller's sum of requests.
 *
 * @param pauses the milliseconds between a transaction's requests, which its elapsed time leaves out
 */
record JmeterSample(Request request, boolean transaction, double pauses) {
    /** JMeter takes starts and ends from different clocks, which disagree by this much. */
    static final double ROUNDING_MILLIS = 2;

    JmeterSample endingAtItsStamp() {
        return new JmeterSample(request.earlier(request.elapsed() + pauses), transaction, pauses);
    }

    /** Whether this is a transaction around a row that was logged after it. */
    boolean holdsLater(Request row) {
        return row.start() >= request.start() && row.start() < request.end() + pauses - ROUNDING_MILLIS;
    }

    /** Whether this is a transaction around a row of its thread that was logged before it. */
    boolean holdsEarlier(Request row) {
        return row.start() >= request.start();
    }
}
