package headroom.ingest.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Standard input and other pipes. A pipe can be read only once, but a run first recognises an input and then reads it,
 * so its content is kept in a temporary file for as long as the process lives.
 */
final class Pipes {
    private static final Set<String> STANDARD_INPUT = Set.of("-", "/dev/stdin", "/dev/fd/0");
    private static final int FILE_TYPE = 0xF000;
    private static final int FIFO = 0x1000;
    private static final Map<Object, Path> KEPT = new HashMap<>();

    private Pipes() {}

    static boolean isPipe(Path path) {
        try {
            return isStandardInput(path)
                    || (Files.getAttribute(path, "unix:mode") instanceof Integer mode && (mode & FILE_TYPE) == FIFO);
        } catch (IOException | UnsupportedOperationException missingOrNotUnix) {
            return false;
        }
    }

    static boolean isStandardInput(Path path) {
        return STANDARD_INPUT.contains(path.toString());
    }

    static String name(Path pipe) {
        return isStandardInput(pipe) ? "stdin" : pipe.toString();
    }

    static synchronized Path content(Path pipe) {
        return KEPT.computeIfAbsent(isStandardInput(pipe) ? System.in : pipe.toAbsolutePath(), unused -> drain(pipe));
    }

    private static Path drain(Path pipe) {
        try (InputStream bytes = isStandardInput(pipe) ? System.in : Files.newInputStream(pipe)) {
            Path file = Spool.temporaryFile();
            try (OutputStream kept = Files.newOutputStream(file)) {
                new Counted(bytes, count -> Archives.checkSize(name(pipe), (double) count)).transferTo(kept);
            }
            return file;
        } catch (IOException e) {
            throw Folders.unreadable(name(pipe), e);
        }
    }
}
