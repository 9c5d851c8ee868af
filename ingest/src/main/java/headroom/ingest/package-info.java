/** Exports in, {@link headroom.ingest.Measurements} out. Knows no queueing theory. */
@NullMarked
package headroom.ingest;

import org.jspecify.annotations.NullMarked;
