package headroom.solve;

import headroom.solve.balance.GlobalBalance;
import headroom.solve.contention.FullLock;
import headroom.solve.contention.LockReduction;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Results;
import headroom.solve.saturation.OpenLoad;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Chooses how to solve a model with locks. The iteration of software and hardware knows only how much other work slows a
 * holder on average, and so misses the waits that build while a holder is slowed most. Where time allows, global balance
 * over all stages together takes its place.
 *
 * @param options with the time for one model without aborts
 */
record Locking(Contention contention, SolveOptions options) implements Solver {
    /** A search's short allowance is stretched so far, up to the usual one, since the iteration is far rougher. */
    private static final double OVERRUN = 20;

    /** A lock that adds less than this share to a response time leaves the iteration little to get wrong. */
    private static final double MATERIAL = 0.1;

    @Override
    public Solution solve(Model model) {
        Solver quick =
                Solvers.of(options.withSeconds(Math.min(options.seconds(), 1) / Rounds.ofLocks(contention, model)));
        var iteration = new FullLock(contention, quick, new LockReduction(contention, quick));
        Supplier<Solution> unlocked = () -> Solvers.estimate(model.withDomains(List.of()));
        if (!OpenLoad.isIn(model)) {
            // Nothing can be saturated, so the iteration is needed only if the chain is too large.
            return joint(model, unlocked, false).orElseGet(() -> warned(iteration.solve(model)));
        }
        Solution iterated = iteration.solve(model);
        if (iterated.saturation().isEmpty()) {
            return joint(model, () -> iterated, false).orElseGet(() -> warned(iterated));
        }
        return iterated.saturation()
                .filter(saturation -> iteration.doubts(model, saturation))
                .flatMap(unused -> joint(model, unlocked, true))
                .orElse(iterated);
    }

    /** A chain whose steady state is doubted may grow without end, and so never gets the time of a method that was asked for. */
    private Optional<Solution> joint(Model model, Supplier<Solution> estimating, boolean doubted) {
        boolean possible = List.of("auto", "exact", GlobalBalance.NAME).contains(options.method())
                && model.centers().stream().allMatch(center -> center.background() + center.steal() < 1)
                && options.seconds() >= Choice.LEAST_SECONDS_FOR_A_CHOICE
                && model.centers().stream().allMatch(Center::isSeparable)
                && model.classes().stream().noneMatch(CustomerClass::isPaced);
        if (!possible) {
            return Optional.empty();
        }
        double seconds = options.method().equals("auto") || doubted
                ? Math.max(
                        options.seconds(),
                        Math.min(
                                OVERRUN * options.seconds(),
                                SolveOptions.defaults().seconds()))
                : Choice.FORCED_SECONDS;
        Solution estimate = estimating.get();
        try {
            Solver balance = Analytic.simplifying(laidOut -> Choice.balance(laidOut, estimate, seconds));
            return Optional.of(new LockReduction(contention, balance).jointly(model));
        } catch (TooLargeException tooLarge) {
            return Optional.empty();
        }
    }

    private Solution warned(Solution solved) {
        return contention.locks().stream()
                .filter(lock -> lock.classes().stream()
                        .anyMatch(name -> Results.admission(solved.domain(lock.name()), name)
                                        .admissionWait()
                                > MATERIAL * solved.responseTime(name)))
                .findFirst()
                .map(lock -> Iteration.warned(
                        solved,
                        new Warning(
                                "rough-lock",
                                "The wait for " + Names.quoted(lock.name())
                                        + " comes from average loads alone. It is mostly too"
                                        + " short, and by half or more where long requests share a holder's centers. Check"
                                        + " it with --method simulation.")))
                .orElse(solved);
    }
}
