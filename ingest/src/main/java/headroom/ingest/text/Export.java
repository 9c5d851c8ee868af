package headroom.ingest.text;

import headroom.ingest.ExportException;
import headroom.ingest.Notice;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One named stream of text: its head, to recognise it by, one pass over its lines, and a tally of that pass. */
public final class Export implements Closeable {
    static final String FENCE = "```";
    private static final int HEAD_CHARS = 1 << 18;

    private final String name;
    private final DecodedText decoded;
    private final BufferedReader text;
    private final String start;
    private final Optional<String> binary;
    private final List<String> head;
    private final Map<String, Long> skipped = new LinkedHashMap<>();
    private final Map<String, Notice> notices = new LinkedHashMap<>();
    private long rows;

    /** Takes over the stream, and closes it when it is closed itself. */
    public Export(String name, InputStream bytes) throws IOException {
        this.name = name;
        decoded = new DecodedText(bytes);
        text = new BufferedReader(decoded);
        text.mark(HEAD_CHARS + 1);
        CharBuffer buffer = CharBuffer.allocate(HEAD_CHARS);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = text.read(buffer);
        }
        text.reset();
        start = buffer.flip().toString();
        binary = decoded.binary(name, start);
        List<String> lines = start.lines().map(Names::plain).toList();
        // What follows a code fence below other text is an example in a README.
        head = IntStream.range(0, lines.size())
                .takeWhile(i -> i == 0 || !lines.get(i).startsWith(FENCE))
                .mapToObj(lines::get)
                .toList();
    }

    public String name() {
        return name;
    }

    /** The first lines, of which the last may be incomplete. */
    public List<String> head() {
        return head;
    }

    /** Why this is no text to read at all, with the way out. */
    public Optional<String> defect() {
        if (start.isBlank()) {
            return Optional.of("the file is empty. Check that whatever wrote it has run.");
        }
        return binary;
    }

    /** Hands over each line with its number, and gives a {@link BadValue} its place. */
    public void forEachLine(ObjLongConsumer<String> handler) throws IOException {
        long number = 1;
        try {
            for (String line = nextLine(); line != null; line = nextLine()) {
                handler.accept(Names.plain(line), number);
                number++;
            }
        } catch (BadValue e) {
            throw error(number, e);
        }
    }

    @Nullable
    String nextLine() throws IOException {
        endRecord();
        return text.readLine();
    }

    BufferedReader text() {
        return text;
    }

    void endRecord() {
        decoded.endRecord();
    }

    /** Whether the file ends in this line, with no line end. */
    public boolean endsInside(long line) {
        return decoded.endsInside(line);
    }

    /** An incomplete row: left out if the file ends in it, as when a monitor still runs, and else an error. */
    public void incomplete(long line, String cause) {
        if (!endsInside(line)) {
            throw error(line, cause + ". Complete the line or remove it.");
        }
        skip("cut off");
        notice("cut-off", line, "the file is cut off in this line, which is left out: " + cause + ".");
    }

    public void useRow() {
        rows++;
    }

    public void skip(String reason) {
        skipped.merge(reason, 1L, Long::sum);
    }

    /** Records a notice, at the first line for which it is given. */
    public void notice(String code, long line, String message) {
        notices.putIfAbsent(message, new Notice(code, place(line) + ": " + message));
    }

    public ExportException error(long line, String message) {
        return new ExportException(place(line) + ": " + message);
    }

    public ExportException error(long line, BadValue cause) {
        return error(line, String.valueOf(cause.getMessage()));
    }

    public String place(long line) {
        return name + ":" + line;
    }

    public long rows() {
        return rows;
    }

    public Map<String, Long> skipped() {
        return Collections.unmodifiableMap(skipped);
    }

    public List<Notice> notices() {
        decoded.doubtfulCharset()
                .ifPresent(charset -> notice(
                        "unknown-encoding",
                        1,
                        "the file is not Unicode, and is read as " + charset
                                + ". If names look wrong, save it as UTF-8."));
        return List.copyOf(notices.values());
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
