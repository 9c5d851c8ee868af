package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.Laws;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Ensemble;
import headroom.parameterize.range.Extrapolation;
import headroom.report.compare.Capacity;
import headroom.report.compare.Limit;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** Finds the largest load that meets some limits, the knee and the saturation point. */
public final class CapacitySearch {
    /** A search solves some thirty models, which share about the second that one would get. */
    static final Solver SOLVER = Solvers.of(SolveOptions.defaults().withSeconds(0.05));

    private static final int SHARPENINGS = 2;

    private final Draft start;
    private final List<Change> changes;
    private final Optional<Baseline> baseline;
    private final LoadCurve curve;
    private final LoadCurve quick;
    private final Stress stress;

    /** A search from the model that these changes make of the start. */
    public CapacitySearch(Draft start, List<Change> changes, Optional<Baseline> baseline, List<Limit> limits) {
        this.start = start;
        this.changes = changes;
        this.baseline = baseline;
        Draft today = start.after(changes);
        this.curve = new LoadCurve(today, SOLVER);
        this.quick = new LoadCurve(today, QuickSolver::solve);
        this.stress = new Stress(curve, limits);
    }

    /** A percentile is searched on its quick estimate, which is then made accurate at the answer for another search. */
    public Capacity run() {
        Solution today = curve.at(1);
        List<Limit> asToday = stress.sharpenedAt(today);
        CapacitySearch search = new CapacitySearch(start, changes, baseline, asToday);
        for (int round = 0; round < SHARPENINGS && stress.hasPercentile(); round++) {
            double found = search.aboveFloors(search.underCeilings(saturation()));
            if (found < LoadCurve.HEAVIEST) {
                search = new CapacitySearch(start, changes, baseline, stress.sharpenedAt(curve.at(found)));
            }
        }
        return search.withLimitsAsGiven(today, asToday);
    }

    Capacity withLimitsAsGiven(Solution today, List<Limit> asToday) {
        List<Limit> limits = stress.limits();
        double saturation = saturation();
        boolean fills = saturation < LoadCurve.HEAVIEST;
        double found = aboveFloors(underCeilings(saturation));
        double shown = found < LoadCurve.HEAVIEST ? found : 1;

        Solution solution = curve.at(shown);
        Optional<Limit> binding =
                binding(solution, found < LoadCurve.HEAVIEST && Math.abs(found / saturation - 1) > 1 - Stress.FULL);
        boolean answered = isAnswer(found, solution);
        Optional<CapacityDraws> draws = answered ? draws(shown, binding) : Optional.empty();
        return new Capacity(
                answered ? OptionalDouble.of(found) : OptionalDouble.empty(),
                draws.map(drawn -> drawn.range(this::loadAtCorner)),
                draws.map(CapacityDraws::loads).orElse(List.of()),
                fills ? OptionalDouble.of(knee(saturation)) : OptionalDouble.empty(),
                fills ? OptionalDouble.of(saturation) : OptionalDouble.empty(),
                shown,
                curve.model(shown),
                solution,
                today,
                curve.fullest(solution),
                limits,
                asToday,
                binding);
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

    /** The answer alone. */
    OptionalDouble load() {
        double found = aboveFloors(underCeilings(saturation()));
        return isAnswer(found, curve.at(found < LoadCurve.HEAVIEST ? found : 1))
                ? OptionalDouble.of(found)
                : OptionalDouble.empty();
    }

    private boolean isAnswer(double load, Solution solution) {
        return load < LoadCurve.HEAVIEST && stress.limits().stream().allMatch(limit -> limit.isMetBy(solution));
    }

    private double saturation() {
        return LoadCurve.largest(load -> stress.unlimited().of(quick.at(load)) <= 1, LoadCurve.HEAVIEST);
    }

    private double loadAtCorner(int corner) {
        return new CapacitySearch(start, Bracketed.corners(changes).get(corner), baseline, stress.limits())
                .load()
                .orElse(0);
    }

    private double underCeilings(double saturation) {
        Stress ceilings = stress.ceilings();
        if (ceilings.limits().isEmpty()) {
            return saturation;
        }
        double most = stress.closed() && stress.allowsSaturation() ? LoadCurve.HEAVIEST : saturation;
        double edge = LoadScan.edge(load -> overLimits(ceilings, load), most);
        return edge < LoadCurve.HEAVIEST ? edge : saturation;
    }

    /** The largest load up to {@code most} that reaches the floors too, or else the one that comes nearest to them. */
    private double aboveFloors(double most) {
        DoubleUnaryOperator floors = load -> overLimits(stress.floors(), load);
        if (stress.floors().limits().isEmpty()
                || most <= LoadCurve.LIGHTEST
                || most >= LoadCurve.HEAVIEST
                || floors.applyAsDouble(most) <= 1) {
            return most;
        }
        double best = LoadScan.easiest(floors, most);
        return floors.applyAsDouble(best) <= 1 ? LoadScan.between(floors, best, most) : best;
    }

    private double overLimits(Stress some, double load) {
        Solution solution = curve.at(load);
        return solution.saturation().isPresent() ? some.of(solution) : some.ofLimits(solution);
    }

    /** A ceiling that fails comes first, since no floor was sought then. Away from saturation a limit ended the search, even one that a simulated measure stops short of. */
    private Optional<Limit> binding(Solution solution, boolean awayFromSaturation) {
        return stress.ceilings()
                .tightest(solution)
                .filter(limit -> !limit.isMetBy(solution))
                .or(() -> stress.tightest(solution)
                        .filter(any -> awayFromSaturation || stress.ofLimits(solution) > Stress.FULL));
    }

    /**
     * With closed classes, where the light-load asymptote meets the ceiling: N* of Lazowska et al. 1984, section 5.2. With
     * open ones alone that would be saturation itself, so it is where throughput over response time peaks (Kleinrock 1979).
     */
    private double knee(double saturation) {
        if (saturation <= LoadCurve.LIGHTEST) {
            return saturation;
        }
        if (stress.closed()) {
            double perLoad = total(quick.at(LoadCurve.LIGHTEST)) / LoadCurve.LIGHTEST;
            Solution full = quick.at(saturation);
            return Math.min(saturation, total(full) / stress.fill(full) / perLoad);
        }
        DoubleUnaryOperator power = load -> {
            Solution solution = quick.at(load);
            double inProgress = curve.today().model().classes().stream()
                    .mapToDouble(
                            one -> Laws.population(solution.throughput(one.name()), solution.responseTime(one.name())))
                    .sum();
            return total(solution) * total(solution) / inProgress;
        };
        return LoadScan.extreme(power, GoalType.MAXIMIZE, saturation / 1000, saturation * 0.999);
    }

    private double total(Solution solution) {
        return curve.today().model().classes().stream()
                .mapToDouble(one -> solution.throughput(one.name()))
                .sum();
    }

    /** Where saturation is the answer, the draws are taken short of it: closed users' at the knee, as use flattens beyond. */
    private Optional<CapacityDraws> draws(double answer, Optional<Limit> binding) {
        double probe = binding.isPresent() ? answer : stress.closed() ? knee(answer) : 0.9 * answer;
        Stress judged = binding.map(limit -> limit.atMost() ? stress.ceilings() : stress.floors())
                .orElse(stress.unlimited());
        List<Change> probing = Stream.concat(changes.stream(), Stream.of(LoadCurve.change(probe)))
                .toList();
        return Ensemble.unranked(start, baseline, probing)
                .map(ensemble -> new CapacityDraws(ensemble, judged, factor -> quick.at(probe * factor), answer));
    }
}
