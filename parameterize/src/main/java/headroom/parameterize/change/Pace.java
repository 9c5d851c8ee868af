package headroom.parameterize.change;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How long a center takes over one operation. Where nobody measured that, it is still known relative to the center's own
 * past and to its copies.
 *
 * @param unit the center whose original time {@code times} is a multiple of; empty for seconds
 */
public record Pace(double times, Optional<String> unit) {
    public static Pace seconds(double seconds) {
        return new Pace(seconds, Optional.empty());
    }

    public static Pace like(String center) {
        return new Pace(1, Optional.of(center));
    }

    public OptionalDouble inSeconds() {
        return unit.isEmpty() ? OptionalDouble.of(times) : OptionalDouble.empty();
    }

    public Pace slowed(double factor) {
        return new Pace(times * factor, unit);
    }
}
