/** Mean value analysis of separable networks. It serves the other packages of this module and is not for outside use. */
@NullMarked
package headroom.solve.mva;

import org.jspecify.annotations.NullMarked;
