package headroom.solve.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Refuses bad settings at construction. */
final class Checks {
    private Checks() {}

    static void nonNegative(double value, String what) {
        if (!Double.isFinite(value) || value < 0) {
            throw new ModelException(what + " must be a finite number, zero or more, but is " + value + ".");
        }
    }

    /** An unmodifiable copy, in the same order, of amounts that may not be negative. */
    static Map<String, Double> amounts(Map<String, Double> amounts, String what) {
        amounts.values().forEach(amount -> nonNegative(amount, what));
        return Collections.unmodifiableMap(new LinkedHashMap<>(amounts));
    }
}
