package headroom.solve.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A class of customers.
 *
 * @param mix for customers that send several kinds of request, each kind's share of the requests. Centers then state
 *     demands by kind, think time follows each request, and results hold each kind beside the class. Empty otherwise.
 */
public record CustomerClass(String name, Intensity intensity, Map<String, Double> mix) {
    public CustomerClass {
        mix = Checks.amounts(mix, "a share of the mix");
    }

    public CustomerClass(String name, Intensity intensity) {
        this(name, intensity, Map.of());
    }

    /** The names under which centers state this class's demands. */
    public List<String> kinds() {
        return mix.isEmpty() ? List.of(name) : List.copyOf(mix.keySet());
    }

    /** The fraction of this class's requests that each of its {@link #kinds} makes up. They add up to one. */
    public Map<String, Double> shares() {
        if (mix.isEmpty()) {
            return Map.of(name, 1.0);
        }
        double total = mix.values().stream().mapToDouble(Double::doubleValue).sum();
        var shares = new LinkedHashMap<String, Double>();
        mix.forEach((kind, amount) -> shares.put(kind, amount / total));
        return Collections.unmodifiableMap(shares);
    }

    public CustomerClass withIntensity(Intensity changed) {
        return new CustomerClass(name, changed, mix);
    }
}
