/** Changes to the centers and the memory (sections 13.3 and 13.4.1). */
@NullMarked
package headroom.parameterize.change.hardware;

import org.jspecify.annotations.NullMarked;
