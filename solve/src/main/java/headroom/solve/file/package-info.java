/** The model file, the YAML and JSON tree that it shares with other files, and JMVA's file. */
@NullMarked
package headroom.solve.file;

import org.jspecify.annotations.NullMarked;
