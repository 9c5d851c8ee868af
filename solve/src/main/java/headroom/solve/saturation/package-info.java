/** What a model with no steady state can still be said to do: which classes stop, and at what rates. */
@NullMarked
package headroom.solve.saturation;

import org.jspecify.annotations.NullMarked;
