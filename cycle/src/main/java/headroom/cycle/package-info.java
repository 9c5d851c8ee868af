/** Runs the three phases of the modelling cycle on a study. */
@NullMarked
package headroom.cycle;

import org.jspecify.annotations.NullMarked;
