package headroom.cycle.api;

import java.util.OptionalDouble;

/**
 * A projected figure with its 90% range. A model file has no measurements to tell its errors, so its range is that of
 * any optimistic-pessimistic pairs, or else empty.
 *
 * @param value infinite where it has no bound, as a saturated system's response time has none
 * @param low empty where there is no range, or this end has no bound
 * @param high likewise
 */
public record Estimate(double value, OptionalDouble low, OptionalDouble high) {}
