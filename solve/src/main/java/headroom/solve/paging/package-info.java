/** The reductions for swapping and paging (Lazowska et al. 1984, sections 9.4 and 9.5). */
@NullMarked
package headroom.solve.paging;

import org.jspecify.annotations.NullMarked;
