/** Solvers and their results. */
@NullMarked
package headroom.solve;

import org.jspecify.annotations.NullMarked;
