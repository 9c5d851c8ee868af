/** Robust, bounded least squares. Knows nothing of queues. */
@NullMarked
package headroom.parameterize.fit;

import org.jspecify.annotations.NullMarked;
