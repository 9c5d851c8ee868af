/** Bounds on performance, which need no solution of the model. */
@NullMarked
package headroom.solve.bounds;

import org.jspecify.annotations.NullMarked;
