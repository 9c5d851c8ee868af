/** Measurements of speed and accuracy, which {@code bench/run} starts. */
@NullMarked
package headroom.bench;

import org.jspecify.annotations.NullMarked;
