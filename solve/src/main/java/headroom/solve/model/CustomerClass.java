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
 * @param cv the coefficient of variation of a closed class's think time, or of the gaps between an open class's
 *     arrivals: one if they are exponential, zero if they are constant, and of a gamma distribution otherwise
 */
public record CustomerClass(String name, Intensity intensity, Map<String, Double> mix, double cv) {
    public CustomerClass {
        mix = Checks.amounts(mix, "a share of the mix");
        Checks.nonNegative(cv, "a coefficient of variation");
        if (cv > 1) {
            throw new ModelException("the cv of think times or arrivals can be from 0 (constant) to 1 (random)."
                    + " For bursts, solve the model at the load of a burst.");
        }
    }

    public CustomerClass(String name, Intensity intensity, Map<String, Double> mix) {
        this(name, intensity, mix, 1);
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
        return new CustomerClass(name, changed, mix, cv);
    }

    public CustomerClass withName(String changed) {
        return new CustomerClass(changed, intensity, mix, cv);
    }

    public CustomerClass withMix(Map<String, Double> changed) {
        return new CustomerClass(name, intensity, changed, cv);
    }

    public CustomerClass withCv(double changed) {
        return new CustomerClass(name, intensity, mix, changed);
    }

    /** Whether its requests come more evenly than at random. A batch class has no pauses to be even. */
    public boolean isPaced() {
        return cv < 1
                && !intensity.isIdle()
                && !(intensity instanceof Intensity.Closed closed && closed.thinkTime() == 0);
    }
}
