/** What measurements say of storage devices: how many requests they serve at once, and the paths to them. */
@NullMarked
package headroom.parameterize.device;

import org.jspecify.annotations.NullMarked;
