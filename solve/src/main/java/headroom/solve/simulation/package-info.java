/** Discrete-event simulation of a model, in full detail or with its centers solved analytically. */
@NullMarked
package headroom.solve.simulation;

import org.jspecify.annotations.NullMarked;
