package headroom.solve.contention;

import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.work.PacedPath;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Mixture;
import headroom.solve.reduction.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Window flow control with pacing (Lazowska et al. 1984, section 15.2): the path becomes a flow-equivalent center, which
 * global balance solves together with the source and the pacing box.
 */
public record WindowReduction(Solver inner) implements Solver {
    public static final String HALTED = "source-halted";

    /** The share of the time from which a halted source is warned of. */
    public static final double NOTICEABLE = 0.001;

    private static final int MOST_SWEEPS = 20_000;
    private static final double SETTLED = 1e-12;

    @Override
    public Solution solve(Model model) {
        PacedPath path = PacedPath.of(model);
        Domain domain = path.domain();
        CustomerClass source = path.source();
        double rate = path.rate();
        int places = rate > 0 ? domain.places() : 0;
        var levels = new ArrayList<Solution>();
        double[] delivered = new double[places + 1];
        for (int n = 0; n <= places; n++) {
            var classes = new ArrayList<>(model.classes());
            classes.set(classes.indexOf(source), new CustomerClass(source.name(), new Intensity.Closed(n, 0)));
            levels.add(inner.solve(model.withDomains(List.of()).withClasses(classes)));
            delivered[n] = levels.get(n).throughput(source.name());
            if (n > 0 && !Double.isFinite(delivered[n])) {
                throw path.refusal("needs a path that takes some time. Give its class a demand");
            }
        }
        double[] chances = new double[places + 1];
        if (delivered[places] > 0) {
            chances = enRoute(path, delivered);
        } else {
            // The source is idle, or other traffic saturates the path and the window never opens again.
            chances[places] = 1;
        }
        var mixture = new Mixture(List.of());
        double mpl = 0;
        for (int n = 0; n <= places; n++) {
            if (chances[n] > 0) {
                mixture.add(chances[n], levels.get(n));
                mpl += n * chances[n];
            }
        }
        Solution mean = mixture.solution();
        var held = new Solution.DomainResult(
                mpl,
                0,
                0,
                Map.of(source.name(), new Solution.Admission(mpl, 0)),
                Arrays.stream(chances).boxed().toList());
        return warned(
                path,
                Reduction.WINDOW.around(
                        new Solution(
                                mean.method(),
                                mean.classes(),
                                mean.centers(),
                                mean.saturation(),
                                mean.warnings(),
                                Map.of(domain.name(), held),
                                Map.of()),
                        "of " + domain.limit() + " with pacing, by global balance over the path's rates"));
    }

    /** Says for how much of the time the window halts its source, if that is noticeable. */
    public static Solution warned(PacedPath path, Solution solution) {
        double halted = path.rate() > 0 ? 1 - solution.throughput(path.source().name()) / path.rate() : 0;
        Solution.Confidence widths = solution.confidence().get(path.source().name());
        if (halted <= NOTICEABLE || (widths != null && halted * path.rate() <= widths.throughput())) {
            return solution;
        }
        return Iteration.warned(
                solution,
                new Warning(
                        HALTED,
                        "The window of " + Names.quoted(path.domain().name()) + " halts its source "
                                + String.format(Locale.ROOT, "%.1f%%", 100 * halted)
                                + " of the time, so throughput is that much below the rate. Response time is the time en route."));
    }

    /** The chance of each number en route. A sweep follows the pacing box once round, and so carries a whole window. */
    private static double[] enRoute(PacedPath path, double[] delivered) {
        double rate = path.rate();
        int window = path.domain().limit();
        int places = delivered.length - 1;
        double[][] chance = new double[window][places + 2];
        chance[window - 1][1] = 1;
        double[] before = new double[places + 1];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] totals = new double[places + 1];
            for (int boxed = 0; boxed < window; boxed++) {
                double[] earlier = chance[(boxed + window - 1) % window];
                for (int n = 0; n + boxed <= places; n++) {
                    double in = (n > 0 ? rate * chance[boxed][n - 1] : 0)
                            + (n < places ? delivered[n + 1] * earlier[n + 1] : 0);
                    chance[boxed][n] = in / (delivered[n] + (n + boxed < places ? rate : 0));
                    totals[n] += chance[boxed][n];
                }
            }
            double sum = Arrays.stream(totals).sum();
            double moved = 0;
            for (int n = 0; n <= places; n++) {
                totals[n] /= sum;
                moved += Math.abs(totals[n] - before[n]);
            }
            if (moved < SETTLED) {
                return totals;
            }
            before = totals;
        }
        throw path.refusal("did not converge. Try a smaller window");
    }
}
