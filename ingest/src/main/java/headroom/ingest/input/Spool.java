package headroom.ingest.input;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Temporary files that only their owner can read, and open archives, which all go when this is closed. */
final class Spool implements AutoCloseable {
    private final Deque<Closeable> held = new ArrayDeque<>();

    /** A file that goes at the latest when the process ends, also by an interrupt. */
    static Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("headroom-", ".spool");
        file.toFile().deleteOnExit();
        return file;
    }

    Path newFile() throws IOException {
        Path file = temporaryFile();
        held.push(() -> Files.deleteIfExists(file));
        return file;
    }

    <T extends Closeable> T hold(T open) {
        held.push(open);
        return open;
    }

    @Override
    public void close() {
        try {
            while (!held.isEmpty()) {
                held.pop().close();
            }
        } catch (IOException e) {
            throw Folders.unreadable("the temporary folder", e);
        }
    }
}
