/** Headroom as a library. Start at {@link headroom.cycle.api.Headroom}. All of this package is stable. */
@NullMarked
package headroom.cycle.api;

import org.jspecify.annotations.NullMarked;
