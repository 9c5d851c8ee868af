/** The reports of one model: its solution, its bounds, and the design that it was derived from. */
@NullMarked
package headroom.report.solution;

import org.jspecify.annotations.NullMarked;
