package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, on a checkout whose {@code mvn} and {@code java} only record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void buildsOnceQuietlyAndAgainAfterAChangeFromAnyFolderAndThroughALink() throws IOException, InterruptedException {
        Path checkout = Files.createDirectories(folder.resolve("a checkout"));
        Files.copy(Run.ROOT.resolve("headroom"), checkout.resolve("headroom"), StandardCopyOption.COPY_ATTRIBUTES);
        Path source = Files.createFile(
                Files.createDirectories(checkout.resolve("cycle/src/main")).resolve("Main.java"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createFile(checkout.resolve("cycle/pom.xml"));
        Path bin = Files.createDirectories(folder.resolve("bin"));
        script(
                bin.resolve("mvn"),
                "echo chatter; echo built >>builds; mkdir -p cycle/target/quick; touch cycle/target/quick/headroom.jar");
        script(bin.resolve("java"), "for last; do :; done; echo \"$last\"");
        Files.createSymbolicLink(bin.resolve("hr"), Path.of("../a checkout/headroom"));

        assertThat(launch("two words")).isEqualTo("two words\n");
        assertThat(launch("again")).isEqualTo("again\n");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        launch("changed");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
    }

    private String launch(String argument) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(folder.resolve("bin/hr").toString(), argument).directory(folder.toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().merge("PATH", folder.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return out;
    }

    private static void script(Path file, String body) throws IOException {
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }
}
