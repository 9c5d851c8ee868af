package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("headroom.root"));

    /** Runs the command; an argument that starts with {@code fixtures/} is taken from the checkout. */
    static Run of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(args)
                .map(String::valueOf)
                .map(arg -> arg.startsWith("fixtures/") ? ROOT.resolve(arg).toString() : arg)
                .toArray(String[]::new);
        int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** The JSON result of a command that must succeed. */
    static JsonNode json(Object... args) {
        Run run = of(Stream.concat(Arrays.stream(args), Stream.of("--format", "json"))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        try {
            return new ObjectMapper().readTree(run.out());
        } catch (IOException notJson) {
            throw new UncheckedIOException(notJson);
        }
    }

    static List<JsonNode> items(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false).toList();
    }

    /** The row of a validation or scenario. */
    static JsonNode row(JsonNode section, String measure, String subject) {
        return items(section.get("rows")).stream()
                .filter(row -> row.get("measure").asText().equals(measure)
                        && row.get("subject").asText().equals(subject))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("No row for the " + measure + " of " + subject + " in " + section));
    }

    static List<String> warnings(JsonNode result) {
        return result.get("warnings").findValuesAsText("code");
    }
}
