/** Monitors of a host's processors and disks. */
@NullMarked
package headroom.ingest.host;

import org.jspecify.annotations.NullMarked;
