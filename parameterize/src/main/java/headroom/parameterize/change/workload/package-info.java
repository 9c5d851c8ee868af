/** Changes to the classes: their load, their demands, and which there are (section 13.2). */
@NullMarked
package headroom.parameterize.change.workload;

import org.jspecify.annotations.NullMarked;
