/** Times and memory, each beside a peer or a baseline in the same run. */
@NullMarked
package headroom.bench.speed;

import org.jspecify.annotations.NullMarked;
