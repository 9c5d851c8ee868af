/** What a study says about a system that its exports cannot tell. */
@NullMarked
package headroom.parameterize.setup;

import org.jspecify.annotations.NullMarked;
