package headroom.solve.balance;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.hierarchy.Tally;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.model.Center;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Solves a Markov chain over the customers in each stage and in each queue for admission, with flow-equivalent rates for
 * the stages (Lazowska et al. 1984, sections 8.5 and 9.3.2). The chain starts with the states near an estimate, and grows
 * until those that it leaves out have a negligible probability.
 *
 * <p>The model must be stable, with whole populations and no mix, steal, background load or periods.
 */
public final class GlobalBalance {
    public static final String NAME = "balance";

    private static final double SECONDS_PER_TRANSITION = 1.2e-7;
    private static final double SECONDS_PER_SWEPT_TRANSITION = 3e-9;
    private static final double USUAL_SWEEPS = 60;
    private static final double BYTES_PER_TRANSITION = 80;

    /** Up to this size a chain is cheap enough to solve down to rounding. */
    private static final double FEW_STATES = 5000;

    /** The probability that may be cut off: in a small chain, in a large one, and in one that cannot grow any more. */
    private static final double ROUNDING = 1e-13;

    private static final double NEGLIGIBLE = 1e-4;
    private static final double TOLERABLE = 1e-3;

    /** How far {@link Caps#states} is taken to overestimate. */
    private static final double OVERESTIMATE = 3;

    private final Routes routes;
    private final double allowedSeconds;
    private final Optional<Solver> forParts;
    private double seconds;

    private GlobalBalance(Model model, double allowedSeconds, Optional<Solver> forParts) {
        this.forParts = forParts;
        this.routes = new Routes(model, forParts.isEmpty() || !model.domains().isEmpty());
        this.allowedSeconds = allowedSeconds;
    }

    /**
     * Solves the model.
     *
     * @param estimate a rough solution of it
     * @throws TooLargeException if that would take longer than the seconds allowed, or too much memory
     */
    public static Solution solve(Model model, Solution estimate, double allowedSeconds) {
        return new GlobalBalance(model, allowedSeconds, Optional.empty()).grow(estimate);
    }

    /** With a solver for the rates of centers that are not separable, or that are in a submodel with a method. */
    public static Solution solve(Model model, Solution estimate, double allowedSeconds, Solver forParts) {
        return new GlobalBalance(model, allowedSeconds, Optional.of(forParts)).grow(estimate);
    }

    private record Round(StateSpace space, List<Subsystem> subsystems, Stationary solved) {}

    private Solution grow(Solution estimate) {
        Caps caps = Caps.none(routes).states() <= FEW_STATES ? Caps.none(routes) : Caps.around(routes, estimate);
        Round round = solve(caps);
        while (true) {
            double[][] distributions = round.space().distributions(round.solved().chances);
            double lost = caps.lost(distributions);
            Caps wider = caps.widened(distributions, ROUNDING / 10);
            if (lost < ROUNDING || (lost < NEGLIGIBLE && wider.states() > FEW_STATES)) {
                return solution(round, lost);
            }
            caps = wider.states() > FEW_STATES ? caps.widened(distributions, NEGLIGIBLE / 10) : wider;
            try {
                round = solve(caps);
            } catch (TooLargeException e) {
                if (lost < TOLERABLE) {
                    return solution(round, lost);
                }
                throw e;
            }
        }
    }

    private Round solve(Caps caps) {
        double eventsPerState = routes.followed.size() + routes.stepsThat(Routes.Action.SERVE).length;
        if (caps.states() / OVERESTIMATE * eventsPerState > mostTransitions()) {
            throw new TooLargeException(String.format(Locale.ROOT, "it has about %.0e states", caps.states()));
        }
        List<Subsystem> subsystems = Subsystem.all(routes, caps, forParts);
        seconds += subsystems.stream().mapToDouble(Subsystem::seconds).sum();
        if (seconds > allowedSeconds) {
            throw new TooLargeException("its classes can be resident in too many combinations");
        }
        if (subsystems.stream().mapToDouble(Subsystem::expectedSecondsApart).sum() > allowedSeconds) {
            throw new TooLargeException("its parts would have to be solved at too many populations");
        }
        subsystems.forEach(Subsystem::solve);
        var space = new StateSpace(routes, caps, subsystems, mostTransitions());
        seconds += space.transitions() * SECONDS_PER_TRANSITION;
        double sweepSeconds = (space.transitions() + 100.0) * SECONDS_PER_SWEPT_TRANSITION;
        // Work already done is worth finishing, so the sweeps may overrun.
        double mostSweeps = (1.5 * allowedSeconds - seconds) / sweepSeconds;
        Stationary solved = space.solve(space.size() <= FEW_STATES ? 1e-12 : 1e-5, mostSweeps);
        seconds += solved.sweeps() * sweepSeconds;
        return new Round(space, subsystems, solved);
    }

    private double mostTransitions() {
        double inTime =
                (allowedSeconds - seconds) / (SECONDS_PER_TRANSITION + USUAL_SWEEPS * SECONDS_PER_SWEPT_TRANSITION);
        return Math.min(inTime, Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_TRANSITION, 5e8));
    }

    private Solution solution(Round round, double lost) {
        Tally tally = round.space().tally(round.solved().chances);
        for (int c = 0; c < routes.first.length; c++) {
            if (!routes.followed.contains(c)
                    && routes.intensity(c) instanceof Intensity.Closed
                    && !routes.intensity(c).isIdle()) {
                tally.addThroughput(c, routes.arrivalRate(c, 0));
            }
        }
        String cut = lost < ROUNDING ? "" : String.format(Locale.ROOT, ", leaving out a probability of %.0e", lost);
        String detail = round.space().size() + " states in " + round.solved().sweeps() + " sweeps" + cut;
        boolean exact = lost < ROUNDING && round.space().size() <= FEW_STATES && losesNothingToFlowEquivalence();
        List<Method> parts = round.subsystems().stream().map(Subsystem::method).toList();
        List<Warning> warnings = round.subsystems().stream()
                .flatMap(subsystem -> subsystem.warnings().stream())
                .distinct()
                .toList();
        double spent = seconds
                + round.subsystems().stream()
                        .mapToDouble(Subsystem::secondsApart)
                        .sum();
        return tally.solution(
                new Method(NAME, exact && parts.stream().allMatch(Method::exact), detail, spent, parts), warnings);
    }

    /** That holds for a separable model, and for one class at one center, which is its own flow-equivalent. */
    private boolean losesNothingToFlowEquivalence() {
        boolean single = routes.first.length == 1 && routes.model.centers().size() == 1;
        boolean separable =
                forParts.isEmpty() || routes.model.centers().stream().allMatch(Center::isSeparable);
        return separable && (single || routes.model.domains().isEmpty());
    }
}
