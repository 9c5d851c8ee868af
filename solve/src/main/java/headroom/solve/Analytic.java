package headroom.solve;

import headroom.solve.contention.AbortReduction;
import headroom.solve.contention.WindowReduction;
import headroom.solve.disk.PathReduction;
import headroom.solve.fcfs.BookMva;
import headroom.solve.fcfs.FcfsReduction;
import headroom.solve.memory.ResumedMeanField;
import headroom.solve.memory.Sharing;
import headroom.solve.model.Contention;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Submodel;
import headroom.solve.paging.MemoryReduction;
import headroom.solve.priority.GoalReduction;
import headroom.solve.priority.PriorityMva;
import headroom.solve.priority.PriorityReduction;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.OutsideDelayReduction;
import headroom.solve.reduction.Starts;
import headroom.solve.reduction.StealReduction;
import headroom.solve.saturation.SaturationReduction;

/**
 * The nest of reductions around an analytic method. From the outside in: a window; aborts and locks; mixes, steal and
 * outside delays; periods; swapping and paging; I/O paths; scheduling; saturation; and the {@link Choice} of a method.
 */
record Analytic(SolveOptions options) implements Solver {
    /** The most that one solution may take in the search for the load at which a domain is full. */
    private static final double PROBE_SECONDS = 0.1;

    @Override
    public Solution solve(Model model) {
        return model.hasWindow() ? new WindowReduction(this::contended).solve(model) : contended(model);
    }

    /** Aborts lengthen the work under locks too, so they come first. */
    private Solution contended(Model model) {
        Contention contention = model.span(Contention.class).orElse(null);
        if (contention == null) {
            return simplifying(new OutsideDelayReduction(this::byPeriod)).solve(model);
        }
        SolveOptions each = options.withSeconds(options.seconds() / Rounds.ofAborts(contention, model));
        Solver locking = contention.locks().isEmpty() ? Solvers.of(each) : new Locking(contention, each);
        return new HistoryReduction(new AbortReduction(contention, locking)).solve(model.withoutSpan(Contention.class));
    }

    static Solver simplifying(Solver inner) {
        return new MixReduction(new StealReduction(inner));
    }

    /** The periods share the time. Saturation comes before background load, which the rates that fit leave as it is. */
    private Solution byPeriod(Model model) {
        int periods = HistoryReduction.distinctPeriods(model).size();
        model.submodels().stream()
                .filter(Submodel::hasMethod)
                .forEach(one -> Solvers.requireKnown(
                        one.method(), "in the submodel " + Names.quoted(one.name()) + ", ", options));
        var choice = new Choice(
                options.withSeconds(options.seconds() / Rounds.ofSubsystems(model)),
                periods * MemoryReduction.models(model));
        Solver probe = probe(options, periods);
        Solver stable = options.method().equals("auto") && Rounds.areDear(model) && !Apart.applies(model, options)
                ? new SaturationReduction(new ResumedMeanField(options, choice), new ResumedMeanField(options, probe))
                : new SaturationReduction(choice, probe);
        return new HistoryReduction(subsystems(stable)).solve(model);
    }

    /** The reductions for subsystems, from the innermost: scheduling, then I/O paths, then swapping and paging, whose operations take the paths too. */
    private Solver subsystems(Solver stable) {
        Solver solver = new FcfsReduction(stable);
        solver = options.method().equals(Sharing.BOOK.methodName()) ? new BookMva(solver) : solver;
        solver = new GoalReduction(new PriorityReduction(solver, new Starts()), new Starts());
        solver = options.method().equals(PriorityMva.NAME) ? new PriorityMva(solver) : solver;
        solver = Apart.before(solver, options);
        solver = new PathReduction(solver);
        solver = new MemoryReduction(solver);
        return solver;
    }

    /** A quick solver for the many trials of a search for saturation. */
    static Solver probe(SolveOptions options, int periods) {
        double seconds = Math.min(options.seconds(), PROBE_SECONDS);
        var choice = new Choice(options.withMethod("auto").withSeconds(seconds).withDistributions(false), periods);
        return model -> choice.solve(model.withoutMethods());
    }
}
