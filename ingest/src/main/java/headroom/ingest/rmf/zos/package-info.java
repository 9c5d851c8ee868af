/** The Postprocessor's reports of z/OS RMF, as text or XML. Both readers fill in one {@code Findings}. */
@NullMarked
package headroom.ingest.rmf.zos;

import org.jspecify.annotations.NullMarked;
