/** Logs with a row for each request. */
@NullMarked
package headroom.ingest.requests;

import org.jspecify.annotations.NullMarked;
