package headroom.ingest;

import headroom.ingest.read.Formats;
import headroom.ingest.read.Globs;
import headroom.ingest.read.Input;
import headroom.ingest.read.Session;
import headroom.ingest.text.BadValue;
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
        return Session.read(filesAndFolders, options);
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
        return new Input(file, true).open(export -> {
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
        });
    }

    /** Whether this is a file that some reader knows without a study's help. */
    public static boolean recognises(Path file) {
        return Files.isRegularFile(file)
                && new Input(file, true)
                        .open(export ->
                                Formats.of(export, ReadOptions.defaults()).isPresent());
    }
}
