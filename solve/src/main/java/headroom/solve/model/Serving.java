package headroom.solve.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * How a center's demands are served: what percentiles depend on and the means of a separable model do not. It is apart
 * from {@link Center} so that it can gain parts. Start from {@link #USUAL} and use the {@code with} methods.
 *
 * @param visits the mean visits for each completion, by class or kind of request; one for those left out. Less than one
 *     is the share of the requests that come at all.
 * @param cv the coefficient of variation of the demand of a request that comes, by class or kind; one, as of an
 *     exponential time, for those left out. A first-come-first-served center takes it as one.
 */
public record Serving(Scheduling scheduling, Map<String, Double> visits, Map<String, Double> cv) {
    /** Beyond this a demand is all in requests too rare for any percentile or simulation to see. */
    public static final double LARGEST_CV = 10;

    /** Processor sharing of exponential demands. */
    public static final Serving USUAL = new Serving(Scheduling.PS, Map.of(), Map.of());

    public Serving {
        visits = unusual(Checks.amounts(visits, "a number of visits"));
        cv = unusual(Checks.amounts(cv, "a coefficient of variation"));
        if (cv.values().stream().anyMatch(value -> value > LARGEST_CV)) {
            throw new ModelException("a coefficient of variation can be 10 at most. It is the standard deviation"
                    + " divided by the mean. State rare, long requests as a kind in a mix.");
        }
    }

    public Serving withScheduling(Scheduling changed) {
        return new Serving(changed, visits, cv);
    }

    public Serving withVisits(Map<String, Double> changed) {
        return new Serving(scheduling, changed, cv);
    }

    public Serving withCv(Map<String, Double> changed) {
        return new Serving(scheduling, visits, changed);
    }

    /** Without the figures of any other class or kind. */
    Serving only(Set<String> kinds) {
        return kinds.containsAll(visits.keySet()) && kinds.containsAll(cv.keySet())
                ? this
                : new Serving(scheduling, only(visits, kinds), only(cv, kinds));
    }

    private static Map<String, Double> only(Map<String, Double> figures, Set<String> kinds) {
        var kept = new LinkedHashMap<>(figures);
        kept.keySet().retainAll(kinds);
        return kept;
    }

    /** Defaults are not kept, so that two ways of stating one center are equal. */
    private static Map<String, Double> unusual(Map<String, Double> figures) {
        var kept = new LinkedHashMap<>(figures);
        kept.values().removeIf(value -> value == 1);
        return Collections.unmodifiableMap(kept);
    }
}
