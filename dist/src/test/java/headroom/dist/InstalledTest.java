package headroom.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} made, unpacked outside the checkout and used as a new user would. */
@DisabledOnOs(OS.WINDOWS)
class InstalledTest {
    /** The archives' path, without the extension. */
    private static final Path ARCHIVE = Path.of(System.getProperty("headroom.archive"));

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        run("tar", "-xzf", ARCHIVE + ".tar.gz", "-C", programs.toString());
        home = programs.resolve(ARCHIVE.getFileName());
        Files.createSymbolicLink(folder.resolve("headroom"), folder.relativize(home.resolve("bin/headroom")));
    }

    @Test
    void writesAnExampleAndRunsTheCycleThatItSuggests() throws IOException, InterruptedException {
        List<String> unpacked = files();
        assertThat(run("./headroom", "example", "cpu-upgrade")).endsWith("headroom cycle cpu-upgrade\n");
        assertThat(run("./headroom", "cycle", "cpu-upgrade")).contains("Validation", "Projection");
        assertThat(files()).isEqualTo(unpacked);
    }

    @Test
    void bothArchivesHoldTheSameFiles() throws IOException {
        assertThat(files())
                .contains("bin/headroom.cmd", "LICENSE", "README.md", "docs/install.md")
                .contains("licenses/commons-math3/META-INF/NOTICE.txt");
        try (var zip = new ZipFile(ARCHIVE + ".zip")) {
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry -> entry.getName().replace(ARCHIVE.getFileName() + "/", "")))
                    .containsExactlyInAnyOrderElementsOf(files());
        }
    }

    @Test
    void holdsTheManPageTheCompletionAndTheSchemas() {
        Path share = home.resolve("share");
        assertThat(share.resolve("man/man1/headroom.1"))
                .content()
                .startsWith(".TH HEADROOM 1")
                .doesNotContain("unpackaged");
        assertThat(share.resolve("bash-completion/completions/headroom"))
                .content()
                .contains("complete -F", "--vary");
        assertThat(share.resolve("schemas/study.schema.json")).content().contains("\"measurements\"");
    }

    @Test
    void theNoticesNameEveryLibraryThatDeclaresItselfInTheJar() throws IOException {
        String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
        try (var jar = new ZipFile(home.resolve("lib/headroom.jar").toFile())) {
            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("META-INF/maven/(?!headroom/).*/pom\\.xml"))
                            .map(name -> "`" + Path.of(name).getName(3) + "`"))
                    .isNotEmpty()
                    .allSatisfy(artifact -> assertThat(notices).contains(artifact));
        }
    }

    private static List<String> files() throws IOException {
        try (Stream<Path> tree = Files.walk(home)) {
            return tree.filter(Files::isRegularFile)
                    .map(file -> home.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    /** The output of a command that must succeed, with nothing but Headroom's own warnings on standard error. */
    private static String run(String... words) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        var command = new ProcessBuilder(words).directory(folder.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("HEADROOM_") || name.matches(".*JAVA_.*OPT.*"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // The cache cannot be made below a file, which also spares the test the time to fill it.
        command.environment().put("XDG_CACHE_HOME", out.toString());
        int status = command.redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        assertThat(Files.readAllLines(err)).allMatch(line -> line.matches("(warning \\[|  ).*"));
        assertThat(status).as(Files.readString(err)).isZero();
        return Files.readString(out);
    }
}
