/** RMF-style text reports (Lazowska et al. 1984, section 17.3). */
@NullMarked
package headroom.ingest.rmf;

import org.jspecify.annotations.NullMarked;
