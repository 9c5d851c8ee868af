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
 * @param range its 90% range or, with no measurements, the span of any optimistic-pessimistic pairs
 * @param draws that load in each draw of the model, in rising order; none where there is no range
 * @param knee where queues begin to cost more than the load gains; empty if nothing can fill up
 * @param saturation where something is full; empty if nothing ever is
 * @param shown the load that the rest describes: the answer, or else the nearest miss
 * @param fullest the centers and domains, in the order in which they give out
 * @param limits with percentiles that are accurate at {@code shown}; {@code limitsToday} are the same, accurate today
 * @param binding the limit that more load would break first, or that cannot be met
 */
public record Capacity(
        OptionalDouble load,
        Optional<Range> range,
        List<Double> draws,
        OptionalDouble knee,
        OptionalDouble saturation,
        double shown,
        Model model,
        Solution solution,
        Solution today,
        List<Fill> fullest,
        List<Limit> limits,
        List<Limit> limitsToday,
        Optional<Limit> binding) {

    /**
     * How full a center or domain is.
     *
     * @param share the share in use of what it has to give: its capacity less steal, or its limit
     * @param room the factor on the classes' work there that would fill it
     */
    public record Fill(String name, double share, double room) {}

    /** A limit, as it is to be read at today's load. */
    public Limit asToday(Limit limit) {
        return limitsToday.get(limits.indexOf(limit));
    }

    /** Whether today's load meets every limit. */
    public boolean passed() {
        return today.saturation().isEmpty() && limitsToday.stream().allMatch(limit -> limit.isMetBy(today));
    }
}
