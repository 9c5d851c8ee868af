/** Changes to a model, from which scenarios are made (Lazowska et al. 1984, chapter 13). */
@NullMarked
package headroom.parameterize.change;

import org.jspecify.annotations.NullMarked;
