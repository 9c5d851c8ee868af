package headroom.cycle.plan;

import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.change.LoadChange;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Capacity;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** A model at any multiple of its load, with demands that drift brought along. */
record LoadCurve(Draft today, Solver solver) {
    /** Light enough for no queueing, and heavy enough to fill anything that can fill. */
    static final double LIGHTEST = 1e-6;

    static final double HEAVIEST = 1e6;

    private static final double PRECISION = 1e-6;

    static Change change(double load) {
        return new LoadChange(new Mention("all", "capacity"), LoadChange.Aspect.LOAD, load);
    }

    Model model(double load) {
        return Drifting.settled(today.after(List.of(change(load))));
    }

    Solution at(double load) {
        return solver.solve(model(load));
    }

    /** The centers and domains that are in use, the fullest first. */
    List<Capacity.Fill> fullest(Solution solution) {
        Model model = today.model();
        return Stream.concat(
                        model.centers().stream()
                                .filter(center -> solution.centers().containsKey(center.name()))
                                .map(center -> new Capacity.Fill(
                                        center.name(), solution.utilization(center.name()) / (1 - center.steal()))),
                        model.domains().stream()
                                .filter(domain -> solution.domains().containsKey(domain.name())
                                        && solution.domain(domain.name()).queued()
                                                > 0.01
                                                        * solution.domain(domain.name())
                                                                .mpl())
                                .map(domain -> new Capacity.Fill(
                                        domain.name(),
                                        solution.domain(domain.name()).mpl() / domain.limit())))
                .filter(fill -> fill.share() > 0)
                .sorted(Comparator.comparingDouble(Capacity.Fill::share).reversed())
                .toList();
    }

    /**
     * The largest load up to {@code most} that passes a test which light loads pass and heavy ones fail. It doubles from
     * today's load and then bisects, so that it never solves a model much larger than the answer's.
     */
    static double largest(DoublePredicate passes, double most) {
        double low = LIGHTEST;
        double high = Math.min(1, most);
        while (passes.test(high)) {
            if (high >= most) {
                return most;
            }
            low = high;
            high = Math.min(most, 2 * high);
        }
        while (high > low * (1 + PRECISION)) {
            double middle = Math.sqrt(low * high);
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
