package headroom.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model's performance. No number is NaN or negative; times and queues behind a saturated center are infinite.
 *
 * @param classes each class in the model's order, followed by the kinds of request in its mix, if it has one
 */
public record Solution(
        Method method,
        Map<String, ClassResult> classes,
        Map<String, CenterResult> centers,
        Optional<Saturation> saturation,
        List<Warning> warnings) {
    public Solution {
        classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
        centers = Collections.unmodifiableMap(new LinkedHashMap<>(centers));
        warnings = List.copyOf(warnings);
    }

    /** Completions a second, and the seconds that each takes, think time left out. */
    public record ClassResult(double throughput, double response) {}

    /**
     * A center's totals, background load included, and each class's part in them.
     *
     * @param utilization a fraction of the whole capacity; at a delay center, which has no limit, zero
     * @param queue the customers waiting or in service
     */
    public record CenterResult(double utilization, double queue, Map<String, Share> classes) {
        public CenterResult {
            classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
        }
    }

    /** One class at one center. Residence time is for each completion of the class. */
    public record Share(double utilization, double queue, double residence) {}

    public double throughput(String className) {
        return find(classes, className).throughput();
    }

    public double responseTime(String className) {
        return find(classes, className).response();
    }

    public double utilization(String center) {
        return find(centers, center).utilization();
    }

    public double queue(String center) {
        return find(centers, center).queue();
    }

    private static <T> T find(Map<String, T> results, String name) {
        T result = results.get(name);
        if (result == null) {
            throw new IllegalArgumentException("No result for \"" + name + "\" among " + results.keySet());
        }
        return result;
    }
}
