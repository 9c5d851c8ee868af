/** The error of the analytic percentiles, against simulation. */
@NullMarked
package headroom.bench.percentiles;

import org.jspecify.annotations.NullMarked;
