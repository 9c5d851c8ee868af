/** The measured system in the model's terms: classes and centers, and the periods in which they were steady. */
@NullMarked
package headroom.parameterize.system;

import org.jspecify.annotations.NullMarked;
