package headroom.ingest.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;

/** Streams an export as one JSON value or many, with a limit on nesting. */
public final class Json {
    private static final int MOST_DEPTH = 200;

    public interface Handler {
        void read(JsonParser json) throws IOException;
    }

    private Json() {}

    /** Runs the handler, and gives a fault in the JSON or in a value its line. */
    public static void read(Export export, Handler handler) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MOST_DEPTH)
                        .build())
                .build();
        // A whole reply may stand on one line, so the limit on a line's length applies to each token instead.
        JsonParser json = new JsonParserDelegate(factory.createParser(export.text())) {
            @Override
            public JsonToken nextToken() throws IOException {
                export.endRecord();
                return super.nextToken();
            }
        };
        try {
            handler.read(json);
        } catch (BadValue bad) {
            throw export.error(json.currentLocation().getLineNr(), bad);
        } catch (JsonProcessingException broken) {
            throw export.error(
                    json.currentLocation().getLineNr(),
                    "the JSON is broken or cut off: " + broken.getOriginalMessage() + ". Export it again.");
        }
    }
}
