package headroom.ingest.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Bytes as text, however they were saved, with every line end turned into a line feed.
 *
 * <p>A byte that is not UTF-8 is read as Windows-1252 where it occurs. Deciding for the whole file would need all of
 * it, since a log's first accented letter may come after a gigabyte of ASCII.
 */
final class DecodedText extends Reader {
    private static final int MAX_RECORD_CHARS = 4_000_000;
    private static final int SNIFFED_BYTES = 512;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private boolean drained;
    private boolean ended;
    private char previous = '\n';
    private long lineEnds;
    private long recordChars;
    private long legacyBytes;
    private long adjacentLegacyBytes;

    DecodedText(InputStream source) throws IOException {
        in = new BufferedInputStream(source);
        in.mark(SNIFFED_BYTES);
        decoder = charsetOf(in.readNBytes(SNIFFED_BYTES)).newDecoder();
        in.reset();
    }

    private static Charset charsetOf(byte[] start) {
        int mark = ByteBuffer.wrap(Arrays.copyOf(start, 4)).getInt();
        if (start.length >= 4 && (mark == 0xFFFE0000 || mark == 0x0000FEFF)) {
            return Charset.forName("UTF-32");
        }
        if (mark >>> 16 == 0xFFFE || mark >>> 16 == 0xFEFF) {
            return StandardCharsets.UTF_16;
        }
        // Digits and separators have a zero high byte, so UTF-16 without a mark shows zeros on one side only.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Tells that a record ended. Text that runs on for too long without one is refused before it fills the heap. */
    void endRecord() {
        recordChars = 0;
    }

    /** Whether the file ends in this line, with no line end. */
    boolean endsInside(long line) {
        return ended && line == lineEnds + 1;
    }

    /** Western languages have single accented letters; runs of them are another code page's words. */
    boolean looksForeign() {
        return 2 * adjacentLegacyBytes > legacyBytes;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (chars.hasRemaining() || decode())) {
            char next = chars.get();
            if (next == '\r' || (next == '\n' && previous != '\r')) {
                into[offset + count++] = '\n';
                lineEnds++;
            } else if (next != '\n' && next != BYTE_ORDER_MARK && next != DOS_END_OF_FILE) {
                into[offset + count++] = next;
            }
            previous = next;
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
                chars.put(new String(new byte[] {bytes.get()}, LEGACY));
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
        return chars.flip().hasRemaining();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
