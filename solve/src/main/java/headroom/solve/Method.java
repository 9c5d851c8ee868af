package headroom.solve;

import java.util.List;

/**
 * How a solution was found.
 *
 * @param exact whether the result is the model's own, up to rounding
 * @param detail what it did to this model, in a few words
 * @param seconds its estimated cost, parts included: from a count of operations, so that it is the same on every run
 * @param parts the methods that it had solve simpler models
 */
public record Method(String name, boolean exact, String detail, double seconds, List<Method> parts) {
    public Method {
        parts = List.copyOf(parts);
    }

    public Method(String name, boolean exact) {
        this(name, exact, "", 0, List.of());
    }
}
