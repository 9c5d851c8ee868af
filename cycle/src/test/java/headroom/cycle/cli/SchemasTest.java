package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaLocation;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schemas accept real files and refuse mistakes. {@link Run#json} holds every test's results to them. */
class SchemasTest {
    private static final ObjectMapper YAML = new YAMLMapper();
    private static final Pattern YAML_BLOCK = Pattern.compile("(?s)```yaml\n(.*?)```");

    @ParameterizedTest
    @FieldSource("headroom.cycle.cli.SchemaCommand#NAMES")
    void aSchemaIsDraft7StandsAloneAndDescribesEveryKey(String name) {
        JsonNode schema = Schemas.whole(name);
        assertThat(SchemaCheck.REGISTRY
                        .getSchema(SchemaLocation.of(schema.get("$schema").asText()))
                        .validate(schema))
                .isEmpty();
        assertThat(schema.findValuesAsText("$ref"))
                .allMatch(address -> address.startsWith("#")
                        && schema.at(address.substring(1)).isObject());
        checkMaps(schema, schema);
    }

    private static void checkMaps(JsonNode part, JsonNode root) {
        if (part.has("properties")) {
            assertThat(part.path("additionalProperties").asBoolean(true))
                    .as("Add \"additionalProperties\": false, so that unknown keys are found, to %s", part)
                    .isFalse();
            part.get("properties").forEachEntry((key, value) -> {
                JsonNode described = value.has("description") || !value.has("$ref")
                        ? value
                        : root.at(value.get("$ref").asText().substring(1));
                assertThat(described.path("description").asText())
                        .as("The description of %s", key)
                        .isNotBlank();
            });
        }
        part.forEach(child -> checkMaps(child, root));
    }

    @Test
    void everyCommandWithJsonHasASchema() {
        List<String> results = Main.commandLine().getSubcommands().values().stream()
                .filter(command -> command.getCommandSpec().findOption("--format") != null)
                .map(command -> command.getCommandName() + "-result")
                .distinct()
                .toList();
        assertThat(SchemaCommand.NAMES.stream().filter(name -> name.endsWith("-result")))
                .as("SchemaCommand.NAMES, each with a file in %s", SchemaCheck.FOLDER)
                .containsExactlyInAnyOrderElementsOf(results);
    }

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("fixtures"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void fixturesFit(Path file) throws IOException {
        assertFits(Files.readString(file));
    }

    @Test
    void theManualsFilesAndChangesFit() throws IOException {
        Pattern change = Pattern.compile("(?m)^\\| `(\\{[^`]*\\})` \\|");
        int files = 0;
        int changes = 0;
        for (Path page : DocsTest.pages().toList()) {
            String text = Files.readString(page);
            for (MatchResult block : YAML_BLOCK.matcher(text).results().toList()) {
                assertFits(block.group(1));
                files++;
            }
            for (MatchResult row : change.matcher(text).results().toList()) {
                assertFits("scenarios: {a: {changes: [" + row.group(1) + "]}}");
                changes++;
            }
        }
        assertThat(List.of(files, changes)).allMatch(count -> count > 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{center: cpu, speed: 1.6..2}",
                "{center: cpu, speed: [1.6, 2]}",
                "{center: cpu, speed: {optimistic: 2, likely: 1.9, pessimistic: 1.6}}",
                "{class: web, think: 200 to 300 ms, rate: 30 per min}",
                "{center: sda, device: 3380, was: 3350}",
                "{domain: pool, memory: 24GB, was: 16 GiB, reserved: 4G}",
                "{split: db, into: {a: 70%, b: [web]}}"
            })
    void otherWaysToWriteAChangeFit(String change) throws IOException {
        assertFits("scenarios: {a: {changes: [" + change + "]}}");
    }

    @Test
    void theStudyThatInitWritesFits() throws IOException {
        assertFits(Run.json("init", "fixtures/cpu-upgrade/activity.csv")
                .get("study")
                .asText());
    }

    /** Each mistake is refused, and the same file without it is accepted. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            study     | @: [sar.txt]                                         | measurements     | measurments
            study     | {model: m.yaml, @: a}                                | name             | measurements
            study     | centers: {db: {servers: @}}                          | 2                | 0
            study     | centers: {db: {kind: @}}                             | delay            | queuing
            study     | tolerances: {response: @}                            | 25%              | 25
            study     | limits: [@]                                          | web.p95<=1s      | web.p95=1s
            study     | growth: @                                            | 5%/month         | 5%
            study     | domains: {pool: {@}}                                 | limit: 4         | classes: web
            study     | options: {more: {vary: cpu.servers=1..4, @: 3}}      | each             | price
            study     | scenarios: {a: {changes: [{@: cpu, speed: 2}]}}      | center           | class
            study     | scenarios: {a: {changes: [{class: all, load: @}]}}   | 130%             | +30%
            study     | scenarios: {a: {changes: [{merge: [a, b], @: 2}]}}   | into             | servers
            study     | scenarios: {a: {changes: @}}                         | [{overhead: 2}]  | {overhead: 2}
            model     | {classes: {a: {rate: @}}, centers: {k: {demand: 1}}} | 30/min           | 30ms
            model     | {classes: {a: {rate: 1}}, centers: {k: {demand: @}}} | 5ms              | 5m
            model     | {classes: {a: {rate: 1}}, centers: {k: {demand: @}}} | {a: 1}           | {a: -1}
            model     | {classes: {a: {@: 1, think: 1}}, centers: {k: {demand: 1}}} | population | rate
            catalogue | drum: {@: 8}                                         | speed            | servers
            """)
    void mistakesAreRefused(String schema, String file, String right, String wrong) throws IOException {
        assertThat(SchemaCheck.faults(schema, YAML.readTree(file.replace("@", right))))
                .isEmpty();
        assertThat(SchemaCheck.faults(schema, YAML.readTree(file.replace("@", wrong))))
                .isNotEmpty();
    }

    @Test
    void aResultWithAKeyMoreOrLessIsRefused() {
        ObjectNode result =
                Run.json("bounds", "fixtures/timesharing/model.yaml").deepCopy();
        ObjectNode users = result.withObject("/classes/users");
        users.set("elbow", users.remove("knee"));
        assertThat(SchemaCheck.faults("bounds-result", result))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault).contains("elbow"),
                        fault -> assertThat(fault).contains("knee"));
    }

    @Test
    void theCommandPrintsOrWritesASchemaAndSuggestsAName(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("study.schema.json");
        assertThat(Run.of("schema", "Study", "-o", file).status()).isZero();
        assertThat(file).hasContent(Run.of("schema", "study").out());
        assertThat(new ObjectMapper().readTree(file.toFile())).isEqualTo(Schemas.whole("study"));
        Run misspelt = Run.of("schema", "modle");
        assertThat(misspelt.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(misspelt.err()).contains("\"model\"");
    }

    private static void assertFits(String text) throws IOException {
        JsonNode file = YAML.readTree(text);
        boolean model = ModelFile.isModel(Node.parse("example", text)) && !file.has("hosts") && !file.has("model");
        assertThat(SchemaCheck.faults(model ? "model" : "study", file)).as(text).isEmpty();
    }
}
