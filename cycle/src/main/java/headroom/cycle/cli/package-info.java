/** The command line. */
@NullMarked
package headroom.cycle.cli;

import org.jspecify.annotations.NullMarked;
