package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleCommandTest {
    private static final Path FIXTURES = Run.ROOT.resolve("fixtures");

    @TempDir
    Path folder;

    @Test
    void listsEveryFixtureWithADescriptionInPlainText() throws IOException {
        String listing = Run.of("example").out();
        try (Stream<Path> fixtures = Files.list(FIXTURES)) {
            assertThat(fixtures.filter(Files::isDirectory))
                    .isNotEmpty()
                    .allSatisfy(
                            fixture -> assertThat(listing).containsPattern("(?m)^" + fixture.getFileName() + ": \\w"));
        }
        assertThat(listing).doesNotContain("**", "](", "./headroom");
    }

    @Test
    void writesEveryFileAsItIs() throws IOException {
        assertThat(Run.of("example", "all", folder.resolve("new/one")).status()).isZero();
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(folder.resolve("new/one").resolve(FIXTURES.relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void namesTheCommandThatSuitsTheExample() {
        assertThat(Run.of("example", "TimeSharing", folder.resolve("a b")).out())
                .endsWith("headroom solve '" + folder.resolve("a b/model.yaml") + "'\n");
        assertThat(Run.of("example", "growth", folder.resolve("g")).out()).contains("headroom forecast ");
        assertThat(Run.of("example", "cpu-upgrade", folder.resolve("c")).out()).contains("headroom cycle ");
    }

    @Test
    void writesNothingIfAFileIsInTheWay() throws IOException {
        Path mine = Files.writeString(folder.resolve("study.yaml"), "mine");
        Run run = Run.of("example", "shop", folder);
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(mine + ": this file exists already");
        assertThat(mine).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("study.yaml");
        assertThat(Run.of("example", "shop", mine).err()).contains(mine + ": this file exists already");
    }

    @Test
    void theLaunchersRehearsalSucceeds() {
        assertThat(Rehearsal.commands(folder))
                .allSatisfy(command ->
                        assertThat(Run.of(command.toArray()).status()).isZero());
    }

    @Test
    void suggestsTheNearestName() {
        Run run = Run.of("example", "shopp", folder);
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("no example is called \"shopp\"", "Did you mean");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCommandReadAloneHasTheHelpThatItHasAmongAll() {
        Main.commandLine().getSubcommands().forEach((name, command) -> {
            String help = Main.commandLine(new String[] {name})
                    .getSubcommands()
                    .get(name)
                    .getUsageMessage();
            assertThat(help).isEqualTo(command.getUsageMessage());
            if (help.contains("fixtures/")) {
                assertThat(help).containsOnlyOnce("`headroom example all`");
            }
        });
    }
}
