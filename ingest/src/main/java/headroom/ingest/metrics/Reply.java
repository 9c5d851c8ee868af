package headroom.ingest.metrics;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Streams replies of Prometheus's HTTP API, one series at a time. Several replies may follow each other. */
public final class Reply {
    private static final int MOST_POINTS = 1_000_000;
    private static final int MOST_MESSAGE_CHARS = 300;
    private static final double LAST_SECOND = 1e11;
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)nan|[-+]?inf");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

    /** Takes one series. */
    public interface Handler {
        /**
         * Takes the points by their times; a value that is not finite is NaN.
         *
         * @param step the query's step, which only Headroom's own live source adds to a reply
         */
        void accept(Labels labels, NavigableMap<Double, Double> points, OptionalDouble step) throws IOException;
    }

    private interface Field {
        void read(String name) throws IOException;
    }

    private final JsonParser json;
    private final Handler handler;
    private final UnaryOperator<String> censor;
    private final List<String> warnings = new ArrayList<>();
    private OptionalDouble step = OptionalDouble.empty();

    private Reply(JsonParser json, UnaryOperator<String> censor, Handler handler) {
        this.json = json;
        this.censor = censor;
        this.handler = handler;
    }

    /**
     * Hands over each series, and returns the server's warnings.
     *
     * @param censor takes secrets out of the server's words before they are shortened
     * @throws BadValue if a reply reports an error, or is not that of a range query
     */
    public static List<String> read(JsonParser json, UnaryOperator<String> censor, Handler handler) throws IOException {
        var reply = new Reply(json, censor, handler);
        while (json.nextToken() != null) {
            reply.step = OptionalDouble.empty();
            reply.fields(reply::envelope);
        }
        return reply.warnings;
    }

    private void envelope(String field) throws IOException {
        switch (field) {
            case "data" -> {
                if (json.currentToken() != JsonToken.VALUE_NULL) {
                    fields(this::envelope);
                }
            }
            case "step" ->
                step = OptionalDouble.of(number()).stream()
                        .filter(seconds -> seconds >= 1e-3 && seconds < LAST_SECOND)
                        .findAny();
            case "error" ->
                throw new BadValue(
                        "Prometheus answered with an error: " + message() + ". Mend the query and run it again.");
            case "resultType" -> {
                if (!json.getText().equals("matrix")) {
                    throw instant();
                }
            }
            case "warnings" -> {
                for (expect(JsonToken.START_ARRAY); json.nextToken() == JsonToken.VALUE_STRING; ) {
                    warnings.add(message());
                }
                expect(JsonToken.END_ARRAY);
            }
            case "result" -> {
                for (expect(JsonToken.START_ARRAY); json.nextToken() != JsonToken.END_ARRAY; ) {
                    series();
                }
            }
            default -> json.skipChildren();
        }
    }

    private void series() throws IOException {
        Map<String, String> labels = new HashMap<>();
        NavigableMap<Double, Double> points = new TreeMap<>();
        fields(field -> {
            switch (field) {
                case "metric" ->
                    fields(label -> {
                        expect(JsonToken.VALUE_STRING);
                        labels.put(label, censor.apply(json.getText()));
                    });
                case "values" -> points(points);
                case "value" -> throw instant();
                default -> json.skipChildren();
            }
        });
        String name = Objects.requireNonNullElse(labels.remove("__name__"), "");
        handler.accept(new Labels(name, labels), points, step);
    }

    private void points(NavigableMap<Double, Double> points) throws IOException {
        for (expect(JsonToken.START_ARRAY); json.nextToken() != JsonToken.END_ARRAY; ) {
            expect(JsonToken.START_ARRAY);
            json.nextToken();
            double time = Math.rint(1000 * number()) / 1000;
            if (!(time >= 0 && time < LAST_SECOND)) {
                throw new BadValue(Names.quote(message()) + " is not a time in seconds since 1970. Export it again.");
            }
            json.nextToken();
            points.put(time, number());
            json.nextToken();
            expect(JsonToken.END_ARRAY);
            if (points.size() > MOST_POINTS) {
                throw new BadValue("a series runs past the limit of " + MOST_POINTS + " points. Use a longer step.");
            }
        }
    }

    private double number() throws IOException {
        String text = String.valueOf(json.getText());
        if (NUMBER.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            return Math.abs(value) < 1e30 ? value : Double.NaN;
        }
        if (NOT_FINITE.matcher(text).matches()) {
            return Double.NaN;
        }
        throw new BadValue(Names.quote(message()) + " is not a number. Use the reply as the server wrote it.");
    }

    private void fields(Field field) throws IOException {
        for (expect(JsonToken.START_OBJECT); json.nextToken() == JsonToken.FIELD_NAME; ) {
            String name = json.currentName();
            json.nextToken();
            field.read(name);
        }
    }

    private void expect(JsonToken token) throws IOException {
        if (json.currentToken() != token) {
            throw new BadValue(Names.quote(message())
                    + " has no place here in a reply of Prometheus. Use the reply as the server wrote it.");
        }
    }

    private String message() throws IOException {
        String text = Names.clean(censor.apply(String.valueOf(json.getText())));
        return text.length() > MOST_MESSAGE_CHARS ? text.substring(0, MOST_MESSAGE_CHARS) + "..." : text;
    }

    private static BadValue instant() {
        return new BadValue("this is the reply to an instant query, which covers no interval. "
                + "Ask /api/v1/query_range, with start, end and step.");
    }
}
