package headroom.solve;

import headroom.solve.disk.PathReduction;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.mva.Speeds;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.Iteration;
import headroom.solve.saturation.OpenLoad;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;

/** Solves a model whose domain has a manager. No analytic method can follow one, so {@code auto} simulates too. */
record Managing(ResourceManager manager, SolveOptions options) implements Solver {
    /** However little time a search gives one of its many models, a run is no rougher than this. */
    private static final double ROUGHEST = 0.05;

    /** A run near saturation never gets that precise, and a search tries many. Each is stopped after about this long. */
    private static final double SECONDS_IN_A_SEARCH = 0.5;

    private static final int MOST_LIMITS_TRIED = 64;

    @Override
    public Solution solve(Model model) {
        if (model.span(Contention.class).isPresent()) {
            throw new ModelException(
                    "a domain's manager cannot be solved together with locks or aborts. Remove one of them.");
        }
        Solver simulation = Apart.ignoring(new HistoryReduction(simulation(model)));
        return hopeless(model).orElseGet(() -> simulation.solve(model));
    }

    private Solver simulation(Model model) {
        String method = options.method();
        if (Simulating.METHODS.contains(method)) {
            return Simulating.simulator(options);
        }
        if (!method.equals("auto")) {
            throw new ModelException(
                    "the method " + method + " cannot follow a domain's manager. Use auto, hybrid or simulation.");
        }
        double share = Math.min(1, options.seconds() / SolveOptions.defaults().seconds());
        SolveOptions run = options.withPrecision(
                Math.max(options.precision(), Math.min(ROUGHEST, options.precision() / Math.sqrt(share))));
        double seconds = share < 1 ? SECONDS_IN_A_SEARCH : Double.POSITIVE_INFINITY;
        boolean separable = model.centers().stream().allMatch(Center::isSeparable) && !PathReduction.applies(model);
        return separable ? new HybridSimulation(run).within(seconds) : new Simulation(run).within(seconds);
    }

    /** No manager gets more through than the best fixed limit does, so a load that saturates them all needs no run. */
    private Optional<Solution> hopeless(Model model) {
        Model plain = model.withoutSpan(ResourceManager.class);
        Domain domain = model.domains().get(0);
        double most = domain.classes().stream()
                .flatMap(name -> manager.periods(name).stream())
                .mapToDouble(ResourceManager.Target::most)
                .sum();
        int highest = (int) Math.min(domain.limit(), most);
        boolean thrashes = MemoryWork.isIn(plain)
                || plain.centers().stream().anyMatch(center -> new Speeds(center.service()).dropsBy(0));
        if (!OpenLoad.isIn(plain) || (thrashes && highest > MOST_LIMITS_TRIED)) {
            return Optional.empty();
        }
        var saturated = new ArrayList<Solution>();
        for (int limit = thrashes ? 1 : highest; limit <= highest; limit++) {
            Solution solved = Solvers.estimate(plain.withLimit(domain.name(), limit));
            if (solved.saturation().isEmpty()) {
                return Optional.empty();
            }
            saturated.add(solved);
        }
        return saturated.stream()
                .max(Comparator.comparingDouble(
                        solved -> solved.saturation().orElseThrow().factor()))
                .map(best -> Iteration.warned(
                        best,
                        new Warning(
                                "manager-ignored",
                                "This load saturates " + Names.quoted(domain.name())
                                        + " or a center at any MPL, so the manager was not simulated. The figures are those"
                                        + " of the best fixed limit, and less may fit under the manager.")));
    }
}
