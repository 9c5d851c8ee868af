/** Searches that answer a planner's questions. */
@NullMarked
package headroom.cycle.plan;

import org.jspecify.annotations.NullMarked;
