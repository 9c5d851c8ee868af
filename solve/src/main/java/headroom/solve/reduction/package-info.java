/** Solvers that remove one feature from a model, have another solver evaluate what is left, and put the feature back into the results. They serve the other packages of this module and are not for outside use. */
@NullMarked
package headroom.solve.reduction;

import org.jspecify.annotations.NullMarked;
