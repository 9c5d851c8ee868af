package headroom.cycle.cli;

import headroom.solve.model.ModelException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The runnable examples: each folder of {@code fixtures}, as the table in its README describes it. */
final class Examples {
    /** The folder's name in a checkout, in the jar, and in the commands of the manual and of {@code --help}. */
    static final String FOLDER = "fixtures";

    /** {@code file} is what the command takes, relative to the example's folder, or empty for the folder itself. */
    record Example(String name, Path source, String summary, String command, String file) {}

    private Examples() {}

    /** Lends the folder: the checkout's if Headroom runs from one, or else the jar's, which is open only meanwhile. */
    static <T> T with(Function<Path, T> use) {
        String checkout = System.getProperty("headroom.root");
        if (checkout != null) {
            return use.apply(present(Path.of(checkout, FOLDER)));
        }
        try {
            Path code = Path.of(Examples.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return use.apply(present(code.resolve(FOLDER)));
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return use.apply(present(jar.getPath(FOLDER)));
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("The examples cannot be opened.", failure);
        }
    }

    static List<Example> in(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<String> readme = Files.readAllLines(folder.resolve("README.md"));
            return entries.filter(Files::isDirectory)
                    .sorted()
                    .map(source -> described(source, readme))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Path present(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new ModelException("This copy of Headroom has no examples. `mvn package` builds one that has.");
        }
        return folder;
    }

    private static Example described(Path source, List<String> readme) {
        String name = String.valueOf(source.getFileName());
        String lead = "| `" + name + "` |";
        String row = readme.stream()
                .filter(line -> line.startsWith(lead))
                .map(line -> line.substring(lead.length())
                        .replaceFirst("\\|\\s*$", "")
                        .strip())
                .findFirst()
                .orElse("");
        var named = Pattern.compile(",? for `\\./headroom ([\\w-]+) [^`]*`").matcher(row);
        Optional<String> command = named.find() ? Optional.of(named.group(1)) : Optional.empty();
        String summary = named.replaceAll("")
                .replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
                .replaceAll("[*`]", "")
                .replaceFirst("\\. .*", ".");
        return Files.exists(source.resolve("model.yaml")) && !Files.exists(source.resolve("study.yaml"))
                ? new Example(name, source, summary, command.orElse("solve"), "model.yaml")
                : new Example(name, source, summary, command.orElse("cycle"), "");
    }
}
