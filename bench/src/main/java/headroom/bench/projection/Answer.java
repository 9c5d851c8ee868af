package headroom.bench.projection;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import headroom.cycle.cli.InProcess;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a command said about a study with one scenario. After a failure, it holds no figures. */
record Answer(JsonNode json, String failure) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Answer of(List<Path> inputs, String... options) {
        return of("cycle", inputs, List.of(options));
    }

    static Answer of(String command, List<Path> inputs, List<String> options) {
        List<String> arguments = new ArrayList<>(List.of(command, "--format", "json"));
        inputs.forEach(input -> arguments.add(input.toString()));
        arguments.addAll(options);
        var out = new StringWriter();
        var err = new StringWriter();
        int status = InProcess.run(arguments, out, err);
        if (status != 0) {
            String cause = err.toString().lines().limit(3).collect(Collectors.joining(" "));
            return new Answer(MissingNode.getInstance(), "exit " + status + ": " + cause);
        }
        try {
            return new Answer(JSON.readTree(out.toString()), "");
        } catch (JsonProcessingException problem) {
            return new Answer(MissingNode.getInstance(), "bad JSON: " + problem.getOriginalMessage());
        }
    }

    /** A number, or NaN for anything else. */
    static double number(JsonNode node) {
        return node.isNumber() ? node.doubleValue() : Double.NaN;
    }

    boolean failed() {
        return !failure.isEmpty();
    }

    List<String> warnings() {
        return json.path("warnings").findValuesAsText("code").stream()
                .distinct()
                .toList();
    }

    Stream<JsonNode> rows(String measure) {
        return json.path("scenarios")
                .valueStream()
                .flatMap(scenario -> scenario.path("rows").valueStream())
                .filter(row -> row.path("measure").asText().equals(measure));
    }

    JsonNode row(String measure, String subject) {
        return rows(measure)
                .filter(row -> row.path("subject").asText().equals(subject))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    double demand(String center, String className) {
        JsonNode demands = json.path("model").path("centers").path(center).path("demand");
        return demands.path(className).isMissingNode() ? 0 : number(demands.path(className));
    }
}
