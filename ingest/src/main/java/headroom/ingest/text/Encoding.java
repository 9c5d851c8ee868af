package headroom.ingest.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * How a file's characters are saved, as its first bytes show.
 *
 * @param doubtful whether too little text backs the choice of a code page
 * @param recordLength the length of a mainframe's fixed records, where nothing ends a line; else zero
 */
record Encoding(Charset charset, boolean doubtful, int recordLength) {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final String EBCDIC = "IBM1047";

    /** A printer's line: a carriage control character and 132 columns. */
    private static final int PRINT_RECORD = 133;

    private static final int OPENING_BYTES = 512;

    /** The detector goes by the frequencies of letter pairs, which a word or two do not show. */
    private static final int CONVINCING_LETTERS = 40;

    private Encoding(Charset charset) {
        this(charset, false, 0);
    }

    static Encoding of(byte[] start) {
        byte[] opening = Arrays.copyOf(start, Math.min(start.length, OPENING_BYTES));
        return wideUnicode(opening)
                .map(Encoding::new)
                .or(() -> ebcdic(opening, start))
                .or(() -> codePage(start))
                .orElseGet(() -> new Encoding(StandardCharsets.UTF_8));
    }

    boolean isEbcdic() {
        return charset.name().equals(EBCDIC);
    }

    private static Optional<Charset> wideUnicode(byte[] start) {
        int mark = ByteBuffer.wrap(Arrays.copyOf(start, 4)).getInt();
        if (start.length >= 4 && (mark == 0xFFFE0000 || mark == 0x0000FEFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (mark >>> 16 == 0xFFFE || mark >>> 16 == 0xFEFF) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Digits and separators have a zero high byte, so UTF-16 without a mark shows zeros on one side only.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) > start.length / 8
                ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                : Optional.empty();
    }

    /** ASCII's space, digits and capitals are control codes and accented letters in EBCDIC, so few bytes decide. */
    private static Optional<Encoding> ebcdic(byte[] opening, byte[] start) {
        if (IntStream.range(0, start.length).allMatch(i -> start[i] >= 0)) {
            return Optional.empty();
        }
        Charset charset = Charset.forName(EBCDIC);
        long odd = new String(opening, charset)
                .chars()
                .filter(c -> (c < ' ' || c > '~') && !Character.isWhitespace(c) && c != DecodedText.NEXT_LINE)
                .count();
        if (20 * odd > opening.length) {
            return Optional.empty();
        }
        boolean lineEnds =
                new String(start, charset).chars().anyMatch(c -> c == '\n' || c == '\r' || c == DecodedText.NEXT_LINE);
        return Optional.of(new Encoding(charset, false, lineEnds ? 0 : PRINT_RECORD));
    }

    /** Western languages have single accented letters; runs of them are another code page's words. */
    private static Optional<Encoding> codePage(byte[] start) {
        int letters = 0;
        int inRuns = 0;
        for (int i = 0; i < start.length; i++) {
            letters += start[i] < 0 ? 1 : 0;
            inRuns += i > 0 && start[i] < 0 && start[i - 1] < 0 ? 1 : 0;
        }
        if (2 * inRuns <= letters || isMostlyUtf8(start, letters)) {
            return Optional.empty();
        }
        var detector = new UniversalDetector();
        detector.handleData(start);
        detector.dataEnd();
        boolean doubtful = letters < CONVINCING_LETTERS;
        return Optional.ofNullable(detector.getDetectedCharset())
                // The two share their small letters but for one, and monitors do not run on the classic Mac OS.
                .map(name -> name.equals("MACCYRILLIC") ? "windows-1251" : name)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(WESTERN))
                .map(charset -> new Encoding(charset, doubtful, 0));
    }

    private static boolean isMostlyUtf8(byte[] start, int letters) {
        CharBuffer text = StandardCharsets.UTF_8.decode(ByteBuffer.wrap(start));
        return 5 * text.chars().filter(c -> c == 0xFFFD).count() < letters;
    }
}
