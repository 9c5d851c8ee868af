/** The report of what was read from the exports. */
@NullMarked
package headroom.report.measurement;

import org.jspecify.annotations.NullMarked;
