/** Reads changes, as a study file, {@code --set} and {@code --vary} state them. */
@NullMarked
package headroom.cycle.scenario;

import org.jspecify.annotations.NullMarked;
