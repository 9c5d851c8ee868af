package headroom.solve;

import headroom.solve.contention.LockReduction;
import headroom.solve.contention.WindowReduction;
import headroom.solve.disk.PathReduction;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.model.work.PacedPath;
import headroom.solve.paging.MemoryReduction;
import headroom.solve.priority.PriorityReduction;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.StealReduction;
import headroom.solve.saturation.SaturationReduction;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import java.util.List;

/** What goes around the full or the hybrid simulation: a model with no steady state is solved analytically instead. */
record Simulating(SolveOptions options) implements Solver {
    private static final String FULL = "simulation";
    private static final String HYBRID = "hybrid";
    static final List<String> METHODS = List.of(FULL, HYBRID);

    /** However little time a search gives one of its many models, a run is no rougher than this. */
    private static final double ROUGHEST = 0.05;

    /** The simulation that stands in for {@code auto}, since no analytic method can follow a manager. */
    static Solver forManager(Model model, SolveOptions options) {
        if (!options.method().equals("auto")) {
            throw new ModelException("the method " + options.method()
                    + " cannot follow a domain's manager. Use auto, hybrid or simulation.");
        }
        boolean separable = model.centers().stream().allMatch(Center::isSeparable) && !PathReduction.applies(model);
        double affordable = options.precision() / Math.sqrt(Math.min(1, options.seconds()));
        return new Simulating(options.withMethod(separable ? HYBRID : FULL)
                .withPrecision(Math.max(options.precision(), Math.min(ROUGHEST, affordable))));
    }

    @Override
    public Solution solve(Model model) {
        boolean hybrid = options.method().equals(HYBRID);
        Solver simulation = hybrid ? new HybridSimulation(options) : new Simulation(options);
        Contention contention = model.span(Contention.class).orElse(null);
        if (contention != null && model.span(ResourceManager.class).isEmpty()) {
            return contended(model, contention);
        }
        if (model.hasWindow() || model.span(ResourceManager.class).isPresent()) {
            // Neither saturates where a plain domain would, so the run itself must tell.
            Solution solved = Apart.ignoring(new HistoryReduction(simulation)).solve(model);
            return model.hasWindow() ? WindowReduction.warned(PacedPath.of(model), solved) : solved;
        }
        Solver plain = new HistoryReduction(one -> unlessSaturated(one, simulation));
        // The hybrid takes its rates from fixed demands, so swapping, paging and paths are turned into those first.
        boolean reduces = hybrid && (MemoryWork.isIn(model) || PathReduction.applies(model));
        return Apart.ignoring(
                        reduces
                                ? Analytic.simplifying(
                                        new HistoryReduction(new MemoryReduction(new PathReduction(plain))))
                                : plain)
                .solve(model);
    }

    private Solution contended(Model model, Contention contention) {
        if (options.method().equals(HYBRID)) {
            throw new ModelException("the method hybrid does not take locks or aborts. Use auto or simulation.");
        }
        if (model.hasWindow()) {
            throw new ModelException(
                    "the simulations do not take locks or aborts under a window. Use the method auto.");
        }
        Solution analytic = new Analytic(options.withMethod("auto").withSeconds(0)).solve(model);
        return analytic.saturation().isPresent()
                ? analytic
                : new HistoryReduction(new LockReduction(contention, new Simulation(options))::simulate).solve(model);
    }

    private Solution unlessSaturated(Model model, Solver simulation) {
        Solver rough = Solvers.of(options.withMethod("auto").withSeconds(0));
        if (PathReduction.applies(model)) {
            Solution contended = rough.solve(model);
            if (contended.saturation().isPresent()) {
                return contended;
            }
        }
        if (PriorityReduction.applies(model)) {
            // Which classes an overload stops depends on their ranks.
            Solution ranked = rough.solve(model);
            boolean stable = ranked.classes().values().stream().allMatch(one -> Double.isFinite(one.response()));
            return stable ? simulation.solve(model) : ranked;
        }
        var saturating = new SaturationReduction(simulation, Analytic.probe(options, 1));
        boolean saturated = saturating.applies(StealReduction.slowed(MixReduction.chains(MemoryWork.whenFull(model))));
        return (saturated ? Analytic.simplifying(new MemoryReduction(saturating)) : simulation).solve(model);
    }
}
