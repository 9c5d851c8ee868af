/** The measurement CSV, wide and long, and MPL histories. */
@NullMarked
package headroom.ingest.csv;

import org.jspecify.annotations.NullMarked;
