/** The study: what to read, how to model it, and what to ask. */
@NullMarked
package headroom.cycle.study;

import org.jspecify.annotations.NullMarked;
