package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.policy.LimitChange;
import headroom.parameterize.change.policy.RemoveDomain;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.DomainLimit;
import headroom.report.compare.DomainLimit.Point;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Limit;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.ModelException;
import headroom.solve.model.ResourceManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the smallest limit on a domain at which none of its classes loses more than a share of its throughput. An open class
 * keeps its throughput until it saturates, so it is judged as a batch class is, whose throughput is inverse to its response.
 */
public final class DomainLimitSearch {
    private static final Solver SOLVER = Solvers.of(SolveOptions.defaults().withSeconds(0.1));

    /** The scan's step is this part of the limit, so every limit up to twice as much is tried. */
    private static final int FINENESS = 12;

    private static final int HIGHEST = 100_000;

    /** A smaller gain over having no limit may be an approximation's error. */
    private static final double REAL_GAIN = 1.01;

    private static final int NEIGHBOURS = 4;

    private final Draft today;
    private final Domain domain;
    private final Mention name;
    private final List<CustomerClass> members;
    private final double allowed;
    private final List<Limit> limits;
    private final Evaluation unlimited;
    private final Map<Integer, Evaluation> solved = new HashMap<>();
    private final Map<Integer, Evaluation> judged = new HashMap<>();

    public DomainLimitSearch(Draft today, Domain domain, double allowed, List<Limit> limits) {
        if (today.model().span(ResourceManager.class).isPresent()) {
            throw new ModelException("the manager of " + domain.name()
                    + " sets its MPL, so there is no best limit to find. Use sweep, or remove the manager.");
        }
        if (domain.pacing()) {
            throw new ModelException("domain-limit does not judge a window with pacing. Use sweep --vary "
                    + domain.name() + ".limit=1..12.");
        }
        this.today = today;
        this.domain = domain;
        this.name = new Mention(domain.name(), "--domain");
        this.allowed = allowed;
        this.limits = limits;
        this.members = today.model().classes().stream()
                .filter(one -> domain.classes().contains(one.name())
                        && !one.intensity().isIdle())
                .toList();
        this.unlimited = solve(new RemoveDomain(name));
        limits.forEach(limit -> limit.subjectIn(unlimited.solution()));
    }

    public DomainLimit run() {
        List<Integer> scanned = scan();
        OptionalInt peak = peak(scanned);
        Evaluation reference = peak.isPresent() ? at(peak.getAsInt()) : unlimited;
        IntPredicate cheap = limit -> loss(at(limit), reference) <= allowed;
        OptionalInt smallest = first(scanned, 0, cheap);
        int shown = smallest.isEmpty()
                ? nearestToFitting(scanned, reference)
                : meetingLimits(scanned, smallest.getAsInt(), cheap);
        int step = Math.max(1, shown / (2 * FINENESS));
        List<Point> curve = IntStream.concat(
                        IntStream.rangeClosed(-NEIGHBOURS, NEIGHBOURS).map(offset -> shown + offset * step),
                        IntStream.concat(IntStream.of(domain.limit()), peak.stream()))
                .filter(limit -> limit >= 1)
                .distinct()
                .sorted()
                .mapToObj(limit -> point(limit, reference))
                .toList();
        return new DomainLimit(
                domain.name(),
                members.stream().map(CustomerClass::name).toList(),
                allowed,
                limits,
                peak,
                reference.against(limits).sharpened(),
                point(domain.limit(), reference),
                point(shown, reference),
                curve,
                LoadControl.rules(domain, scanned, limit -> at(limit).solution()));
    }

    public List<Warning> warnings(DomainLimit found, Optional<Baseline> baseline) {
        return Caveats.about(found.shown().system(), baseline, limits).stream()
                .map(warning -> Caveats.at("At a limit of " + found.shown().limit(), warning))
                .toList();
    }

    /** Rising limits, up to one that holds next to nobody back, or beyond which no more arrivals fit. */
    private List<Integer> scan() {
        List<Integer> scanned = new ArrayList<>();
        for (int limit = 1; limit <= HIGHEST; limit += Math.max(1, limit / FINENESS)) {
            scanned.add(limit);
            Evaluation system = at(limit);
            Solution.DomainResult held = system.solution().domain(domain.name());
            boolean slack = held.queued() <= Math.min(allowed, 0.01) / 100 * held.mpl();
            if (system.saturated() ? hopeless(scanned) : slack) {
                break;
            }
        }
        return scanned;
    }

    /** Whether the system saturates with no limit too, and the last doubling of the limit gained next to nothing. */
    private boolean hopeless(List<Integer> scanned) {
        int limit = scanned.get(scanned.size() - 1);
        return unlimited.saturated()
                && limit >= 2 * FINENESS
                && scanned.stream()
                        .filter(earlier -> 2 * earlier <= limit)
                        .anyMatch(earlier -> fitting(at(earlier)) * REAL_GAIN >= fitting(at(limit)));
    }

    /** The best of the limits at which every class does better than with none. */
    private OptionalInt peak(List<Integer> scanned) {
        return scanned.stream()
                .filter(limit -> !at(limit).saturated()
                        && !members.isEmpty()
                        && members.stream().allMatch(one -> pace(one, at(limit)) > REAL_GAIN * pace(one, unlimited)))
                .max(Comparator.comparingDouble(limit -> members.stream()
                        .mapToDouble(one -> Math.log(pace(one, at(limit))))
                        .sum()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** The smallest limit from {@code smallest} up that meets the stated limits too, or else the nearest miss. */
    private int meetingLimits(List<Integer> scanned, int smallest, IntPredicate cheap) {
        List<Integer> candidates = IntStream.concat(
                        IntStream.of(smallest), scanned.stream().mapToInt(limit -> limit))
                .filter(limit -> limit >= smallest && cheap.test(limit))
                .boxed()
                .toList();
        return first(
                        candidates,
                        smallest - 1,
                        limit -> cheap.test(limit) && judged(limit).passed())
                .orElseGet(() -> nearest(candidates, limit -> judged(limit).margin()));
    }

    private int nearestToFitting(List<Integer> scanned, Evaluation reference) {
        return reference.saturated()
                ? nearest(scanned, limit -> fitting(at(limit)))
                : nearest(scanned, limit -> -loss(at(limit), reference));
    }

    /** The smallest limit whose score is within a thousandth of the best, which ever larger ones only creep up to. */
    private static int nearest(List<Integer> candidates, IntToDoubleFunction score) {
        double best =
                candidates.stream().mapToDouble(score::applyAsDouble).max().orElseThrow();
        return candidates.stream()
                .filter(limit -> score.applyAsDouble(limit) >= best - 0.001)
                .findFirst()
                .orElseThrow();
    }

    /** The smallest limit that passes, above one that fails: the first candidate that does, then bisection below it. */
    private static OptionalInt first(List<Integer> candidates, int failing, IntPredicate passes) {
        int low = failing;
        for (int candidate : candidates) {
            if (passes.test(candidate)) {
                int high = candidate;
                while (high - low > 1) {
                    int middle = (low + high) >>> 1;
                    if (passes.test(middle)) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return OptionalInt.of(high);
            }
            low = candidate;
        }
        return OptionalInt.empty();
    }

    private double loss(Evaluation system, Evaluation reference) {
        return system.saturated()
                ? 1
                : members.stream()
                        .filter(one -> pace(one, reference) > 0 && Double.isFinite(pace(one, reference)))
                        .mapToDouble(one -> Math.max(0, 1 - pace(one, system) / pace(one, reference)))
                        .max()
                        .orElse(0);
    }

    private static double pace(CustomerClass one, Evaluation system) {
        return one.intensity() instanceof Intensity.Open
                ? 1 / system.solution().responseTime(one.name())
                : system.solution().throughput(one.name());
    }

    private static double fitting(Evaluation system) {
        return system.solution().saturation().map(full -> full.factor()).orElse(1.0);
    }

    private Point point(int limit, Evaluation reference) {
        return new Point(limit, loss(at(limit), reference), judged(limit));
    }

    private Evaluation judged(int limit) {
        return judged.computeIfAbsent(limit, any -> at(limit).against(limits).sharpened());
    }

    private Evaluation at(int limit) {
        return solved.computeIfAbsent(limit, any -> solve(new LimitChange(name, limit)));
    }

    private Evaluation solve(Change change) {
        return Evaluation.of(today.after(List.of(change)), SOLVER, List.of());
    }
}
