/**
 * What a report shows beyond words and tables, as values with no format. Figures are in seconds, per second and
 * fractions, and text is plain.
 */
@NullMarked
package headroom.report.exhibit;

import org.jspecify.annotations.NullMarked;
