/** Systems that exist only as a design (Lazowska et al. 1984, chapter 14). */
@NullMarked
package headroom.solve.software;

import org.jspecify.annotations.NullMarked;
