package headroom.solve.paging;

import headroom.solve.Solution;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Iteration.Round;
import headroom.solve.reduction.Reduction;
import java.util.List;
import java.util.Optional;

/**
 * Page faults as demands (Lazowska et al. 1984, section 9.5). Where the MPL varies, {@link PagingLevels} follows it.
 * Where it cannot, all requests fault at one mean rate, which misses the spells of thrashing and so warns.
 */
record PagingReduction(MemoryWork work, Solver inner) implements Solver {
    /** A full memory that adds less than this share to the response times cannot thrash. */
    private static final double HARMLESS = 0.05;

    @Override
    public Solution solve(Model model) {
        return (isSteady() ? Optional.<Solution>empty() : PagingLevels.solve(work, model, inner))
                .orElseGet(() -> atMeanRate(model));
    }

    /** Batch jobs in whole numbers keep the MPL where it is. */
    private boolean isSteady() {
        return work.members().stream()
                .allMatch(one -> one.intensity().isIdle()
                        || (one.intensity() instanceof Intensity.Closed closed
                                && closed.thinkTime() == 0
                                && closed.population() % 1 == 0
                                && isWhollyInside(one, work.stated())));
    }

    private boolean isWhollyInside(CustomerClass one, Model model) {
        return model.centers().stream()
                .allMatch(center -> work.domain().guards(center.name()) || center.demand(one.name()) == 0);
    }

    /** Starts from a full memory, since a backlog that thrashes there stays once it has formed. */
    private Solution atMeanRate(Model model) {
        Domain domain = work.domain();
        Solution solved = new Iteration(Reduction.PAGING, 0, PagingLevels.LOG_OF_MOST)
                .settle(
                        "of " + Names.quoted(domain.name()) + " at one rate of faults",
                        new double[] {Math.log1p(work.highest()), 0},
                        logs -> {
                            Solution round = inner.solve(at(model, Math.expm1(logs[0]) + Math.expm1(logs[1])));
                            return new Round(
                                    round,
                                    Math.log1p(company(round.domain(domain.name()))),
                                    Math.log1p(PagingLevels.guests(work, round)));
                        });
        return isSteady() || !mayThrash(model, solved)
                ? solved
                : Iteration.warned(
                        solved,
                        new Warning(
                                "rough-paging",
                                "The MPL of " + Names.quoted(domain.name()) + " varies, but its paging is taken at one"
                                        + " mean rate, so response times may be too low. Check them with the method"
                                        + " simulation."));
    }

    private Model at(Model model, double inMemory) {
        return work.paging(model, (owner, kind) -> work.faults(owner, kind, inMemory));
    }

    private boolean mayThrash(Model model, Solution solved) {
        Solution full = inner.solve(at(model, work.highest() + PagingLevels.guests(work, solved)));
        return work.members().stream()
                .anyMatch(one -> full.responseTime(one.name()) > (1 + HARMLESS) * solved.responseTime(one.name()));
    }

    /** The mean MPL as the customers in memory see it, themselves included. */
    private static double company(DomainResult held) {
        List<Double> chances = held.distribution();
        double sum = 0;
        double squares = 0;
        for (int n = 1; n < chances.size(); n++) {
            sum += n * chances.get(n);
            squares += (double) n * n * chances.get(n);
        }
        return sum > 0 ? squares / sum : held.mpl();
    }
}
