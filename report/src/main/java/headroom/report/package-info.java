/** Turns results into documents. */
@NullMarked
package headroom.report;

import org.jspecify.annotations.NullMarked;
