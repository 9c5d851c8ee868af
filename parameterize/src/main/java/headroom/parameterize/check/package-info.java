/** Holds the measurements to the operational laws and to each other, before any model is believed. */
@NullMarked
package headroom.parameterize.check;

import org.jspecify.annotations.NullMarked;
