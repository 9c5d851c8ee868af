/** Where exports' bytes come from: files, folders, patterns, pipes, archives and remote sources. */
@NullMarked
package headroom.ingest.input;

import org.jspecify.annotations.NullMarked;
