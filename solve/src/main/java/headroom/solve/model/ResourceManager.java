package headroom.solve.model;

import static headroom.solve.model.Names.quoted;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An admission and swapping policy for a domain, in the manner of MVS's System Resources Manager (Lazowska et al. 1984,
 * section 15.6). Only a simulation can follow it.
 *
 * @param interval the seconds between two analyses of swaps, and the least that a job stays once it is admitted
 * @param swapSeconds how long a job that was swapped out holds its new place before it runs
 * @param targets by class, one for each of its performance periods. A class that has none gets {@link Target#USUAL}.
 * @param ceilings by center, the utilization above which the targets fall and below which they may rise. With none, the
 *     targets stay as they are and only divide the domain's places.
 * @param review the seconds between two such moves
 */
public record ResourceManager(
        String domain,
        double interval,
        double swapSeconds,
        Map<String, List<Target>> targets,
        Map<String, Double> ceilings,
        double review)
        implements Span {
    public ResourceManager {
        var copied = new LinkedHashMap<>(targets);
        copied.replaceAll((name, periods) -> List.copyOf(periods));
        targets = Collections.unmodifiableMap(copied);
        ceilings = Checks.amounts(ceilings, "a ceiling");
        Checks.nonNegative(interval, "an interval");
        Checks.nonNegative(swapSeconds, "the time of a swap");
        Checks.nonNegative(review, "the time between reviews");
    }

    /**
     * The places for the jobs of one class in one performance period.
     *
     * @param until the seconds of service at which a job passes into the next period; infinite for the last
     * @param mpl the target at the start, and the least that it falls to
     * @param most the most jobs that are admitted, whatever room there is
     * @param weight how much its waiting jobs count when targets move
     */
    public record Target(double until, int mpl, int most, double weight) {
        public static final Target USUAL = new Target(Double.POSITIVE_INFINITY, 1, Integer.MAX_VALUE, 1);
    }

    /** A class's targets, from its first period to its last. */
    public List<Target> periods(String className) {
        return targets.getOrDefault(className, List.of(Target.USUAL));
    }

    @Override
    public void check(List<CustomerClass> classes, List<Center> centers, List<Domain> domains) {
        require(
                domains.size() == 1 && domains.get(0).name().equals(domain),
                "a model with a manager needs its domain, " + quoted(domain) + ", and no other.");
        Domain managed = domains.get(0);
        require(
                managed.leavesAllToAPolicy(),
                "a manager decides all admissions and swaps. Remove the domain's centers, priority, pacing and swapping.");
        require(interval > 0, "the interval must be above 0.", "interval");
        require(review >= interval, "the time between reviews must be at least the interval.", "review");
        GroupRules.checkList(List.copyOf(targets.keySet()), managed.classes(), "class of this domain", path("targets"));
        targets.forEach(this::checkPeriods);
        GroupRules.checkList(
                List.copyOf(ceilings.keySet()),
                centers.stream()
                        .filter(center -> !(center.service() instanceof Service.Delay))
                        .map(Center::name)
                        .toList(),
                "queueing center",
                path("ceilings"));
        ceilings.forEach((center, ceiling) ->
                require(ceiling > 0 && ceiling < 1, "a ceiling must lie between 0 and 100%.", "ceilings", center));
    }

    private void checkPeriods(String className, List<Target> periods) {
        double begins = 0;
        for (Target one : periods) {
            require(
                    one.mpl() >= 1 && one.most() >= one.mpl() && one.weight() > 0 && Double.isFinite(one.weight()),
                    "a target needs an mpl of 1 or more, a most that is no less, and a weight above 0.",
                    "targets",
                    className);
            require(
                    one.until() > begins,
                    "each period but the last needs an until above the one before.",
                    "targets",
                    className);
            begins = one.until();
        }
        require(Double.isInfinite(begins), "the last period has no end. Give one without until.", "targets", className);
    }

    private void require(boolean holds, String message, String... keys) {
        if (!holds) {
            throw new ModelException(message, List.of(path(keys)));
        }
    }

    private String[] path(String... keys) {
        return Stream.concat(Stream.of("domains", domain, "manager"), Stream.of(keys))
                .toArray(String[]::new);
    }

    @Override
    public Optional<Span> replacing(List<String> gone, List<String> come) {
        var kept = new LinkedHashMap<>(ceilings);
        for (String center : gone) {
            Optional.ofNullable(kept.remove(center))
                    .ifPresent(ceiling -> come.forEach(heir -> kept.merge(heir, ceiling, Math::min)));
        }
        return Optional.of(new ResourceManager(domain, interval, swapSeconds, targets, kept, review));
    }

    @Override
    public Optional<ResourceManager> renamed(Function<String, List<String>> heirs) {
        var moved = new LinkedHashMap<String, List<Target>>();
        targets.forEach((name, periods) -> heirs.apply(name).forEach(heir -> moved.put(heir, periods)));
        return Optional.of(new ResourceManager(domain, interval, swapSeconds, moved, ceilings, review));
    }
}
