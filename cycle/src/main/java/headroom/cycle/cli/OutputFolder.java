package headroom.cycle.cli;

import headroom.solve.model.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A folder that gets a copy of a tree of files: whole or not at all, and never over a file that is there. */
final class OutputFolder {
    private final Path path;

    /** What has been made so far, the latest first. */
    private final Deque<Path> made = new ArrayDeque<>();

    private OutputFolder(Path path) {
        this.path = path;
    }

    static void copy(Path source, Path path) {
        var folder = new OutputFolder(path);
        try (Stream<Path> tree = Files.walk(source)) {
            folder.copy(source, tree.filter(Files::isRegularFile).sorted().toList());
        } catch (IOException failure) {
            throw new ModelException(
                    path + ": cannot be written (" + failure.getClass().getSimpleName() + ": " + failure.getMessage()
                            + "). Check the folder's permissions and free space.");
        } finally {
            folder.made.forEach(partial -> partial.toFile().delete());
        }
    }

    private void copy(Path source, List<Path> files) throws IOException {
        for (Path file : files) {
            Path target = path.resolve(source.relativize(file).toString());
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw inTheWay(target);
            }
            make(OutputFile.folderOf(target));
            made.push(Files.createFile(target));
            try (InputStream in = Files.newInputStream(file)) {
                Files.write(target, in.readAllBytes());
            }
        }
        made.clear();
    }

    private void make(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw inTheWay(folder);
        }
        make(OutputFile.folderOf(folder));
        if (!Files.isDirectory(folder)) {
            made.push(Files.createDirectory(folder));
        }
    }

    private static ModelException inTheWay(Path file) {
        return new ModelException(file + ": this file exists already, so nothing was written. Name another folder.");
    }
}
