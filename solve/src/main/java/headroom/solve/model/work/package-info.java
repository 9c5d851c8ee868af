/** The work that a model implies beyond its stated demands, which the solvers and the simulator share. Not stable API. */
@NullMarked
package headroom.solve.model.work;

import org.jspecify.annotations.NullMarked;
