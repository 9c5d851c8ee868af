package headroom.ingest.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;

/**
 * Bytes as text, however they were saved, with every line end turned into a line feed.
 *
 * <p>Unless the start shows another {@link Encoding}, a byte that is not UTF-8 is read as Windows-1252 where it occurs. Deciding for the whole file would need all of
 * it, since a log's first accented letter may come after a gigabyte of ASCII.
 */
final class DecodedText extends Reader {
    static final char BYTE_ORDER_MARK = 0xFEFF;

    /** What one of EBCDIC's two line ends decodes to. */
    static final char NEXT_LINE = 0x85;

    private static final int MAX_RECORD_CHARS = 4_000_000;
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final InputStream in;
    private final byte[] start;
    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(SNIFFED_BYTES);
    private CharBuffer chars = CharBuffer.allocate(SNIFFED_BYTES).flip();
    private boolean drained;

    /** A table is decoded ahead on another thread; once this is set, the count of line ends is final. */
    private volatile boolean ended;

    private boolean afterReturn;
    private int column;
    private long lineEnds;
    private long recordChars;
    private long legacyBytes;
    private long adjacentLegacyBytes;

    DecodedText(InputStream source) throws IOException {
        in = source;
        start = in.readNBytes(SNIFFED_BYTES);
        bytes.put(start).flip();
        encoding = Encoding.of(start);
        decoder = encoding.charset().newDecoder();
    }

    /** What the file is and the way out, if it is binary. */
    Optional<String> binary(String name, String opening) {
        return Binaries.advice(name, start, opening);
    }

    /** Tells that a record ended. Text that runs on for too long without one is refused before it fills the heap. */
    void endRecord() {
        recordChars = 0;
    }

    /** Whether the file ends in this line, with no line end. */
    boolean endsInside(long line) {
        return ended && line == lineEnds + 1;
    }

    /** The code page in which the text was read, if that is in doubt. */
    Optional<Charset> doubtfulCharset() {
        if (2 * adjacentLegacyBytes > legacyBytes) {
            return Optional.of(Encoding.WESTERN);
        }
        return encoding.doubtful() ? Optional.of(encoding.charset()) : Optional.empty();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (chars.hasRemaining() || decode())) {
            int taken = Math.min(length - count, chars.remaining());
            chars.get(into, offset + count, taken);
            count += taken;
        }
        recordChars += count;
        if (recordChars > MAX_RECORD_CHARS) {
            throw new BadValue("this line or quoted field runs past the limit of " + MAX_RECORD_CHARS
                    + " characters. Look for a quote that is never closed.");
        }
        ended = count == 0 && length > 0;
        return ended ? -1 : count;
    }

    private boolean decode() throws IOException {
        chars.clear();
        while (chars.position() == 0 && (bytes.hasRemaining() || !drained)) {
            CoderResult result = decoder.decode(bytes, chars, drained);
            while (result.isError() && chars.hasRemaining()) {
                chars.put(new String(new byte[] {bytes.get()}, Encoding.WESTERN));
                legacyBytes++;
                adjacentLegacyBytes += bytes.hasRemaining() && bytes.get(bytes.position()) < 0 ? 1 : 0;
                result = decoder.decode(bytes, chars, drained);
            }
            if (result.isUnderflow() && !drained) {
                bytes.compact();
                int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
                drained = read < 0;
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
            }
        }
        boolean more = chars.flip().hasRemaining();
        if (encoding.isEbcdic()) {
            endMainframeLines();
        }
        chars.limit(unifyLineEnds(chars.array(), chars.limit()));
        return more;
    }

    private void endMainframeLines() {
        var lines = new StringBuilder();
        while (chars.hasRemaining()) {
            char next = chars.get();
            lines.append(next == NEXT_LINE ? '\n' : next);
            if (encoding.recordLength() > 0 && ++column == encoding.recordLength()) {
                lines.append('\n');
                column = 0;
            }
        }
        chars = CharBuffer.wrap(lines.toString().toCharArray());
    }

    /** Works in place, and returns the new length. */
    private int unifyLineEnds(char[] text, int length) {
        int kept = 0;
        int next = 0;
        while (next < length) {
            int special = endOfOrdinary(text, next, length);
            if (kept != next) {
                System.arraycopy(text, next, text, kept, special - next);
            }
            kept += special - next;
            afterReturn &= special == next;
            if (special < length) {
                char found = text[special];
                if (found == '\r' || (found == '\n' && !afterReturn)) {
                    text[kept++] = '\n';
                    lineEnds++;
                } else if (found != '\n' && found != BYTE_ORDER_MARK && found != DOS_END_OF_FILE) {
                    text[kept++] = found;
                }
                afterReturn = found == '\r';
            }
            next = special + 1;
        }
        return kept;
    }

    private static int endOfOrdinary(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text[i] <= DOS_END_OF_FILE || text[i] == BYTE_ORDER_MARK) {
                return i;
            }
        }
        return to;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
