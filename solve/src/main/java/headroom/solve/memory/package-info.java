/** The cheap methods for domains: one birth-death chain for each class or domain, with all others at their means. */
@NullMarked
package headroom.solve.memory;

import org.jspecify.annotations.NullMarked;
