package headroom.cycle.api;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.cycle.cli.Invocation;
import java.util.List;

/** The outcome of the modelling cycle. It has {@link #passed} if all is within tolerance and no limit is broken. */
public final class CycleAnswer extends Answer {
    CycleAnswer(Invocation invocation) {
        super(invocation);
    }

    /** Whether the model is within tolerance of the measurements; false for a model file, which has none. */
    public boolean validated() {
        return data().at("/validation/passed").booleanValue();
    }

    /** The study's scenarios, and then {@code what-if} for {@link Headroom#set} or {@code after} for its exports. */
    public List<String> scenarios() {
        return keys(data().path("scenarios"));
    }

    /**
     * One figure of a scenario's modified model.
     *
     * @param measure {@code throughput}, {@code response} or {@code p95} of a class, {@code utilization} of a center, or
     *     another that the scenario's table has
     */
    public Estimate projection(String scenario, String subject, String measure) {
        List<JsonNode> rows = named(data().path("scenarios"), "scenario", scenario)
                .path("rows")
                .valueStream()
                .toList();
        return estimate(
                having(having(rows, "subject", subject), "measure", measure).get(0), "modifiedModel");
    }

    private List<JsonNode> having(List<JsonNode> rows, String key, String asked) {
        List<String> known =
                rows.stream().map(row -> row.path(key).asText()).distinct().toList();
        String value = resolve(key, asked, known);
        return rows.stream().filter(row -> row.path(key).asText().equals(value)).toList();
    }
}
