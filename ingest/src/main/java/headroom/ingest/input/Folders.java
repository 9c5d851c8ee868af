package headroom.ingest.input;

import headroom.ingest.ExportException;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What folders hold, and what to say when the file system refuses. */
final class Folders {
    private Folders() {}

    static List<Path> visible(Path folder, int depth) {
        try (Stream<Path> tree = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return tree.skip(1)
                    .filter(path -> IntStream.range(
                                    folder.toString().isEmpty() ? 0 : folder.getNameCount(), path.getNameCount())
                            .noneMatch(i -> path.getName(i).toString().startsWith(".")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder.toString(), new IOException(e.getMessage(), e));
        }
    }

    static ExportException missing(Path path) {
        Path folder = path.resolveSibling("");
        List<String> siblings = Files.isDirectory(folder)
                ? visible(folder, 1).stream().map(Path::toString).toList()
                : List.of();
        return new ExportException(path + ": there is no such file or folder. "
                + Names.nearest(path.toString(), siblings, 3)
                        .map(near -> "Did you mean " + near + "?")
                        .orElse("Check the path."));
    }

    static ExportException unreadable(String path, IOException e) {
        if (e instanceof NoSuchFileException) {
            return missing(Path.of(path));
        }
        String cause = e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        return new ExportException(path + ": cannot be read (" + cause + "). Check the path and its permissions.");
    }
}
