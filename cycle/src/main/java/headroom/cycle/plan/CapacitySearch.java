package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.Laws;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Ensemble;
import headroom.parameterize.range.Extrapolation;
import headroom.report.compare.Capacity;
import headroom.report.compare.Limit;
import headroom.report.compare.Measure;
import headroom.report.compare.Range;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Intensity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds the largest load that meets some limits, the knee and the saturation point. */
public final class CapacitySearch {
    /** Closed users never overload a system, so it counts as saturated once something is this full. */
    private static final double FULL = 0.99;

    /** A search solves some twenty models, which share about the second that one would get. */
    private static final double SECONDS_EACH = 0.05;

    private final Draft start;
    private final List<Change> changes;
    private final Optional<Baseline> baseline;
    private final List<Limit> limits;
    private final List<Limit> ceilings;
    private final LoadCurve curve;
    private final LoadCurve quick;
    private final boolean closed;

    /** A search from the model that these changes make of the start. */
    public CapacitySearch(Draft start, List<Change> changes, Optional<Baseline> baseline, List<Limit> limits) {
        this.start = start;
        this.changes = changes;
        this.baseline = baseline;
        this.limits = limits;
        this.ceilings = limits.stream().filter(Limit::atMost).toList();
        Draft today = start.after(changes);
        this.curve = new LoadCurve(today, Solvers.of(SolveOptions.defaults().withSeconds(SECONDS_EACH)));
        this.quick = new LoadCurve(today, QuickSolver::solve);
        this.closed = today.model().classes().stream()
                .anyMatch(one -> one.intensity() instanceof Intensity.Closed users && users.population() > 0);
    }

    public Capacity run() {
        Solution today = curve.at(1);
        limits.forEach(limit -> limit.subjectIn(today));
        double saturation = LoadCurve.largest(load -> hasRoom(quick.at(load)), LoadCurve.HEAVIEST);
        boolean fills = saturation < LoadCurve.HEAVIEST;

        // Past saturation closed users only queue longer, which a limit on response time may well allow.
        boolean timed = ceilings.stream().anyMatch(limit -> limit.measure() == Measure.RESPONSE);
        double most = closed && timed && fills ? LoadCurve.HEAVIEST : saturation;
        double found = ceilings.isEmpty() ? saturation : LoadCurve.largest(load -> meetsCeilings(curve.at(load)), most);
        found = found < LoadCurve.HEAVIEST ? found : saturation;
        double shown = found < LoadCurve.HEAVIEST ? found : 1;

        Solution solution = curve.at(shown);
        Optional<Limit> broken =
                limits.stream().filter(limit -> !limit.isMetBy(solution)).findFirst();
        Optional<Limit> tightest = ceilings.stream()
                .max(Comparator.comparingDouble(limit -> limit.value(solution) / limit.bound()))
                .filter(limit -> limit.value(solution) > FULL * limit.bound());
        boolean answered = broken.isEmpty() && found < LoadCurve.HEAVIEST;
        return new Capacity(
                answered ? OptionalDouble.of(found) : OptionalDouble.empty(),
                baseline.filter(any -> answered).map(measured -> range(measured, shown, tightest.isPresent())),
                fills ? OptionalDouble.of(knee(saturation)) : OptionalDouble.empty(),
                fills ? OptionalDouble.of(saturation) : OptionalDouble.empty(),
                shown,
                curve.model(shown),
                solution,
                today,
                curve.fullest(solution),
                limits,
                broken.or(() -> tightest));
    }

    /** Says so where the answer lies far outside what was measured. */
    public List<Warning> warnings(Capacity capacity) {
        Draft draft = start.after(changes).withModel(capacity.model());
        return baseline.stream()
                .flatMap(measured -> Extrapolation.of(measured, draft, capacity.solution()).stream())
                .map(warning -> new Warning(
                        warning.code(),
                        "At " + Figures.plain(capacity.shown()) + " times today's load, " + warning.message()))
                .toList();
    }

    private boolean hasRoom(Solution solution) {
        return solution.saturation().isEmpty() && (!closed || fill(solution) < FULL);
    }

    private double fill(Solution solution) {
        return curve.fullest(solution).stream()
                .mapToDouble(Capacity.Fill::share)
                .max()
                .orElse(0);
    }

    private boolean meetsCeilings(Solution solution) {
        return solution.saturation().isEmpty() && ceilings.stream().allMatch(limit -> limit.isMetBy(solution));
    }

    /**
     * With closed classes, where the light-load asymptote meets the ceiling: N* of Lazowska et al. 1984, section 5.2. With
     * open ones alone that would be saturation itself, so it is where throughput over response time peaks (Kleinrock 1979).
     */
    private double knee(double saturation) {
        if (closed) {
            double perLoad = total(quick.at(LoadCurve.LIGHTEST)) / LoadCurve.LIGHTEST;
            Solution full = quick.at(saturation);
            return Math.min(saturation, total(full) / fill(full) / perLoad);
        }
        UnivariateObjectiveFunction power = new UnivariateObjectiveFunction(load -> {
            Solution solution = quick.at(load);
            double inProgress = curve.today().model().classes().stream()
                    .mapToDouble(
                            one -> Laws.population(solution.throughput(one.name()), solution.responseTime(one.name())))
                    .sum();
            return total(solution) * total(solution) / inProgress;
        });
        return new BrentOptimizer(1e-5, 1e-9)
                .optimize(
                        new MaxEval(200),
                        power,
                        GoalType.MAXIMIZE,
                        new SearchInterval(saturation / 1000, saturation * 0.999))
                .getPoint();
    }

    private double total(Solution solution) {
        return curve.today().model().classes().stream()
                .mapToDouble(one -> solution.throughput(one.name()))
                .sum();
    }

    /**
     * A draw that is as stressed at one load as the model is at a higher one has that much less room. So the draws at one
     * load give the range, with no search in each. Where saturation is the answer, they are taken short of it.
     */
    private Range range(Baseline measured, double answer, boolean limited) {
        double probe = limited ? answer : knee(answer) * 0.75;
        ToDoubleFunction<Ensemble.Draw> stress = draw -> limited
                ? ceilings.stream()
                        .filter(limit -> limit.appliesTo(draw.solution()))
                        .mapToDouble(limit -> limit.value(draw) / limit.bound())
                        .max()
                        .orElse(1)
                : fill(draw.solution());
        Ensemble ensemble = Ensemble.of(
                measured,
                Stream.concat(changes.stream(), Stream.of(LoadCurve.change(probe)))
                        .toList());
        // A saturated draw is the more stressed, the smaller the share of its load that fits.
        List<Ensemble.Draw> byStress = ensemble.draws().stream()
                .sorted(Comparator.<Ensemble.Draw>comparingDouble(draw -> -draw.solution()
                                .saturation()
                                .map(Saturation::factor)
                                .orElse(1.0))
                        .thenComparingDouble(stress))
                .toList();
        ToDoubleFunction<Ensemble.Draw> room = draw -> answer
                * probe
                / LoadCurve.largest(
                        load -> {
                            Solution solution = quick.at(load);
                            return draw.solution()
                                    .saturation()
                                    .map(theirs -> solution.saturation()
                                                    .map(Saturation::factor)
                                                    .orElse(1.0)
                                            > theirs.factor())
                                    .orElseGet(() -> solution.saturation().isEmpty()
                                            && stress.applyAsDouble(new Ensemble.Draw(solution, Map.of(), Map.of()))
                                                    < stress.applyAsDouble(draw));
                        },
                        8 * probe);
        int tail = (byStress.size() - 1) / 20;
        return new Range(
                Math.min(answer, room.applyAsDouble(byStress.get(byStress.size() - 1 - tail))),
                Math.min(8 * answer, Math.max(answer, room.applyAsDouble(byStress.get(tail)))));
    }
}
