/** Contention for I/O paths (Lazowska et al. 1984, chapter 10). */
@NullMarked
package headroom.solve.disk;

import org.jspecify.annotations.NullMarked;
