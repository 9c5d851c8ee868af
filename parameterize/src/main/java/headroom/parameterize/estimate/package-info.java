/** Estimates a model's centers from busy times and response times together, and how sure it can be of them. */
@NullMarked
package headroom.parameterize.estimate;

import org.jspecify.annotations.NullMarked;
