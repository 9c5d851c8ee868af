/** How the load moves from day to day: each day's peak, its trend and weekly pattern, and stated growth. */
@NullMarked
package headroom.parameterize.trend;

import org.jspecify.annotations.NullMarked;
