package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import headroom.cycle.study.Studies;
import headroom.ingest.DateOrder;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Setup;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Scheduling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The readers and the schemas know the same keys. A reader that meets an unknown key lists those that it accepts, so one
 * is planted in every map of the schema, and the reader's list is compared with the schema's.
 */
class SchemaKeysTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String UNKNOWN = "no-such-key";
    private static final Pattern LISTED =
            Pattern.compile("unknown key \"" + UNKNOWN + "\"\\. The keys here are ([^.]*)\\.");

    /** A document with the unknown key in one place, and the keys that the schema has there. */
    private record Probe(JsonNode document, Set<String> keys) {}

    private interface Reader {
        void read(String text) throws IOException;
    }

    @Test
    void studiesChangesAndCataloguesHaveTheKeysOfTheirSchemas(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("export.csv"), "");
        // Opening a study reads no export and reaches no server.
        compare(
                "study",
                "{\"measurements\": \"export.csv\"}",
                text -> Studies.open(List.of(Files.writeString(folder.resolve("study.json"), text)), true));
    }

    @Test
    void modelsHaveTheKeysOfTheirSchema() throws IOException {
        compare(
                "model",
                "{\"classes\": {\"users\": {\"population\": 1}}, \"centers\": {\"cpu\": {\"demand\": 1}}}",
                text -> ModelFile.read(Node.parse("model.json", text)));
    }

    static Stream<Arguments> choices() {
        return Stream.of(
                Arguments.of("/properties/dates", DateOrder.values()),
                Arguments.of("/properties/estimator", Setup.Estimator.values()),
                Arguments.of("/definitions/feature", Setup.Feature.values()),
                Arguments.of("/definitions/overhead/properties/spread", Setup.Spread.values()),
                Arguments.of("/definitions/class/properties/type", ClassType.values()),
                Arguments.of("/definitions/values.schema.json/definitions/scheduling", Scheduling.values()));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void choicesAreTheReaders(String pointer, Enum<?>[] constants) {
        List<String> words = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        assertThat(Schemas.whole("study").at(pointer + "/enum").valueStream().map(JsonNode::asText))
                .as("%s of the study's schema, in %s", pointer, SchemaCheck.FOLDER)
                .containsAll(words)
                .allMatch(word -> words.contains(word) || word.equals("auto"));
    }

    private static void compare(String name, String smallest, Reader reader) throws IOException {
        var walk = new Walk(Schemas.whole(name));
        walk.visit(walk.root, UnaryOperator.identity());
        assertThat(walk.probes).hasSizeGreaterThan(4);
        var softly = new SoftAssertions();
        for (Probe probe : walk.probes) {
            String text = JSON.readerForUpdating(JSON.readTree(smallest))
                    .<JsonNode>readValue(probe.document())
                    .toString();
            String message = String.valueOf(catchThrowable(() -> reader.read(text)));
            Matcher listed = LISTED.matcher(message);
            if (!listed.find()) {
                softly.fail(
                        "The reader should have refused %s in %s with Node.only, but gave: %s", UNKNOWN, text, message);
                continue;
            }
            Set<String> accepted = Set.copyOf(List.of(listed.group(1).split(", ")));
            softly.assertThat(accepted.stream().filter(key -> !probe.keys().contains(key)))
                    .as("Keys that the reader accepts at %s. Add them in %s", probe.document(), SchemaCheck.FOLDER)
                    .isEmpty();
            softly.assertThat(probe.keys().stream().filter(key -> !accepted.contains(key)))
                    .as("Keys that the reader refuses at %s. Remove them in %s", probe.document(), SchemaCheck.FOLDER)
                    .isEmpty();
        }
        softly.assertAll();
    }

    /** Finds each map with fixed keys in a schema, and a way to it from the top. */
    private static final class Walk {
        final JsonNode root;
        final List<Probe> probes = new ArrayList<>();
        private final Set<String> followed = new HashSet<>();

        Walk(JsonNode root) {
            this.root = root;
        }

        /** {@code place} gives the document that has a value where this schema applies. */
        void visit(JsonNode schema, UnaryOperator<JsonNode> place) {
            if (schema.has("$ref")) {
                if (followed.add(schema.get("$ref").asText())) {
                    visit(resolved(schema), place);
                }
                return;
            }
            if (schema.has("properties")) {
                probes.add(new Probe(place.apply(least(schema, UNKNOWN).put(UNKNOWN, 1)), keys(Stream.of(schema))));
                schema.get("properties")
                        .forEachEntry((key, part) -> visit(
                                part, value -> place.apply(least(schema, key).set(key, value))));
            }
            if (schema.path("additionalProperties").isObject()) {
                visit(
                        schema.get("additionalProperties"),
                        value -> place.apply(JSON.createObjectNode().set("x", value)));
            }
            if (schema.has("items")) {
                visit(
                        schema.get("items"),
                        value -> place.apply(JSON.createArrayNode().add(value)));
            }
            List<JsonNode> forms = schema.path("anyOf")
                    .valueStream()
                    .map(this::resolved)
                    .filter(form -> form.has("properties"))
                    .toList();
            if (forms.size() > 1) {
                // With no key that tells the form, the reader lists those of all forms. This finds a missing form.
                probes.add(new Probe(place.apply(JSON.createObjectNode().put(UNKNOWN, 1)), keys(forms.stream())));
            }
            schema.path("anyOf").forEach(form -> visit(form, place));
        }

        private JsonNode resolved(JsonNode schema) {
            return schema.has("$ref") ? root.at(schema.get("$ref").asText().substring(1)) : schema;
        }

        /** The keys that must stand beside one, which tell the reader the form. At the top, the smallest document has them. */
        private ObjectNode least(JsonNode schema, String beside) {
            ObjectNode map = JSON.createObjectNode();
            schema.path("dependencies").path(beside).forEach(key -> map.put(key.asText(), "1"));
            if (!schema.equals(root)) {
                schema.path("required").forEach(key -> map.put(key.asText(), "1"));
            }
            return map;
        }

        private static Set<String> keys(Stream<JsonNode> schemas) {
            var keys = new LinkedHashSet<String>();
            schemas.forEach(schema -> schema.get("properties").fieldNames().forEachRemaining(keys::add));
            return keys;
        }
    }
}
