package headroom.solve;

import headroom.solve.balance.GlobalBalance;
import headroom.solve.contention.AbortReduction;
import headroom.solve.contention.LockReduction;
import headroom.solve.contention.WindowReduction;
import headroom.solve.disk.PathReduction;
import headroom.solve.fcfs.BookMva;
import headroom.solve.fcfs.FcfsReduction;
import headroom.solve.hierarchy.RowByRow;
import headroom.solve.memory.ResumedMeanField;
import headroom.solve.memory.Sharing;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Submodel;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.mva.Separable;
import headroom.solve.paging.MemoryReduction;
import headroom.solve.priority.GoalReduction;
import headroom.solve.priority.PriorityMva;
import headroom.solve.priority.PriorityReduction;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.OutsideDelayReduction;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Starts;
import headroom.solve.reduction.StealReduction;
import headroom.solve.saturation.SaturationReduction;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The solvers by name, each a nest of reductions around a method or around the choice of one. */
public final class Solvers {
    /** The most that one solution may take in the search for the load at which a domain is full. */
    private static final double PROBE_SECONDS = 0.1;

    /** The rounds of a reduction that iterates share the time, in parts too short for a method that jumps or simulates. */
    private static final int ROUNDS = 60;

    /** Locks are domains, which need enough time in each round for global balance. */
    private static final int CONTENDED_ROUNDS = 10;

    private Solvers() {}

    /** The most accurate method that is estimated to take about a second or less. */
    public static Solver automatic() {
        return of(SolveOptions.defaults());
    }

    /** The solver for one of the {@link #methods}, with the default options. */
    public static Solver named(String name) {
        return of(SolveOptions.defaults().withMethod(name));
    }

    /** What {@link SolveOptions#method} may be. */
    public static List<String> methods() {
        var methods = new ArrayList<>(Separable.METHODS);
        methods.addAll(List.of(GlobalBalance.NAME, "simulation", "hybrid"));
        Stream.of(Sharing.values()).map(Sharing::methodName).forEach(methods::add);
        methods.addAll(List.of(RowByRow.NAME, PriorityMva.NAME));
        return List.copyOf(methods);
    }

    /** The solver that the options describe. */
    public static Solver of(SolveOptions given) {
        SolveOptions options = given.withMethod(given.method().toLowerCase(Locale.ROOT));
        requireKnown(given.method(), "", options);
        Solver own = options.solvers().get(options.method());
        if (own != null) {
            return model -> own.solve(model).withPercentilesOf(model, options.withMethod("auto"));
        }
        Solver solver =
                switch (options.method()) {
                    case "simulation" -> Apart.ignoring(simulated(new Simulation(options), options));
                    case "hybrid" -> Apart.ignoring(hybrid(options));
                    default -> simplifying(new OutsideDelayReduction(model -> byPeriod(model, options)));
                };
        Solver contending = model -> model.span(Contention.class)
                .map(contention -> contended(model, contention, options))
                .orElseGet(() -> solver.solve(model));
        return model -> {
            Solver whole = model.hasWindow() && !takesWhole(options) ? new WindowReduction(contending) : contending;
            return Reduction.headed(whole.solve(model)).withPercentilesOf(model, options);
        };
    }

    /** Aborts lengthen the work under locks too, so they come first. */
    private static Solution contended(Model model, Contention contention, SolveOptions options) {
        if (options.method().equals("hybrid")) {
            throw new ModelException("the method hybrid does not take locks or aborts. Use auto or simulation.");
        }
        if (options.method().equals("simulation")) {
            Solution analytic = contended(model, contention, options.withMethod("auto"));
            return analytic.saturation().isPresent()
                    ? analytic
                    : new HistoryReduction(new LockReduction(contention, new Simulation(options))::simulate)
                            .solve(model);
        }
        // An open class near its collapse takes both iterations through hundreds of nearly saturated models.
        boolean many = !contention.locks().isEmpty()
                && !contention.transactions().isEmpty()
                && model.classes().stream().anyMatch(one -> one.intensity() instanceof Intensity.Open);
        Solver plain =
                of(options.withSeconds(options.seconds() / (many ? ROUNDS * CONTENDED_ROUNDS : CONTENDED_ROUNDS)));
        return new HistoryReduction(new AbortReduction(contention, new LockReduction(contention, plain)))
                .solve(model.withoutSpan(Contention.class));
    }

    private static void requireKnown(String method, String where, SolveOptions options) {
        var known = new ArrayList<>(methods());
        options.solvers().keySet().stream().sorted().forEach(known::add);
        if (!known.contains(method.toLowerCase(Locale.ROOT))) {
            throw new ModelException(where + "no method is called " + Names.quoted(method) + ". The methods are "
                    + String.join(", ", known) + "." + Names.suggestion(method, known));
        }
    }

    /** Whether the method takes a model as it stands, and solves no submodel apart. */
    static boolean takesWhole(SolveOptions options) {
        return List.of("simulation", "hybrid").contains(options.method())
                || options.solvers().containsKey(options.method());
    }

    private static Solver simplifying(Solver inner) {
        return new MixReduction(new StealReduction(inner));
    }

    /** The periods share the time. Saturation comes before background load, which the rates that fit leave as it is. */
    private static Solution byPeriod(Model model, SolveOptions options) {
        int periods = HistoryReduction.distinctPeriods(model).size();
        model.submodels().stream()
                .filter(Submodel::hasMethod)
                .forEach(one ->
                        requireKnown(one.method(), "in the submodel " + Names.quoted(one.name()) + ", ", options));
        var choice = new Choice(
                PriorityReduction.applies(model)
                                || !FcfsReduction.lines(model).isEmpty()
                                || PathReduction.applies(model)
                        ? options.withSeconds(options.seconds() / ROUNDS)
                        : options,
                periods * MemoryReduction.models(model));
        Solver probe = probe(options, periods);
        Solver stable = options.method().equals("auto") && takesManyDearRounds(model) && !Apart.applies(model, options)
                ? new SaturationReduction(new ResumedMeanField(options, choice), new ResumedMeanField(options, probe))
                : new SaturationReduction(choice, probe);
        return new HistoryReduction(subsystems(stable, options)).solve(model);
    }

    private static boolean takesManyDearRounds(Model model) {
        boolean iterates = !model.spans().isEmpty()
                || !model.centers().stream().allMatch(Center::isSeparable)
                || model.classes().stream().anyMatch(CustomerClass::isPaced)
                || model.domains().stream().anyMatch(domain -> domain.memory().hasOverhead());
        return iterates
                && Iteration.isLarge(
                        model.classes().size(),
                        model.centers().size(),
                        model.domains().size());
    }

    /** The reductions for subsystems, from the innermost: scheduling, then I/O paths, then swapping and paging, whose operations take the paths too. */
    private static Solver subsystems(Solver stable, SolveOptions options) {
        Solver solver = new FcfsReduction(stable);
        solver = options.method().equals(Sharing.BOOK.methodName()) ? new BookMva(solver) : solver;
        solver = new GoalReduction(new PriorityReduction(solver, new Starts()), new Starts());
        solver = options.method().equals(PriorityMva.NAME) ? new PriorityMva(solver) : solver;
        solver = Apart.before(solver, options);
        solver = new PathReduction(solver);
        solver = new MemoryReduction(solver);
        return solver;
    }

    /** A simulation takes a model as it stands, unless it is saturated and so has no steady state. */
    private static Solver simulated(Solver simulation, SolveOptions options) {
        var saturating = new SaturationReduction(simulation, probe(options, 1));
        return new HistoryReduction(model -> {
            if (PathReduction.applies(model)) {
                Solution contended =
                        of(options.withMethod("auto").withSeconds(0)).solve(model);
                if (contended.saturation().isPresent()) {
                    return contended;
                }
            }
            if (PriorityReduction.applies(model)) {
                // Which classes an overload stops depends on their ranks.
                Solution ranked = of(options.withMethod("auto").withSeconds(0)).solve(model);
                boolean stable = ranked.classes().values().stream().allMatch(one -> Double.isFinite(one.response()));
                return stable ? simulation.solve(model) : ranked;
            }
            boolean saturated =
                    saturating.applies(StealReduction.slowed(MixReduction.chains(MemoryWork.whenFull(model))));
            return (saturated ? simplifying(new MemoryReduction(saturating)) : simulation).solve(model);
        });
    }

    /** The hybrid simulation takes its rates from fixed demands, so swapping, paging and contention are turned into those first. */
    private static Solver hybrid(SolveOptions options) {
        Solver plain = simulated(new HybridSimulation(options), options);
        Solver managed = simplifying(new HistoryReduction(new MemoryReduction(new PathReduction(plain))));
        return model -> (MemoryWork.isIn(model) || PathReduction.applies(model) ? managed : plain).solve(model);
    }

    private static Solver probe(SolveOptions options, int periods) {
        double seconds = Math.min(options.seconds(), PROBE_SECONDS);
        var choice = new Choice(options.withMethod("auto").withSeconds(seconds).withDistributions(false), periods);
        return model -> choice.solve(Apart.inPlace(model));
    }
}
