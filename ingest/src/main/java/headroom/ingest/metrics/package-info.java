/** Replies of Prometheus's query API, and the sheets of workbooks. */
@NullMarked
package headroom.ingest.metrics;

import org.jspecify.annotations.NullMarked;
