/** Ways to apportion a center's busy time among the classes (Lazowska et al. 1984, section 12.5). */
@NullMarked
package headroom.parameterize.demand;

import org.jspecify.annotations.NullMarked;
