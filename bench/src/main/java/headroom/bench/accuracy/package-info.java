/** The errors of the approximations, against exact methods and simulation. */
@NullMarked
package headroom.bench.accuracy;

import org.jspecify.annotations.NullMarked;
