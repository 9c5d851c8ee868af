package headroom.ingest;

import headroom.ingest.input.Globs;
import headroom.ingest.input.Input;
import headroom.ingest.input.Inputs;
import headroom.ingest.read.Formats;
import headroom.ingest.read.Session;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The way in: reads exports of any known format, recognised by their content. */
public final class Exports {
    private static final int MAX_TEXT_CHARS = 16_000_000;

    private Exports() {}

    /**
     * Reads files, and folders with all below them. A file in no known format is an error if it is named, and is
     * skipped with a notice if it is only found in a folder.
     *
     * @throws ExportException if an export cannot be used
     */
    public static Measurements read(List<Path> filesAndFolders, ReadOptions options) {
        return read(filesAndFolders, List.of(), options, Progress.SILENT);
    }

    /**
     * Also reads remote sources, each like an export under its name. Here and in the other methods, the path {@code -}
     * is standard input. A pipe is drained once in the life of the process, and then gives the same content again.
     *
     * @throws ExportException if an export cannot be used, or a source cannot be reached
     */
    public static Measurements read(
            List<Path> filesAndFolders, List<Remote> remotes, ReadOptions options, Progress progress) {
        try (var inputs = new Inputs(progress)) {
            return Session.read(inputs, filesAndFolders, remotes, options);
        }
    }

    /**
     * The file or folder of that name, or those that the pattern matches, in name order.
     *
     * @throws ExportException if there are none
     */
    public static List<Path> expand(Path base, String fileFolderOrGlob) {
        return Globs.expand(base, fileFolderOrGlob);
    }

    /**
     * The content of a small text file, decoded like an export, with a line feed after every line.
     *
     * @throws ExportException if it is missing, empty, binary or too large
     */
    public static String text(Path file) {
        if (Files.isDirectory(file)) {
            throw new ExportException(file + ": this is a folder. Name a file in it.");
        }
        try (var inputs = new Inputs(Progress.SILENT)) {
            List<Input> found = inputs.under(file);
            if (found.size() != 1) {
                throw new ExportException(file + ": this is an archive of " + found.size()
                        + " files. Unpack it, and name the study or model in it.");
            }
            return found.get(0).open(Exports::text);
        }
    }

    /** Whether this is a file that some reader knows without a study's help, or an archive with such a file. */
    public static boolean recognises(Path file) {
        try (var inputs = new Inputs(Progress.SILENT)) {
            return Inputs.isFile(file)
                    && inputs.under(file).stream()
                            .anyMatch(input -> input.open(export ->
                                    Formats.of(export, ReadOptions.defaults()).isPresent()));
        }
    }

    private static String text(Export export) throws IOException {
        export.defect().ifPresent(defect -> {
            throw export.error(1, defect);
        });
        var text = new StringBuilder();
        export.forEachLine((line, number) -> {
            if (text.append(line).append('\n').length() > MAX_TEXT_CHARS) {
                throw new BadValue("the file runs past the limit of " + MAX_TEXT_CHARS
                        + " characters for a study or a model. Check that it is one.");
            }
        });
        return text.toString();
    }
}
