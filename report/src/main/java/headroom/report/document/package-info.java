/** A report as a value, and its renderings. */
@NullMarked
package headroom.report.document;

import org.jspecify.annotations.NullMarked;
