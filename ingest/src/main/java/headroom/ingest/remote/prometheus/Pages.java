package headroom.ingest.remote.prometheus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import headroom.ingest.metrics.Labels;
import headroom.ingest.metrics.Reply;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Copies a server's replies into one export, a reply a line, giving each series the name of what it measures. */
final class Pages {
    private final Server server;
    private final JsonGenerator export;
    private final Duration step;
    private long seriesCopied;

    Pages(Server server, JsonGenerator export, Duration step) {
        this.server = server;
        this.export = export;
        this.step = step;
    }

    /** Returns whether the page holds any series. */
    boolean copy(String name, String query, Instant first, Instant last) throws IOException {
        byte[] reply = server.range(query, first, last, step);
        long before = seriesCopied;
        export.writeStartObject();
        export.writeStringField("status", "success");
        export.writeNumberField("step", step.toSeconds());
        export.writeObjectFieldStart("data");
        export.writeStringField("resultType", "matrix");
        export.writeArrayFieldStart("result");
        List<String> warnings = copySeries(name, reply);
        export.writeEndArray();
        export.writeEndObject();
        export.writeFieldName("warnings");
        export.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
        export.writeEndObject();
        export.writeRaw('\n');
        return seriesCopied > before;
    }

    private List<String> copySeries(String name, byte[] reply) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(reply)) {
            return Reply.read(json, server::censor, (labels, points, unused) -> write(name, labels, points));
        } catch (BadValue e) {
            throw server.error("for " + Names.quote(name) + ", " + e.getMessage());
        } catch (JsonProcessingException e) {
            throw server.error("the reply is not JSON, or is cut off. Check that the url is that of Prometheus, "
                    + "and not of a login page.");
        }
    }

    private void write(String name, Labels labels, Map<Double, Double> points) throws IOException {
        export.writeStartObject();
        export.writeObjectFieldStart("metric");
        export.writeStringField("__name__", name);
        for (Map.Entry<String, String> label : labels.values().entrySet()) {
            export.writeStringField(label.getKey(), label.getValue());
        }
        export.writeEndObject();
        export.writeArrayFieldStart("values");
        for (Map.Entry<Double, Double> point : points.entrySet()) {
            export.writeStartArray();
            export.writeNumber(point.getKey());
            export.writeString(point.getValue().toString());
            export.writeEndArray();
        }
        export.writeEndArray();
        export.writeEndObject();
        seriesCopied++;
    }
}
