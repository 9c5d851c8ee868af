package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds documents to the schemas as they are printed. The validator has draft-07 in its jar, and fetches nothing. */
final class SchemaCheck {
    static final String FOLDER = "cycle/src/main/resources/headroom/schemas/";
    static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_7,
            builder -> builder.schemaLoader(loader -> loader.fetchRemoteResources(false)));

    private static final Map<String, Schema> COMPILED = new ConcurrentHashMap<>();

    private SchemaCheck() {}

    static List<String> faults(String schema, JsonNode document) {
        return COMPILED
                .computeIfAbsent(schema, name -> REGISTRY.getSchema(Schemas.whole(name)))
                .validate(document)
                .stream()
                .map(String::valueOf)
                .toList();
    }

    /** The result, if it fits its command's schema. */
    static JsonNode result(Object command, JsonNode result) {
        String schema = (command.equals("catalog") ? "catalogue" : command) + "-result";
        assertThat(faults(schema, result))
                .as("The JSON of `%s` and %s%s.schema.json disagree. Put a new key there", command, FOLDER, schema)
                .isEmpty();
        return result;
    }
}
