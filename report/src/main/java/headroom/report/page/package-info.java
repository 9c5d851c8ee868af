/** A document as one HTML page, with its exhibits drawn in SVG. */
@NullMarked
package headroom.report.page;

import org.jspecify.annotations.NullMarked;
