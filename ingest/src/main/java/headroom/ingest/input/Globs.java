package headroom.ingest.input;

import headroom.ingest.ExportException;
import headroom.ingest.text.Names;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the files that a study's path or pattern stands for. */
public final class Globs {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private Globs() {}

    public static List<Path> expand(Path base, String written) {
        // A study written on Windows separates folders by backslashes.
        String pattern = written.replace('\\', '/');
        try {
            if (Pipes.isStandardInput(Path.of(pattern))) {
                return List.of(Path.of(pattern));
            }
            Path literal = base.resolve(pattern);
            if (Files.exists(literal)) {
                return List.of(literal);
            }
            // A study's text has its accents composed, and some file systems keep them apart.
            Path decomposed = base.resolve(Normalizer.normalize(pattern, Normalizer.Form.NFD));
            if (Files.exists(decomposed)) {
                return List.of(decomposed);
            }
            Matcher wildcard = WILDCARD.matcher(pattern);
            if (!wildcard.find()) {
                throw Folders.missing(literal);
            }
            int fixed = pattern.lastIndexOf('/', wildcard.start()) + 1;
            List<Path> matches = matches(base.resolve(pattern.substring(0, fixed)), pattern.substring(fixed));
            if (matches.isEmpty()) {
                throw new ExportException(literal + ": no file matches this pattern. Check it and its folder.");
            }
            return matches;
        } catch (InvalidPathException | PatternSyntaxException e) {
            throw new ExportException(
                    Names.quote(written) + " is neither a path nor a pattern. Write one like logs/*.csv.");
        }
    }

    private static List<Path> matches(Path folder, String glob) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        // As in a shell, "**/" also stands for no folder at all.
        PathMatcher deep = folder.getFileSystem().getPathMatcher("glob:" + glob);
        PathMatcher shallow = folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", ""));
        int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
        return Folders.visible(folder, depth).stream()
                .filter(path -> deep.matches(folder.relativize(path)) || shallow.matches(folder.relativize(path)))
                .toList();
    }
}
