/** A live Prometheus server as a source of measurements. */
@NullMarked
package headroom.ingest.remote.prometheus;

import org.jspecify.annotations.NullMarked;
