/** Queues whose waits depend on the length and regularity of visits, or on the regularity of arrivals. */
@NullMarked
package headroom.solve.fcfs;

import org.jspecify.annotations.NullMarked;
