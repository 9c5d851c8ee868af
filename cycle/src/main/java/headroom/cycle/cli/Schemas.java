package headroom.cycle.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The JSON Schemas among the resources. Their files share definitions by referring to one another, which works where
 * they lie side by side; one that is printed has to stand alone.
 */
final class Schemas {
    private static final String SUFFIX = ".schema.json";

    private final String name;
    private final Map<String, ObjectNode> embedded = new LinkedHashMap<>();

    private Schemas(String name) {
        this.name = name;
    }

    /** The schema, with each file that it refers to under its {@code definitions}. */
    static ObjectNode whole(String name) {
        var schemas = new Schemas(name);
        ObjectNode root = read(name);
        schemas.redirect(root, name);
        schemas.embedded.forEach((file, part) ->
                root.withObjectProperty("definitions").set(file + SUFFIX, part.without(List.of("$schema", "title"))));
        return root;
    }

    private void redirect(ObjectNode file, String fileName) {
        for (JsonNode reference : file.findParents("$ref")) {
            String[] address = reference.get("$ref").asText().split("#", -1);
            String target = address[0].isEmpty() ? fileName : address[0].replace(SUFFIX, "");
            String pointer = address.length > 1 ? address[1] : "";
            ((ObjectNode) reference).put("$ref", placeOf(target) + pointer);
        }
    }

    private String placeOf(String file) {
        if (file.equals(name)) {
            return "#";
        }
        if (!embedded.containsKey(file)) {
            ObjectNode part = read(file);
            embedded.put(file, part);
            redirect(part, file);
        }
        return "#/definitions/" + file + SUFFIX;
    }

    private static ObjectNode read(String file) {
        String path = "/headroom/schemas/" + file + SUFFIX;
        try (InputStream text = Objects.requireNonNull(Schemas.class.getResourceAsStream(path), path)) {
            return (ObjectNode) new ObjectMapper().readTree(text);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
