/** The model file, and the YAML and JSON tree that it shares with other files. */
@NullMarked
package headroom.solve.file;

import org.jspecify.annotations.NullMarked;
