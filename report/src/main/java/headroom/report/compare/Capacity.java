package headroom.report.compare;

import headroom.solve.Solution;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How much load fits. A load is a factor on every population and arrival rate.
 *
 * @param load the largest that meets every limit or, with no limit, the saturation point; empty if none meets them
 * @param range its 90% range; empty with no measurements
 * @param knee where queues begin to cost more than the load gains; empty if nothing can fill up
 * @param saturation where something is full; empty if nothing ever is
 * @param shown the load that the rest describes: the answer, or else the nearest miss
 * @param fullest the centers and domains, the fullest first
 * @param binding the limit that more load would break first, or that cannot be met
 */
public record Capacity(
        OptionalDouble load,
        Optional<Range> range,
        OptionalDouble knee,
        OptionalDouble saturation,
        double shown,
        Model model,
        Solution solution,
        Solution today,
        List<Fill> fullest,
        List<Limit> limits,
        Optional<Limit> binding) {

    /** The share in use of what a center or domain has to give: its capacity less steal, or its limit. */
    public record Fill(String name, double share) {}

    /** Whether today's load meets every limit. */
    public boolean passed() {
        return today.saturation().isEmpty() && limits.stream().allMatch(limit -> limit.isMetBy(today));
    }
}
