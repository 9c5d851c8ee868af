package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input gets its file, its line and its cause, with exit status 2 and no stack trace. */
class BadInputTest {
    private static final String EXPORT = "seconds,cpu busy (s),web completions\n10,5,50\n";

    @TempDir
    Path folder;

    private static void assertRefused(Run run, String... words) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            senarios: {}                                                   | Did you mean "scenarios"?
            centers: {app: {from: cpu2}}                                   | Did you mean "cpu"?
            centers: {a: {from: cpu}, b: {from: cpu}}                      | count twice
            centers: {cpu: {servers: -1}}                                  | zero or more
            centers: {cpu: {only: wbe}}                                    | Did you mean "web"?
            classes: {web: {type: terminal}}                               | nothing tells the population
            classes: {web: {type: batch, think: 1}}                        | no think time
            domains: {pool: {limit: 0}}                                    | limit
            scenarios: {a: {changes: [{domain: pool, limit: 2}]}}          | no domain is called
            overhead: {spread: swaps}                                      | swaps
            timezone: Europe/Berln                                         | Did you mean "Europe/Berlin"?
            base: {from: 100, to: 200}                                     | holds no measured interval
            tolerances: {response: .nan}                                   | response
            scenarios: {a: {}}                                             | neither
            scenarios: {a: {changes: [{class: web, population: 3}]}}       | web is open
            scenarios: {a: {changes: [{class: web, speed: 3}]}}            | unknown key "speed"
            scenarios: {a: {changes: [{center: cpu}]}}                     | nothing is changed
            scenarios: {a: {changes: [{center: cpu, speed: 0}]}}           | more than 0
            scenarios: {a: {measurements: missing.csv}}                    | missing.csv
            """)
    void aFaultInAStudyIsReportedAtItsLine(String line, String cause) throws IOException {
        Files.writeString(folder.resolve("export.csv"), EXPORT);
        Path study = Files.writeString(folder.resolve("study.yaml"), "measurements: export.csv\n" + line + "\n");

        assertRefused(Run.of("cycle", study), "study.yaml:2: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10,-5,50  | export.csv:3 | negative
            10,15,50  | export.csv:3 | servers
            10,1e999,50 | export.csv:3 | 1e999
            """)
    void aFaultInAnExportIsReportedAtItsLine(String row, String place, String cause) throws IOException {
        Path export = Files.writeString(folder.resolve("export.csv"), EXPORT + row + "\n10,5,50\n");

        assertRefused(Run.of("cycle", export), place, cause);
    }

    @Test
    void aClassWithNoCompletionsIsRefused() throws IOException {
        Path export = Files.writeString(
                folder.resolve("export.csv"), "seconds,cpu busy (s),web completions,jobs completions\n10,5,50,0\n");

        assertRefused(Run.of("cycle", export), "export.csv:2", "\"jobs\" has no completions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.yaml", "export.csv"})
    void emptyBinaryAndMissingFilesAreRefused(String name) throws IOException {
        Path file = folder.resolve(name);

        assertRefused(Run.of("cycle", file), name);
        assertRefused(Run.of("cycle", Files.writeString(file, "")), name, "empty");
        assertRefused(
                Run.of("cycle", Files.write(file, new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 0, 0, 0, 0, 3, 0, 9})),
                name,
                "binary");
    }

    @Test
    void sourcesThatDoNotOverlapShowBothSpans() {
        assertRefused(
                Run.of("cycle", "fixtures/shop/baseline/sar.txt", "fixtures/shop/growth/results.jtl"),
                "01:39:07",
                "01:48:3");
    }

    @ParameterizedTest
    @CsvSource({
        "cpu.sped=2, Did you mean \"speed\"?",
        "cpu, NAME.KEY=VALUE",
        "speed=2, name the center",
        "cpu.speed=fast, fast",
        "cpu.speed=-1, zero or more"
    })
    void aFaultInASettingIsReportedWithIt(String setting, String cause) {
        assertRefused(Run.of("cycle", "fixtures/mpl-history", "--set", setting), "--set " + setting, cause);
    }

    @Test
    void badUsageIsRefused() {
        assertRefused(Run.of(), "cycle");
        assertRefused(Run.of("cylce", "fixtures/shop"), "cycle");
        assertRefused(Run.of("verify", "fixtures/mpl-history"), "--after");
        assertRefused(Run.of("project", "fixtures/mpl-history"), "--set");
    }
}
