/** Centers that favour some classes: strict priority, biased processor sharing and throughput goals. */
@NullMarked
package headroom.solve.priority;

import org.jspecify.annotations.NullMarked;
