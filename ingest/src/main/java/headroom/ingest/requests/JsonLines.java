package headroom.ingest.requests;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import headroom.ingest.text.Export;
import headroom.ingest.text.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Streams one JSON object after another, each as its values by path, such as {@code data.tags.name}. */
final class JsonLines {
    private static final int MOST_VALUES = 1000;

    private JsonLines() {}

    static void forEach(Export export, ObjLongConsumer<Map<String, String>> handler) throws IOException {
        Json.read(export, json -> {
            Map<String, String> values = new HashMap<>();
            try {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token == JsonToken.START_OBJECT) {
                        values.clear();
                        collect(json, "", values);
                        handler.accept(values, json.currentLocation().getLineNr());
                    }
                }
            } catch (JsonProcessingException broken) {
                long line = json.currentLocation().getLineNr();
                if (!export.endsInside(line)) {
                    throw broken;
                }
                export.incomplete(line, "the object is not closed");
            }
        });
    }

    /** Whether one of the first lines is an object with all these keys, which are regular expressions. */
    static boolean opensWith(Export export, String... keys) {
        return export.head().stream()
                .limit(30)
                .anyMatch(line -> line.stripLeading().startsWith("{")
                        && Stream.of(keys)
                                .allMatch(key -> Pattern.compile("\"(?:" + key + ")\" ?:")
                                        .matcher(line)
                                        .find()));
    }

    private static void collect(JsonParser json, String prefix, Map<String, String> values) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String path = prefix + json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT) {
                collect(json, path + ".", values);
            } else if (value == JsonToken.START_ARRAY) {
                json.skipChildren();
            } else if (value != JsonToken.VALUE_NULL && values.size() < MOST_VALUES) {
                values.put(path, json.getText());
            }
        }
    }
}
