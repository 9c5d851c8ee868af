/** Makes a baseline model from measurements. */
@NullMarked
package headroom.parameterize;

import org.jspecify.annotations.NullMarked;
