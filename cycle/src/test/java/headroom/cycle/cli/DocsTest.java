package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples. */
class DocsTest {
    /** A fenced block, and the text block that follows it as its output, if one does. */
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```(sh|yaml|csv)\n(.*?)```(?:\n\n```text\n(.*?)```)?");

    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Run.ROOT.resolve("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesRunAndPrintWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(page));
        while (example.find()) {
            String printed = commands(example.group(1), example.group(2), folder).stream()
                    .map(command -> {
                        Run run = Run.of(command.toArray());
                        assertThat(run.status())
                                .as("%s in %s: %s", command, page, run.err())
                                .isZero();
                        return run.out();
                    })
                    .collect(Collectors.joining());
            if (example.group(3) != null) {
                Pattern.compile("(?m)^\\.\\.\\.\n")
                        .splitAsStream(example.group(3))
                        .forEach(excerpt -> assertThat(printed).contains(excerpt));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadings(Path page) throws IOException {
        Matcher link = Pattern.compile("\\]\\(([^):#]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(Run.ROOT.resolve("README.md")))
                .contains(pages().skip(1)
                        .map(page -> "](docs/" + page.getFileName() + ") |")
                        .toList());
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<List<String>> commands(String language, String block, Path folder) throws IOException {
        if (language.equals("sh")) {
            return block.lines()
                    .filter(line -> line.startsWith("./headroom "))
                    .map(line -> words(line.replaceAll("\\s+#.*", ""), folder))
                    .toList();
        }
        if (language.equals("csv")) {
            return List.of(List.of(
                    "inspect",
                    Files.writeString(folder.resolve("export.csv"), block).toString()));
        }
        Matcher name = Pattern.compile("# (?:(fixtures/[\\w-]+)/)?(model|study)\\.yaml")
                .matcher(block);
        if (!name.lookingAt()) {
            return List.of();
        }
        // A study is written as if it lay in the fixture's folder.
        Path home = Files.createTempDirectory(folder, "example");
        if (name.group(1) != null) {
            Path fixture = Run.ROOT.resolve(name.group(1));
            try (Stream<Path> entries = Files.walk(fixture)) {
                for (Path entry : entries.skip(1).toList()) {
                    Files.copy(entry, home.resolve(fixture.relativize(entry)));
                }
            }
        }
        if (name.group(1) == null) {
            // The page's later commands may name it.
            Files.writeString(folder.resolve(name.group(2) + ".yaml"), block);
        }
        Path file = Files.writeString(home.resolve("example.yaml"), block);
        return List.of(List.of(name.group(2).equals("model") ? "solve" : "cycle", file.toString()));
    }

    /** The command's arguments. Files that it names without a folder lie in the test's own, as do written examples. */
    private static List<String> words(String line, Path folder) {
        List<String> words = WORD.matcher(line)
                .results()
                .skip(1)
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group(2)))
                .toList();
        if (words.size() == 2 && words.get(0).equals("example")) {
            return List.of("example", words.get(1), folder.resolve(words.get(1)).toString());
        }
        return words.stream()
                .map(word -> word.matches("[\\w-]+\\.(yaml|json|md|csv|html|jmva)")
                                || (word.matches("\\w[\\w/-]*") && Files.isDirectory(folder.resolve(word)))
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
    }
}
