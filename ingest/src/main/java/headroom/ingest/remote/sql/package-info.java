/** A performance database as a source: the engine groups the rows by interval, and only totals travel. */
@NullMarked
package headroom.ingest.remote.sql;

import org.jspecify.annotations.NullMarked;
