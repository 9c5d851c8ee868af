/** Event traces, and the operational quantities that they give. */
@NullMarked
package headroom.ingest.trace;

import org.jspecify.annotations.NullMarked;
