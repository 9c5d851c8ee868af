/** The reports of the modelling cycle: the baseline, its validation, and the scenarios. */
@NullMarked
package headroom.report.cycle;

import org.jspecify.annotations.NullMarked;
