package headroom.ingest.requests;

/** A row of JMeter's results: a request, or a transaction controller's sum of requests. */
record JmeterSample(Request request, boolean transaction) {}
