package headroom.ingest.read;

import headroom.ingest.ExportException;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.io.InputStream;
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

/**
 * A file to read. It is the only place that opens one, so that readers see nothing but a named stream.
 *
 * @param named whether the user named this very file, and not just a folder that holds it
 */
public record Input(Path path, boolean named) {
    /** Work on an open export. */
    public interface Use<T> {
        T apply(Export export) throws IOException;
    }

    /** The file itself, or all that a folder holds, in name order and without hidden files. */
    static List<Input> under(Path path) {
        return Files.isDirectory(path)
                ? visible(path, Integer.MAX_VALUE).stream()
                        .filter(Files::isRegularFile)
                        .map(file -> new Input(file, false))
                        .toList()
                : List.of(new Input(path, true));
    }

    static List<Path> visible(Path folder, int depth) {
        try (Stream<Path> tree = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return tree.skip(1)
                    .filter(path -> IntStream.range(
                                    folder.toString().isEmpty() ? 0 : folder.getNameCount(), path.getNameCount())
                            .noneMatch(i -> path.getName(i).toString().startsWith(".")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, new IOException(e.getMessage(), e));
        }
    }

    public <T> T open(Use<T> use) {
        if (Files.isDirectory(path)) {
            throw new ExportException(path + ": this is a folder. Name a file in it.");
        }
        try (InputStream bytes = Files.newInputStream(path);
                Export export = new Export(path.toString(), bytes)) {
            return use.apply(export);
        } catch (IOException e) {
            throw unreadable(path, e);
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

    private static ExportException unreadable(Path path, IOException e) {
        if (e instanceof NoSuchFileException) {
            return missing(path);
        }
        String cause = e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        return new ExportException(path + ": cannot be read (" + cause + "). Check the path and its permissions.");
    }
}
