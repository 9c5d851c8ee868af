package headroom.solve;

import headroom.solve.model.Model;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model's performance. No number is NaN or negative; times and queues behind a saturated center are infinite.
 *
 * @param classes each class in the model's order, followed by the kinds of request in its mix, if it has one
 * @param confidence by class, for a simulation; empty otherwise
 */
public record Solution(
        Method method,
        Map<String, ClassResult> classes,
        Map<String, CenterResult> centers,
        Optional<Saturation> saturation,
        List<Warning> warnings,
        Map<String, DomainResult> domains,
        Map<String, Confidence> confidence,
        LazyPercentiles tails) {
    public Solution {
        domains = Collections.unmodifiableMap(new LinkedHashMap<>(domains));
        confidence = Collections.unmodifiableMap(new LinkedHashMap<>(confidence));
        classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
        centers = Collections.unmodifiableMap(new LinkedHashMap<>(centers));
        warnings = List.copyOf(warnings);
    }

    public Solution(
            Method method,
            Map<String, ClassResult> classes,
            Map<String, CenterResult> centers,
            Optional<Saturation> saturation,
            List<Warning> warnings) {
        this(method, classes, centers, saturation, warnings, Map.of(), Map.of());
    }

    public Solution(
            Method method,
            Map<String, ClassResult> classes,
            Map<String, CenterResult> centers,
            Optional<Saturation> saturation,
            List<Warning> warnings,
            Map<String, DomainResult> domains,
            Map<String, Confidence> confidence) {
        this(method, classes, centers, saturation, warnings, domains, confidence, LazyPercentiles.UNKNOWN);
    }

    /** Completions a second, and the seconds that each takes, with any wait for a domain and without think time. */
    public record ClassResult(double throughput, double response) {}

    /**
     * A center's totals, background load included, and each class's part in them.
     *
     * @param utilization a fraction of the whole capacity; at a delay center, which has no limit, zero
     * @param queue the customers waiting or in service
     * @param distribution the chance of 0, 1, ... customers, with a negligible tail cut off; empty unless it was asked for
     *     and the method can tell
     */
    public record CenterResult(
            double utilization, double queue, Map<String, Share> classes, List<Double> distribution) {
        public CenterResult {
            classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
            distribution = List.copyOf(distribution);
        }

        public CenterResult(double utilization, double queue, Map<String, Share> classes) {
            this(utilization, queue, classes, List.of());
        }
    }

    /**
     * A domain's totals, and each of its classes' part in them.
     *
     * @param mpl the mean number of customers admitted
     * @param queued the mean number waiting for admission
     * @param admissionWait the mean seconds of that waiting, for each completion of its classes
     * @param distribution the chance of 0, 1, ... customers admitted, up to the limit
     */
    public record DomainResult(
            double mpl,
            double queued,
            double admissionWait,
            Map<String, Admission> classes,
            List<Double> distribution) {
        public DomainResult {
            classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
            distribution = List.copyOf(distribution);
        }
    }

    /** One class in one domain. */
    public record Admission(double mpl, double admissionWait) {}

    /** The half-widths of 95% confidence intervals around a class's simulated throughput and response time. */
    public record Confidence(double throughput, double response) {}

    /** One class at one center. Residence time is for each completion of the class. */
    public record Share(double utilization, double queue, double residence) {}

    public Solution withMethod(Method changed) {
        return new Solution(changed, classes, centers, saturation, warnings, domains, confidence, tails);
    }

    Solution withPercentilesOf(Model model, SolveOptions options) {
        return new Solution(
                method,
                classes,
                centers,
                saturation,
                warnings,
                domains,
                confidence,
                new LazyPercentiles(model, this, options));
    }

    /** {@link Percentiles#of} its model, with its options and at least the default time. It must come from {@link Solvers}. */
    public Percentiles percentiles() {
        return tails.solved();
    }

    /** {@link Percentiles#estimate} of its model. It must come from {@link Solvers}. */
    public Percentiles estimatedPercentiles() {
        return tails.estimated();
    }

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

    public DomainResult domain(String name) {
        return find(domains, name);
    }

    static <T> T find(Map<String, T> results, String name) {
        T result = results.get(name);
        if (result == null) {
            throw new IllegalArgumentException("No result for \"" + name + "\" among " + results.keySet());
        }
        return result;
    }
}
