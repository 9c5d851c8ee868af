package headroom.ingest.input;

import headroom.ingest.ExportException;
import headroom.ingest.Progress;
import headroom.ingest.Remote;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the exports that paths and remote sources stand for. They can be opened until this is closed. */
public final class Inputs implements AutoCloseable {
    private final Spool spool = new Spool();
    private final Progress progress;

    public Inputs(Progress progress) {
        this.progress = progress;
    }

    /** Whether the path is a file or a pipe. */
    public static boolean isFile(Path path) {
        return Pipes.isPipe(path) || Files.isRegularFile(path);
    }

    /** The file itself, or all that a folder or an archive holds, in name order and without hidden files. */
    public List<Input> under(Path path) {
        if (Pipes.isPipe(path)) {
            return unpacked(Pipes.name(path), Pipes.content(path), true);
        }
        return Files.isDirectory(path)
                ? Folders.visible(path, Integer.MAX_VALUE).stream()
                        .filter(Files::isRegularFile)
                        .flatMap(file -> unpacked(file.toString(), file, false).stream())
                        .toList()
                : unpacked(path.toString(), path, true);
    }

    /** The source's export, under a name that is none of those taken. */
    public List<Input> fetch(Remote remote, List<String> taken) {
        try {
            Path file = spool.newFile();
            try (Writer export = Files.newBufferedWriter(file)) {
                remote.fetch(export);
            }
            return unpacked(Names.unused(remote.name(), taken), file, true);
        } catch (IOException e) {
            // The exception's own words may hold an address with its password.
            throw new ExportException(
                    remote.name() + ": cannot be fetched (" + e.getClass().getSimpleName()
                            + "). Check the connection, and that the temporary folder has room.");
        }
    }

    private List<Input> unpacked(String name, Path file, boolean named) {
        return new Archives(spool, progress).unpack(name, file, named);
    }

    @Override
    public void close() {
        spool.close();
    }
}
