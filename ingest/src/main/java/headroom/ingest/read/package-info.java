/** From files to one set of measurements: the registry of formats, what their readers fill in, and the merge. */
@NullMarked
package headroom.ingest.read;

import org.jspecify.annotations.NullMarked;
