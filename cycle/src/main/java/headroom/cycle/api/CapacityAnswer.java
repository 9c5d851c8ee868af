package headroom.cycle.api;

import headroom.cycle.cli.Invocation;
import java.util.Optional;

/** How much load fits. It has {@link #passed} if today's load meets the limits. */
public final class CapacityAnswer extends Answer {
    CapacityAnswer(Invocation invocation) {
        super(invocation);
    }

    /** The factor on today's load; empty if no load meets the limits, or if nothing ever sets a bound to it. */
    public Optional<Estimate> load() {
        return data().hasNonNull("load") ? Optional.of(estimate(data(), "load")) : Optional.empty();
    }

    /** The center or domain that gives out first; empty if none can. */
    public Optional<String> bottleneck() {
        return Optional.ofNullable(data().path("bottleneck").textValue());
    }
}
