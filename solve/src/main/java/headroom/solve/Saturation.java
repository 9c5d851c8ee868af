package headroom.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Open classes bring more work than the model can do.
 *
 * @param center the center or domain that gives out first
 * @param factor the factor on all arrival rates at which it is just full
 * @param rates the highest rate that fits, by open class: its arrival rate times that factor
 */
public record Saturation(String center, double factor, Map<String, Double> rates) {
    public Saturation {
        rates = Collections.unmodifiableMap(new LinkedHashMap<>(rates));
    }
}
