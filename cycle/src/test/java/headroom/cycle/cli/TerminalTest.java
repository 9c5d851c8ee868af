package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.report.document.Look;
import headroom.solve.Solvers;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest {
    private static final String COLOUR = "\033\\[[0-9;]*m";

    @TempDir
    Path folder;

    /** An open class that keeps its first center half busy. */
    private Path model(String name, String first, String second) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), """
                name: "%1$s"
                classes: {"%1$s": {rate: 5}}
                centers:
                  "%2$s": {demand: 0.1}
                  "%3$s": {demand: 0.02}
                  disk: {demand: 0.01}
                """.formatted(name, first, second));
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, true, xterm, '', true",
        "AUTO, false, xterm, '', false",
        "AUTO, true, xterm, 1, false",
        "AUTO, true, dumb, '', false",
        "AUTO, true, '', '', false",
        "NEVER, true, xterm, '', false",
        "ALWAYS, false, dumb, 1, true"
    })
    void colourIsForTerminalsThatWantIt(Colouring asked, boolean terminal, String kind, String no, boolean colour) {
        assertThat(asked.look(terminal, Map.of("TERM", kind, "NO_COLOR", no)).colour())
                .isEqualTo(colour);
    }

    @Test
    void onlyATerminalWithAUtf8LocaleGetsMoreThanAscii() {
        assertThat(Colouring.AUTO.look(true, Map.of("LANG", "de_DE.utf8")).unicode())
                .isTrue();
        assertThat(Colouring.AUTO
                        .look(true, Map.of("LANG", "C.UTF-8", "LC_ALL", "C"))
                        .unicode())
                .isFalse();
        assertThat(Colouring.AUTO.look(false, Map.of("LANG", "C.UTF-8"))).isEqualTo(Look.PLAIN);
    }

    @Test
    void colourReachesHelpAndErrorsButNeverAFileOrAnotherFormat() throws IOException {
        Path model = model("web", "cpu", "db");
        Path file = folder.resolve("report.txt");
        Run.of("solve", model, "--color=always", "-o", file);

        assertThat(Run.of("solve", model, "--color", "Always").out()).containsPattern(COLOUR);
        assertThat(Run.of("--color=always", "solve", "--help").out()).containsPattern(COLOUR);
        assertThat(Run.of("solve", "--color=always").err()).containsPattern(COLOUR);
        assertThat(file).hasContent(Run.of("solve", model).out()).content().doesNotContain("\033");
        assertThat(Run.of("solve", model, "--color=always", "--format=csv").out())
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"solve", "model", "bounds", "capacity", "cycle --set disk.speed=2", "sweep --vary all.load=1,3"})
    void namesAreNeitherFormulasNorEscapeSequences(String command) throws IOException {
        Path model = model("=1+1\\e[2J\\x9b", "@SUM(A1)", "\\t\\r-2+3");
        for (String format : List.of("text", "markdown", "json", "html", "csv")) {
            Run run = Run.of(Stream.concat(
                            Stream.of(command.split(" ", -1)), Stream.of(model, "--format", format, "--color=always"))
                    .toArray());

            assertThat(run.status()).as(run.err()).isZero();
            assertThat((run.out() + run.err()).replaceAll(COLOUR, "")).doesNotContainPattern("[\\p{Cc}&&[^\n]]");
            if (format.equals("csv")) {
                assertThat(CSVFormat.RFC4180.parse(new StringReader(run.out())).stream()
                                .flatMap(CSVRecord::stream))
                        .anyMatch(cell -> cell.startsWith("'"))
                        .noneMatch(cell -> cell.matches("\\s*[-=+@].*") && !cell.matches("-[\\d.]+"));
            }
        }
    }

    @Test
    void bashCompletesCommandsOptionsAndTheirValues() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Files.writeString(folder.resolve("script"), Run.of("completion", "bash").out());

        assertThat(completed("cap")).containsExactly("capacity");
        assertThat(completed("sweep --va")).containsExactly("--vary");
        assertThat(completed("cycle --format m")).containsExactly("markdown");
        assertThat(completed("solve --method ''")).containsExactlyElementsOf(Solvers.methods());
        assertThat(completed("inspect after --format csv scr")).containsExactly("script");
        assertThat(completed("solve scr")).containsExactly("script");
    }

    private List<String> completed(String words) throws IOException {
        String script = "source ./script; COMP_WORDS=(headroom " + words + "); COMP_LINE=${COMP_WORDS[*]};"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_headroom; printf '%s\\n' \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder("/bin/bash", "-c", script)
                .directory(folder.toFile())
                .start();
        return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    @Test
    void helpAndTheManPageNameEveryOptionOfEveryCommand() {
        String page = Run.of("man").out().replace("\\-", "-");

        assertThat(page).startsWith(".TH HEADROOM 1").doesNotContain("${", "%n", "%%");
        Main.commandLine().getSubcommands().values().forEach(command -> {
            String help = Run.of(command.getCommandName(), "--help").out();
            assertThat(page).contains(".SS " + command.getCommandName() + "\n");
            assertThat(help).doesNotContain("${", "%n", "%%");
            command.getCommandSpec().options().forEach(option -> {
                assertThat(help).contains(option.longestName());
                assertThat(page).containsPattern("\\.TP\n.*" + option.longestName());
            });
        });
    }
}
