/** Sets solutions beside measurements. */
@NullMarked
package headroom.report.compare;

import org.jspecify.annotations.NullMarked;
