/** Judges projections and their ranges, through the command line alone, on measured and on simulated systems. */
@NullMarked
package headroom.bench.projection;

import org.jspecify.annotations.NullMarked;
