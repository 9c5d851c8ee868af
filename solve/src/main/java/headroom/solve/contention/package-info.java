/** The reductions for windows, locks and aborts (Lazowska et al. 1984, chapter 15). */
@NullMarked
package headroom.solve.contention;

import org.jspecify.annotations.NullMarked;
