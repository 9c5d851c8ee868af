package headroom.ingest.metrics;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.requests.LoadFormats;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Json;
import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Replies of Prometheus's {@code /api/v1/query_range}, and of the servers that copy that API. */
public final class PrometheusJson implements Format {
    private static final Pattern REPLY =
            Pattern.compile("\"(resultType|errorType)\"\\s*:|\"result\"\\s*:\\s*\\[\\s*\\{\\s*\"metric\"");

    @Override
    public String name() {
        return "Prometheus JSON";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return isReply(export) && refusal(export, options).isEmpty();
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return isReply(export)
                ? refusal(export, options).map(cause -> export.place(1) + ": " + cause)
                : Optional.empty();
    }

    /** A histogram's routes are the requests that a log lists under its own labels. */
    @Override
    public boolean yieldsTo(Format other) {
        return LoadFormats.ALL.contains(other);
    }

    @Override
    public void read(Reading reading) throws IOException {
        var gathering = new Gathering(reading);
        Json.read(
                reading.export(),
                json -> Reply.read(
                                json,
                                UnaryOperator.identity(),
                                (labels, points, step) -> gathering.add(
                                        labels,
                                        points,
                                        step,
                                        json.currentLocation().getLineNr()))
                        .forEach(warning -> reading.export()
                                .notice("partial-reply", 1, "the server warns, so series may be missing: " + warning)));
        gathering.finish();
    }

    private static boolean isReply(Export export) {
        return export.head().stream()
                        .filter(line -> !line.isBlank())
                        .limit(1)
                        .anyMatch(line -> line.strip().startsWith("{"))
                && REPLY.matcher(String.join("\n", export.head())).find();
    }

    /** Tries the head, so that in a folder a reply of no use is skipped like any other unknown file. */
    private static Optional<String> refusal(Export export, ReadOptions options) {
        var census = new Census(export.name(), options);
        try (JsonParser json = new JsonFactory().createParser(String.join("\n", export.head()))) {
            Reply.read(json, UnaryOperator.identity(), (labels, points, step) -> census.count(labels));
            return census.refusal();
        } catch (BadValue e) {
            return census.refusal().isPresent() ? Optional.ofNullable(e.getMessage()) : Optional.empty();
        } catch (IOException longerThanTheHead) {
            return Optional.empty();
        }
    }
}
