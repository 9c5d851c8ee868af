package headroom.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/warnings.md lists the codes that the source can give, each once and with advice. */
class WarningCodesTest {
    private static final Path ROOT = Path.of(System.getProperty("headroom.root"));

    /** The first or second argument of whatever makes a warning or a notice. */
    private static final Pattern MADE =
            Pattern.compile("(?:new Warning|new Notice|\\bnotice|\\bwarning)\\(\\s*((?:[a-z]\\w*,\\s*)?[^,;]*),");

    private static final Pattern LITERAL = Pattern.compile("\"([a-z0-9-]+)\"");
    private static final Pattern CONSTANT = Pattern.compile("\\b([A-Z_]{3,})\\b");

    @Test
    void thePageListsTheCodesOfTheSource() throws IOException {
        List<String> listed = rows().flatMap(row -> matches(Pattern.compile("`([^`]+)`"), row.get(0)))
                .toList();

        assertThat(listed).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(codesInSource());
    }

    @Test
    void everyWarningSaysWhatToDo() throws IOException {
        assertThat(rows()).allSatisfy(row -> assertThat(row).hasSize(3).noneMatch(String::isBlank));
    }

    private static Stream<List<String>> rows() throws IOException {
        return Files.readAllLines(ROOT.resolve("docs/warnings.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line ->
                        Pattern.compile("\\|").splitAsStream(line.substring(1)).toList());
    }

    private static Set<String> codesInSource() throws IOException {
        var text = new StringBuilder();
        for (String module : List.of("ingest", "solve", "parameterize", "report", "cycle")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    text.append(Files.readString(file));
                }
            }
        }
        String source = text.toString();
        String arguments = matches(MADE, source).collect(Collectors.joining(" "));
        String names = matches(CONSTANT, arguments).distinct().collect(Collectors.joining("|"));
        var constants = Pattern.compile("String (?:" + names + ") = " + LITERAL);
        return Stream.concat(matches(LITERAL, arguments), matches(constants, source))
                .collect(Collectors.toSet());
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
