/** The queueing network model, in the vocabulary of Lazowska et al. 1984. */
@NullMarked
package headroom.solve.model;

import org.jspecify.annotations.NullMarked;
