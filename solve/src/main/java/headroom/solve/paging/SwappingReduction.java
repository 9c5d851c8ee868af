package headroom.solve.paging;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solver;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Iteration.Round;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import java.util.List;

/**
 * Algorithms 9.4 and 9.5 of Lazowska et al. (1984), which differ only in whether the domain guards the device. An open
 * class's customers are never in memory when they arrive, and take places from those who think.
 */
record SwappingReduction(MemoryWork work, Solver inner) implements Solver {
    private static final int OUT = 0;
    private static final int CROWDED = 1;

    @Override
    public Solution solve(Model model) {
        // From the most swapping: a backlog that would not clear at that rate stays once it has formed.
        double most = work.customers() > work.domain().limit() ? 1 : 0;
        boolean timed = work.members().stream().anyMatch(one -> work.quanta(one.name()) > 0);
        return Iteration.ofFractions(Reduction.SWAPPING)
                .settle(
                        "of " + Names.quoted(work.domain().name()) + " as demands",
                        new double[] {most, timed ? most : 0},
                        chances -> {
                            Solution solved = inner.solve(work.swapping(
                                    model,
                                    (owner, kind) ->
                                            (isOpen(owner) ? 1 : chances[OUT]) + chances[CROWDED] * work.quanta(kind)));
                            return new Round(solved, chanceOut(solved), timed ? chanceCrowded(solved) : 0);
                        });
    }

    /** The chance that a closed class's customer is out of memory when it becomes ready. */
    private double chanceOut(Solution solved) {
        DomainResult held = solved.domain(work.domain().name());
        double places = work.domain().limit();
        double customers = 0;
        double ready = 0;
        for (CustomerClass member : work.members()) {
            Admission own = Results.admission(held, member.name());
            if (member.intensity() instanceof Intensity.Closed closed) {
                customers += closed.population();
                ready += own.mpl() + Results.times(solved.throughput(member.name()), own.admissionWait());
            } else {
                places -= own.mpl();
            }
        }
        if (customers <= places) {
            return 0;
        }
        return ready >= places ? 1 : (customers - places) / (customers - ready);
    }

    /** Somebody waits only while the memory is full, and for no longer than the mean queue allows. */
    private double chanceCrowded(Solution solved) {
        DomainResult held = solved.domain(work.domain().name());
        List<Double> chances = held.distribution();
        int limit = work.domain().limit();
        return Math.min(held.queued(), chances.size() > limit ? chances.get(limit) : 1);
    }

    private static boolean isOpen(CustomerClass one) {
        return one.intensity() instanceof Intensity.Open;
    }
}
