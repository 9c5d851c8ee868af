package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Ensemble;
import headroom.report.compare.Capacity;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Interval;
import headroom.report.compare.Limit;
import headroom.report.compare.LoadProfile;
import headroom.report.compare.LoadProfile.Anchor;
import headroom.report.compare.LoadProfile.Step;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a model along its load, from nearly none to past what fits. */
public final class LoadProfiles {
    private static final int STEPS = 32;

    /** A model with more demands than this gets half the steps, and ranges at its ends and today alone. */
    private static final int LARGE = 1000;

    /** A range takes 160 solutions, so only so many loads have one of their own. */
    private static final int ANCHORS = 6;

    private final Draft start;
    private final List<Change> changes;
    private final Optional<Baseline> baseline;
    private final Draft today;

    /** For the model that these changes make of the start. */
    public LoadProfiles(Draft start, List<Change> changes, Optional<Baseline> baseline) {
        this.start = start;
        this.changes = changes;
        this.baseline = baseline;
        this.today = start.after(changes);
    }

    /** Searches the capacity under those of the limits that the model has a subject for. {@code solution} is the report's own. */
    public LoadProfile under(List<Limit> limits, Solution solution) {
        List<Limit> own = Limit.followed(limits, today).stream()
                .filter(limit -> limit.appliesTo(solution))
                .toList();
        var search = new CapacitySearch(start, changes, baseline, own);
        Capacity capacity = search.run();
        return around(capacity, solution, search.warnings(capacity));
    }

    /** For a report that has the capacity, and its warnings, already. */
    public LoadProfile around(Capacity capacity) {
        return around(capacity, capacity.today(), List.of());
    }

    private LoadProfile around(Capacity capacity, Solution solution, List<Warning> warnings) {
        List<Limit> limitsToday = capacity.limitsToday().stream()
                .map(limit -> limit.measure().isPercentile() ? limit.sharpenedAt(solution) : limit)
                .toList();
        var curve = new LoadCurve(today, CapacitySearch.SOLVER);
        List<Step> steps = loads(capacity).parallelStream()
                .map(load -> {
                    Model model = curve.model(load);
                    Solution solved = load == 1 ? solution : curve.solver().solve(model);
                    var system = new Evaluation(today.withModel(model), solved, List.of());
                    return new Step(load, system.against(limitsAt(load, limitsToday, capacity)), Bounds.of(model));
                })
                .toList();
        List<Interval> measured = baseline.filter(any -> changes.isEmpty())
                .map(built -> Interval.of(built, solution))
                .orElse(List.of());
        return new LoadProfile(capacity, steps, anchors(steps), measured, warnings);
    }

    /** Round loads, with today's and the answer. Steps close in on the load at which arrivals no longer fit. */
    private List<Double> loads(Capacity capacity) {
        double near = Math.max(1, capacity.shown());
        double far = Math.min(capacity.saturation().orElse(Double.POSITIVE_INFINITY), 1.4 * near);
        double top = 1.15 * Math.max(near, far);
        BigDecimal width = round(top / (large() ? STEPS / 2 : STEPS));
        var loads = new TreeSet<>(List.of(1.0));
        for (BigDecimal load = width; load.doubleValue() <= top; load = load.add(width)) {
            loads.add(load.doubleValue());
        }
        boolean open = today.model().classes().stream().anyMatch(one -> one.intensity() instanceof Intensity.Open);
        capacity.load().stream()
                .filter(load -> load > 0.01 && (!open || capacity.binding().isPresent()))
                .forEach(loads::add);
        capacity.saturation().stream()
                .filter(load -> open && load < top && load > 0.01)
                .forEach(load -> Stream.of(0.5, 0.9, 0.95, 0.98)
                        .map(share -> new BigDecimal(share * load, new MathContext(3)).doubleValue())
                        .forEach(loads::add));
        return List.copyOf(loads);
    }

    /** The nearest of 1, 2 and 5 times a power of ten. */
    private static BigDecimal round(double width) {
        int power = (int) Math.floor(Math.log10(width));
        double digits = width / Math.pow(10, power);
        return BigDecimal.valueOf(digits < 1.5 ? 1 : digits < 3.2 ? 2 : digits < 7 ? 5 : 10, -power);
    }

    /** Percentiles are accurate today and at the answer, and their correction is interpolated between the two. */
    private static List<Limit> limitsAt(double load, List<Limit> limitsToday, Capacity capacity) {
        double share = capacity.shown() == 1 ? 0 : Math.max(0, Math.min(1, (load - 1) / (capacity.shown() - 1)));
        return IntStream.range(0, limitsToday.size())
                .mapToObj(index -> {
                    Limit now = limitsToday.get(index);
                    double then = capacity.limits().get(index).correction();
                    double correction = now.correction() + share * (then - now.correction());
                    return new Limit(now.subject(), now.measure(), now.atMost(), now.bound(), correction, now.stated());
                })
                .toList();
    }

    private List<Anchor> anchors(List<Step> steps) {
        List<Step> fitting =
                steps.stream().filter(step -> !step.system().saturated()).toList();
        int gaps = large() ? 1 : ANCHORS - 1;
        Set<Integer> spaced = IntStream.rangeClosed(0, gaps)
                .mapToObj(gap -> gap * (fitting.size() - 1) / gaps)
                .collect(Collectors.toSet());
        return IntStream.range(0, fitting.size())
                .filter(index -> spaced.contains(index) || fitting.get(index).load() == 1)
                .mapToObj(fitting::get)
                .flatMap(step -> {
                    List<Change> all = Stream.concat(changes.stream(), Stream.of(LoadCurve.change(step.load())))
                            .toList();
                    return Ensemble.unranked(start, baseline, all).map(draws -> Anchor.of(step, draws)).stream();
                })
                .toList();
    }

    private boolean large() {
        return today.model().centers().stream()
                        .mapToInt(center -> center.demands().size())
                        .sum()
                > LARGE;
    }
}
