package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.report.document.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cycle",
                "validate",
                "project",
                "verify",
                "inspect",
                "init",
                "model",
                "solve",
                "bounds",
                "capacity"
            })
    void everyCommandHasAnExampleThatRuns(String command) {
        List<String> examples = Run.of(command, "--help")
                .out()
                .lines()
                .filter(line -> line.startsWith("  headroom "))
                .map(line -> line.replace("'", ""))
                .toList();

        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            List<String> args =
                    Pattern.compile(" +").splitAsStream(example.strip()).skip(1).toList();
            assertThat(args.get(0)).isEqualTo(command);
            assertThat(Run.json(args.toArray()).get("schema").asInt()).isEqualTo(1);
        });
    }

    static Stream<String> commands() {
        return Main.commandLine().getSubcommands().values().stream()
                .filter(command -> command.getCommandSpec().findOption("--format") != null)
                .map(CommandLine::getCommandName)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandWritesEveryFormat(String command) {
        for (Format format : Format.values()) {
            Run run = Run.of(Pattern.compile(" +")
                    .splitAsStream(command + " " + smallInput(command) + " --format " + format)
                    .toArray());
            assertThat(run.status()).as("%s: %s", format, run.err()).isZero();
            assertThat(run.out()).as("%s", format).isNotBlank();
        }
    }

    private static String smallInput(String command) {
        String model = "fixtures/timesharing/model.yaml";
        return switch (command) {
            case "cycle", "validate", "project", "model" -> "fixtures/cpu-upgrade";
            case "verify" -> "fixtures/cpu-upgrade --after fixtures/cpu-upgrade/activity.csv";
            case "inspect", "init" -> "fixtures/shop/baseline";
            case "solve", "bounds" -> model;
            case "capacity" -> model + " --limit users.response<=30s";
            case "sweep" -> model + " --vary memory.limit=3..5";
            case "size" -> model + " --limit users.response<=30s --option memory.limit=5@100";
            case "domain-limit" -> model + " --loss 2%";
            case "forecast" -> model + " --growth 5%/month --limit users.response<=30s";
            case "catalogue" -> "";
            default -> throw new AssertionError("Name a small input for " + command + " here.");
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop", "mvs-rmf", "mpl-history"})
    void theTextOpensWithTheVerdictAndFitsOneHundredColumns(String fixture) {
        List<String> lines =
                Run.of("cycle", "fixtures/" + fixture).out().lines().toList();

        assertThat(lines.get(3)).startsWith("The model ");
        assertThat(lines).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    }

    @ParameterizedTest
    @CsvSource({"shop, model.yaml", "mvs-rmf, model.json", "mpl-history, model.txt"})
    void whatModelPrintsSolveReads(String fixture, String name) {
        Path model = folder.resolve(name);
        assertThat(Run.of("model", "fixtures/" + fixture, "-o", model).out()).isEmpty();

        JsonNode classes = Run.json("solve", model).get("classes");

        JsonNode validation = Run.json("validate", "fixtures/" + fixture).get("validation");
        assertThat(classes.properties())
                .isNotEmpty()
                .allSatisfy(one -> assertThat(one.getValue().get("throughput").asDouble())
                        .isCloseTo(
                                Run.row(validation, "throughput", one.getKey())
                                        .get("model")
                                        .asDouble(),
                                withinPercentage(1e-6)));
    }

    @Test
    void whatInitPrintsIsAStudyThatRunsWithItsCommentsInOrOut() throws IOException {
        Path study = folder.resolve("study.yaml");
        Run.of("init", "fixtures/shop/baseline", "-o", study);

        assertThat(Run.json("cycle", study).get("scenarios")).hasSize(2);
        Files.writeString(
                study, Files.readString(study).replaceAll("(?m)^# (centers|classes|tolerances|  \\w+: \\{)", "$1"));
        assertThat(Run.json("cycle", study).get("scenarios")).hasSize(2);
    }

    @Test
    void inspectCountsEveryRequestOfTheLog() throws IOException {
        Path log = Run.ROOT.resolve("fixtures/shop/baseline/results.jtl");
        long searches = Files.readAllLines(log).stream()
                .filter(line -> line.contains(",search,200,"))
                .count();

        JsonNode result = Run.json("inspect", "fixtures/shop/baseline");

        assertThat(result.at("/workloads/search/completions").asDouble()).isEqualTo((double) searches);
        assertThat(result.at("/resources/cpu/servers").asInt()).isEqualTo(2);
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        String text = "seconds,cpu busy (s),web completions\n10,5,50\n";
        Path export = Files.writeString(folder.resolve("export.csv"), text);

        assertThat(Run.of("cycle", export, "-o", export).status()).isEqualTo(2);
        assertThat(Run.of("cycle", folder, "-o", export).status()).isEqualTo(2);
        assertThat(export).hasContent(text);
    }

    @Test
    void aFailedRunLeavesAnEarlierResultAsItWas() throws IOException {
        Path result = Files.writeString(folder.resolve("result.md"), "earlier");

        assertThat(Run.of("cycle", "fixtures/mpl-history", "--set", "gpu.speed=2", "-o", result)
                        .status())
                .isEqualTo(2);
        assertThat(result).hasContent("earlier");
    }
}
