package headroom.cycle.api;

import headroom.cycle.cli.Invocation;
import java.util.OptionalInt;

/** How small a pool can be. It has {@link #passed} if today's limit is large enough. */
public final class DomainLimitAnswer extends Answer {
    DomainLimitAnswer(Invocation invocation) {
        super(invocation);
    }

    /** The smallest that loses no more than {@code --loss} and meets the limits; empty if none does. */
    public OptionalInt limit() {
        return data().hasNonNull("limit") ? OptionalInt.of(data().path("limit").intValue()) : OptionalInt.empty();
    }
}
