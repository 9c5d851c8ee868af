/** What every format shares: decoding, lines, delimited rows, and the spellings of numbers, times and names. */
@NullMarked
package headroom.ingest.text;

import org.jspecify.annotations.NullMarked;
