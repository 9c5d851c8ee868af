package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launchers, on a checkout whose {@code mvn} and {@code java} only record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String FULL_JIT = "-XX:TieredStopAtLevel=4";
    private static final String SHARED = "-XX:SharedArchiveFile=";
    private static final String JAVA = """
            case $1 in
              -version) echo 'openjdk version "17.0.15"' >&2 ;;
              -Xshare:dump) echo dumped >>dumps; echo classes >"${3#*=}" ;;
              *) printf '%s\\n' "$@" ;;
            esac""";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void checkOut() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout"));
        for (String file : List.of("cycle/src/main", "dist/src/bin", "dist/src/lib", "../bin")) {
            Files.createDirectories(checkout.resolve(file));
        }
        for (String file : List.of("headroom", "dist/src/bin/headroom", "pom.xml", "cycle/pom.xml")) {
            Files.copy(Run.ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        script(
                "mvn",
                "echo chatter; echo built >>builds; mkdir -p cycle/target/quick; touch cycle/target/quick/headroom.jar");
        script("java", JAVA);
        Files.createSymbolicLink(folder.resolve("bin/hr"), Path.of("../a checkout/headroom"));
    }

    @Test
    void buildsOnceQuietlyAndAgainAfterAChangeFromAnyFolderAndThroughALink() throws IOException, InterruptedException {
        Path source = Files.createFile(checkout.resolve("cycle/src/main/Main.java"));
        assertThat(launch("two words")).endsWith("two words").doesNotContain("chatter");
        assertThat(launch("again")).endsWith("again");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        launch("changed");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
    }

    @Test
    void archivesTheClassesOnceForEachJava() throws IOException, InterruptedException {
        List<String> first = archives();
        assertThat(first).hasSize(1).isEqualTo(archives());
        script("java", JAVA + "\n# A later release.");
        assertThat(archives()).hasSize(1).isNotEqualTo(first);
        assertThat(Files.readAllLines(folder.resolve("dumps"))).hasSize(2);
    }

    @Test
    void runsWithoutAnArchiveIfJavaCannotMakeOneAndDoesNotTryAgain() throws IOException, InterruptedException {
        script("java", JAVA.replace("echo classes >", "exit 1; "));
        assertThat(archives()).isEmpty();
        assertThat(archives()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("dumps"))).hasSize(1);
    }

    @Test
    void refusesAnOldJava() throws IOException, InterruptedException {
        script("java", JAVA.replace("17.0.15", "1.8.0_402"));
        Process process = launcher().start();
        assertThat(process.getErrorStream()).asString(StandardCharsets.UTF_8).contains("Java 17 or later", "1.8.0_402");
        assertThat(process.waitFor()).isEqualTo(Main.OUR_FAULT);
    }

    @Test
    void takesTheFullCompilerOnlyForLargeFilesThatWillBeRead() throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("load test"));
        try (var large =
                new RandomAccessFile(folder.resolve("load test/large.jtl").toFile(), "rw")) {
            large.setLength(17 << 20);
        }
        Files.writeString(folder.resolve("small.csv"), "time\n");
        Files.writeString(folder.resolve("model.yaml"), "name: load test\nclasses: {}\n");
        Files.writeString(folder.resolve("study.yaml"), "measurements: [small.csv] # not: load test\n");
        Files.writeString(folder.resolve("glob.yaml"), "measurements:\n  - load test/*.jtl\n");
        Files.writeString(folder.resolve("folder.yaml"), "measurements: [small.csv, 'load test']\n");

        assertThat(launch("cycle", "model.yaml", "study.yaml", ".", "small.csv"))
                .doesNotContain(FULL_JIT);
        for (String large : List.of("glob.yaml", "folder.yaml", "load test", "-")) {
            assertThat(launch("cycle", large)).as(large).contains(FULL_JIT);
        }
    }

    @Test
    void solvesWithTheQuickCompilerAloneWhereThereIsOnePopulation() throws IOException, InterruptedException {
        String one = "centers: {cpu: {demand: {a: 1}}}\nclasses:\n  a: {population: 50}\n";
        Files.writeString(folder.resolve("one.yaml"), one);
        Files.writeString(folder.resolve("two.yaml"), one + "  b: {population: 50}\n");
        String quick = "-XX:TieredStopAtLevel=1";
        assertThat(launch("solve", "one.yaml")).contains(quick);
        assertThat(launch("solve", "two.yaml")).doesNotContain(quick);
        assertThat(launch("solve", "one.yaml", "--method", "simulation")).doesNotContain(quick);
    }

    private List<String> archives() throws IOException, InterruptedException {
        return launch().stream().filter(word -> word.startsWith(SHARED)).toList();
    }

    /** The arguments that Java got. */
    private List<String> launch(String... arguments) throws IOException, InterruptedException {
        Process process = launcher(arguments)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return out.lines().toList();
    }

    private ProcessBuilder launcher(String... arguments) {
        var builder = new ProcessBuilder(
                        Stream.concat(Stream.of(folder.resolve("bin/hr").toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().merge("PATH", folder.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        return builder;
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
