package headroom.solve.model;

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

    public CustomerClass withIntensity(Intensity changed) {
        return new CustomerClass(name, changed, mix);
    }
}
