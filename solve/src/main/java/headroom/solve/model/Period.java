package headroom.solve.model;

import java.util.Map;

/**
 * One period of an MPL history (Lazowska et al. 1984, section 9.2).
 *
 * @param seconds its length, which is its weight
 * @param populations the closed classes whose population differs from the model's during this period
 */
public record Period(double seconds, Map<String, Double> populations) {
    public Period {
        Checks.nonNegative(seconds, "a period's length");
        populations = Checks.amounts(populations, "a population");
    }
}
