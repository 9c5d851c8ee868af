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
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("headroom.root"));

    private static final Map<List<String>, Run> REMEMBERED = new ConcurrentHashMap<>();
    private static final Set<Map.Entry<String, List<String>>> ASKED = ConcurrentHashMap.newKeySet();

    /**
     * The outcome of the command; an argument that starts with {@code fixtures/} is taken from the checkout. A command
     * that only reads fixtures or shared samples runs once for all the tests that ask for it, but again whenever one
     * test asks again, so that a test of repeatability compares two real runs.
     */
    static Run of(Object... args) {
        List<String> words = words(args);
        // Not computeIfAbsent, which would hold a lock against other tests for the length of a run.
        Run run = REMEMBERED.get(words);
        boolean firstTime = ASKED.add(Map.entry(askingTest(), words));
        if (run == null || !firstTime) {
            run = afresh(words);
            if (onlyReadsFixedFiles(words)) {
                REMEMBERED.put(words, run);
            }
        }
        return run;
    }

    private static String askingTest() {
        return StackWalker.getInstance()
                .walk(frames -> frames.takeWhile(frame -> !frame.getClassName().startsWith("org.junit."))
                        .filter(frame -> frame.getClassName().endsWith("Test"))
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .reduce("", (inner, outer) -> outer));
    }

    private static Run afresh(List<String> words) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(words.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    private static List<String> words(Object... args) {
        return Arrays.stream(args)
                .map(String::valueOf)
                .map(arg -> arg.startsWith("fixtures/") ? ROOT.resolve(arg).toString() : arg)
                .toList();
    }

    private static boolean onlyReadsFixedFiles(List<String> words) {
        List<String> paths = words.stream().filter(word -> word.contains("/")).toList();
        return !paths.isEmpty()
                && paths.stream()
                        .allMatch(path -> path.startsWith(ROOT + "/fixtures/") || path.startsWith(ROOT + "/../shared/"))
                && words.stream().noneMatch(word -> word.matches("-|-o.*|--output.*"));
    }

    /** The JSON result of a command that must succeed. */
    static JsonNode json(Object... args) {
        Run run = of(Stream.concat(Arrays.stream(args), Stream.of("--format", "json"))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        try {
            return SchemaCheck.result(args[0], new ObjectMapper().readTree(run.out()));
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
