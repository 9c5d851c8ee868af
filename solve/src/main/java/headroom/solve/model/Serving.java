package headroom.solve.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * How a center's demands are served: in what order, in how many visits and how evenly. It is apart
 * from {@link Center} so that it can gain parts. Start from {@link #USUAL} and use the {@code with} methods.
 *
 * @param visits the mean visits for each completion, by class or kind of request; one for those left out. Less than one
 *     is the share of the requests that come at all.
 * @param cv the coefficient of variation of the demand of a request that comes, by class or kind; one, as of an
 *     exponential time, for those left out. At a first-come-first-served center it is that of one visit, and is
 *     taken as one without {@code ownTimes}.
 * @param ownTimes whether each class has its own service time at a first-come-first-served center: its demand over its
 *     visits. If not, all visits are equally long and exponential, and the center is separable.
 * @param preference the classes that are favoured. Priority without preemption makes the scheduling first come first
 *     served, and weights make it processor sharing.
 */
public record Serving(
        Scheduling scheduling,
        Map<String, Double> visits,
        Map<String, Double> cv,
        boolean ownTimes,
        Preference preference) {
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
        if (preference instanceof Preference.Priority priority) {
            scheduling = priority.preempts() ? scheduling : Scheduling.FCFS;
            ownTimes = true;
        } else if (preference instanceof Preference.Bias) {
            scheduling = Scheduling.PS;
        }
        ownTimes &= scheduling == Scheduling.FCFS;
    }

    public Serving(Scheduling scheduling, Map<String, Double> visits, Map<String, Double> cv) {
        this(scheduling, visits, cv, false, Preference.NONE);
    }

    public Serving withOwnTimes(boolean changed) {
        return new Serving(scheduling, visits, cv, changed, preference);
    }

    public Serving withPreference(Preference changed) {
        return new Serving(scheduling, visits, cv, ownTimes, changed);
    }

    public Serving withScheduling(Scheduling changed) {
        return new Serving(changed, visits, cv, ownTimes, preference);
    }

    public Serving withVisits(Map<String, Double> changed) {
        return new Serving(scheduling, changed, cv, ownTimes, preference);
    }

    public Serving withCv(Map<String, Double> changed) {
        return new Serving(scheduling, visits, changed, ownTimes, preference);
    }

    /** Without the figures of any other class or kind. */
    Serving only(Set<String> kinds) {
        return kinds.containsAll(visits.keySet()) && kinds.containsAll(cv.keySet())
                ? this
                : new Serving(scheduling, only(visits, kinds), only(cv, kinds), ownTimes, preference);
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
