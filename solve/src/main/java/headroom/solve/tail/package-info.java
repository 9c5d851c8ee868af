/** Response time distributions, worked out from a model and its means. */
@NullMarked
package headroom.solve.tail;

import org.jspecify.annotations.NullMarked;
