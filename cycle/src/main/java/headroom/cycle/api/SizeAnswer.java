package headroom.cycle.api;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.cycle.cli.Invocation;
import java.util.List;
import java.util.OptionalDouble;

/** What to buy. It has {@link #passed} if some configuration meets the limits. */
public final class SizeAnswer extends Answer {
    SizeAnswer(Invocation invocation) {
        super(invocation);
    }

    /** What the cheapest configuration takes; empty if nothing needs buying, and also if nothing would do. */
    public List<String> choices() {
        return data().at("/cheapest/choices")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Its price; empty if no configuration meets the limits. */
    public OptionalDouble price() {
        return known(data().at("/cheapest/price"));
    }
}
