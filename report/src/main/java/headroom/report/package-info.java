/** The cards, curves and words that the reports in the packages below share. */
@NullMarked
package headroom.report;

import org.jspecify.annotations.NullMarked;
