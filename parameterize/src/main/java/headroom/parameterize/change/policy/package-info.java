/** Changes to admission, scheduling and system software (section 13.4). */
@NullMarked
package headroom.parameterize.change.policy;

import org.jspecify.annotations.NullMarked;
