/** How far to trust a projection: its range, what it is most sensitive to, and why it missed. */
@NullMarked
package headroom.parameterize.range;

import org.jspecify.annotations.NullMarked;
