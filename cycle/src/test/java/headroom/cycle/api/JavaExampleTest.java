package headroom.cycle.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.ingest.Exports;
import headroom.parameterize.Baseline;
import headroom.report.cycle.CycleReport;
import headroom.solve.Solvers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds the example of docs/java.md as a Maven project of its own, and runs it. The modules are installed in a
 * temporary repository, whose only mirror is the running build's local repository: that is read and never written, and
 * already holds the compiler plugin and the libraries.
 */
class JavaExampleTest {
    private static final Path ROOT = Path.of(System.getProperty("headroom.root"));
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin:";
    private static final Map<String, Class<?>> MODULES = Map.of(
            "ingest", Exports.class,
            "solve", Solvers.class,
            "parameterize", Baseline.class,
            "report", CycleReport.class,
            "cycle", Headroom.class);

    @TempDir
    Path folder;

    @Test
    void theManualsProjectBuildsAgainstTheInstalledModulesAndPrintsWhatThePageShows() throws Exception {
        String local = System.getProperty("localRepository");
        assumeTrue(local != null, "Surefire names the local repository, so this runs under Maven only");
        String page = Files.readString(ROOT.resolve("docs/java.md"));
        Files.writeString(folder.resolve("pom.xml"), block(page, "xml"));
        Path sources = Files.createDirectories(folder.resolve("src/main/java"));
        Files.writeString(sources.resolve("Plan.java"), block(page, "java"));
        Files.writeString(folder.resolve("settings.xml"), """
                <settings>
                  <localRepository>repository</localRepository>
                  <mirrors><mirror><id>build</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                </settings>
                """.formatted(
                        Path.of(local).toUri().toASCIIString().replace("&", "&amp;")));
        install();

        // The debug log of testCompile tells the class path, with runtime scope, and needs no further plugin.
        String maven = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
        String log = run(
                maven,
                "-B",
                "-X",
                "-s",
                "settings.xml",
                "-gs",
                "settings.xml",
                "-Dmaven.repo.local=" + folder.resolve("repository"),
                COMPILER + "compile",
                COMPILER + "testCompile");
        String classPath = found(log, "testPath = \\[(.*?)]").replace(", ", File.pathSeparator);
        String printed = run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "Plan",
                ROOT.resolve("fixtures/shop/baseline").toString());

        assertThat(classPath).contains("headroom-solve").doesNotContain(ROOT + File.separator, "junit-jupiter");
        assertThat(printed).isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(folder.resolve("growth.md")).content().contains("what-if");
    }

    /** What {@code mvn install} would put there. Tests run before this module has its jar. */
    private void install() throws Exception {
        String version = found(Files.readString(ROOT.resolve("pom.xml")), "<version>(.*?)</version>");
        Files.copy(ROOT.resolve("pom.xml"), artifact("parent", version, "pom"));
        for (Map.Entry<String, Class<?>> module : MODULES.entrySet()) {
            Files.copy(ROOT.resolve(module.getKey()).resolve("pom.xml"), artifact(module.getKey(), version, "pom"));
            Path built = Path.of(module.getValue()
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path jar = artifact(module.getKey(), version, "jar");
            if (Files.isDirectory(built)) {
                int status = ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "-c0f", jar.toString(), "-C", built.toString(), ".");
                assertThat(status).isZero();
            } else {
                Files.copy(built, jar);
            }
        }
    }

    private Path artifact(String module, String version, String type) throws IOException {
        String name = "headroom-" + module;
        return Files.createDirectories(folder.resolve(Path.of("repository", "headroom", name, version)))
                .resolve(name + "-" + version + "." + type);
    }

    private String run(String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(out);
        assertThat(process.exitValue())
                .as(
                        "%s%n%s",
                        printed.lines().filter(line -> line.contains("ERROR")).toList(), Files.readString(err))
                .isZero();
        return printed;
    }

    private static String block(String page, String language) {
        return found(page, "(?s)```" + language + "\n(.*?)```");
    }

    private static String found(String text, String pattern) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        assertThat(match.find()).as(pattern).isTrue();
        return match.group(1);
    }
}
