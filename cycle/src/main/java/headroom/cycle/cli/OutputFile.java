package headroom.cycle.cli;

import headroom.ingest.Exports;
import headroom.report.document.Format;
import headroom.solve.model.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** The file that {@code -o} names. It is written whole or not at all, and never over an input. */
final class OutputFile {
    /** Threads that use the Java API may write into one folder at once. */
    private static final AtomicLong DRAFTS = new AtomicLong();

    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    static OutputFile sparing(Path path, List<Path> inputs) {
        return sparing(path, inputs, "-o");
    }

    static OutputFile sparing(Path path, List<Path> inputs, String option) {
        if (Files.isDirectory(path)) {
            throw new ModelException(path + ": this is a folder. Give " + option + " the name of a file.");
        }
        if (!Files.isDirectory(folderOf(path))) {
            throw new ModelException(path + ": the folder " + path.getParent() + " does not exist. Make it first.");
        }
        if (Files.isRegularFile(path) && inputs.stream().anyMatch(input -> isRead(path, input))) {
            throw new ModelException(
                    path + ": this file is an input, and inputs are never changed. Give " + option + " another name.");
        }
        return new OutputFile(path);
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    Format format() {
        String name = String.valueOf(path.getFileName());
        return Format.ofFile(name).orElseGet(() -> {
            if (name.contains(".")) {
                throw new ModelException(
                        path
                                + ": the name does not tell the format. End it in .txt, .md, .csv, .json or .html, or give --format.");
            }
            return Format.TEXT;
        });
    }

    void write(String text) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A pipe or a device cannot be replaced.
                Files.writeString(path, text);
                return;
            }
            Path target = Files.exists(path) ? path.toRealPath() : path;
            Path draft = folderOf(target)
                    .resolve(".headroom-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".tmp");
            try {
                Files.writeString(draft, text);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new ModelException(
                    path + ": cannot be written (" + failure.getClass().getSimpleName() + ": " + failure.getMessage()
                            + "). Check the folder's permissions and free space.");
        }
    }

    private static boolean isRead(Path file, Path input) {
        try {
            return Files.isDirectory(input)
                    ? file.toRealPath().startsWith(input.toRealPath()) && Exports.recognises(file)
                    : Files.isSameFile(file, input);
        } catch (IOException missing) {
            // An input that is not there is reported when it is read.
            return false;
        }
    }
}
