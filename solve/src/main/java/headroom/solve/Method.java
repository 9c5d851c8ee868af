package headroom.solve;

/**
 * How a solution was found.
 *
 * @param exact whether the result is the model's own, up to rounding
 */
public record Method(String name, boolean exact) {}
