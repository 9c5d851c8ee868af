package headroom.solve;

import headroom.solve.contention.LockReduction;
import headroom.solve.contention.WindowReduction;
import headroom.solve.disk.PathReduction;
import headroom.solve.model.Contention;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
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

    static Solver simulator(SolveOptions options) {
        return options.method().equals(HYBRID) ? new HybridSimulation(options) : new Simulation(options);
    }

    @Override
    public Solution solve(Model model) {
        boolean hybrid = options.method().equals(HYBRID);
        Solver simulation = simulator(options);
        Contention contention = model.span(Contention.class).orElse(null);
        if (contention != null) {
            return contended(model, contention);
        }
        if (model.hasWindow()) {
            // Only other traffic can saturate a model with a window, which the run itself tells.
            return WindowReduction.warned(
                    PacedPath.of(model), Apart.ignoring(simulation).solve(model));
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
        SolveOptions auto = options.withMethod("auto");
        Solution quick = new Analytic(auto.withSeconds(0)).solve(model);
        Solution analytic = quick.saturation().isPresent() ? new Analytic(auto).solve(model) : quick;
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
