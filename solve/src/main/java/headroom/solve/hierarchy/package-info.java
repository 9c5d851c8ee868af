/** What the methods built on flow equivalence share: the stages of a request, and results put together from them. */
@NullMarked
package headroom.solve.hierarchy;

import org.jspecify.annotations.NullMarked;
