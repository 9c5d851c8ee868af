package headroom.solve.contention;

import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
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
    private static final int WIDEST = 100;
    private static final int MOST_SWEEPS = 20_000;
    private static final double SETTLED = 1e-12;
    private static final double NOTICEABLE = 0.001;

    @Override
    public Solution solve(Model model) {
        Domain domain =
                model.domains().stream().filter(Domain::pacing).findAny().orElseThrow();
        CustomerClass source = source(model, domain);
        double rate = ((Intensity.Open) source.intensity()).arrivalRate();
        int places = rate > 0 ? 2 * domain.limit() - 1 : 0;
        var levels = new ArrayList<Solution>();
        double[] delivered = new double[places + 1];
        for (int n = 0; n <= places; n++) {
            var classes = new ArrayList<>(model.classes());
            classes.set(classes.indexOf(source), new CustomerClass(source.name(), new Intensity.Closed(n, 0)));
            levels.add(inner.solve(model.withDomains(List.of()).withClasses(classes)));
            delivered[n] = levels.get(n).throughput(source.name());
            if (levels.get(n).saturation().isPresent()
                    || (n > 0 && !(delivered[n] > 0 && Double.isFinite(delivered[n])))) {
                throw refusal(domain, "needs a path that takes some time, and that other traffic does not saturate");
            }
        }
        double[] chances = rate > 0 ? enRoute(domain, rate, delivered) : new double[] {1};
        var mixture = new Mixture(List.of());
        double mpl = 0;
        for (int n = 0; n <= places; n++) {
            if (chances[n] > 0) {
                mixture.add(chances[n], levels.get(n));
                mpl += n * chances[n];
            }
        }
        Solution mean = mixture.solution();
        var warnings = new ArrayList<>(mean.warnings());
        double halted = rate > 0 ? 1 - mean.throughput(source.name()) / rate : 0;
        if (halted > NOTICEABLE) {
            warnings.add(
                    new Warning(
                            "source-halted",
                            "The window of " + Names.quoted(domain.name()) + " halts its source "
                                    + String.format(Locale.ROOT, "%.1f%%", 100 * halted)
                                    + " of the time, so throughput is that much below the rate. Response time is the time en route."));
        }
        var held = new Solution.DomainResult(
                mpl,
                0,
                0,
                Map.of(source.name(), new Solution.Admission(mpl, 0)),
                Arrays.stream(chances).boxed().toList());
        return Reduction.WINDOW.around(
                new Solution(
                        mean.method(),
                        mean.classes(),
                        mean.centers(),
                        mean.saturation(),
                        warnings,
                        Map.of(domain.name(), held),
                        Map.of()),
                "of " + domain.limit() + " with pacing, by global balance over the path's rates");
    }

    private static CustomerClass source(Model model, Domain domain) {
        if (model.domains().size() > 1 || !model.periods().isEmpty()) {
            throw refusal(domain, "cannot stand beside other domains or periods");
        }
        if (!domain.centers().isEmpty() || domain.memory().hasOverhead()) {
            throw refusal(domain, "covers the whole path and is no memory. Remove its centers, swapping and paging");
        }
        if (domain.limit() > WIDEST) {
            throw refusal(domain, "takes a window of up to " + WIDEST + ". Lower its limit");
        }
        return model.classes().stream()
                .filter(one -> domain.classes().equals(List.of(one.name())))
                .filter(one ->
                        one.intensity() instanceof Intensity.Open && one.mix().isEmpty() && !one.isPaced())
                .findAny()
                .orElseThrow(() -> refusal(domain, "needs exactly one class, with a rate and no mix or arrival-cv"));
    }

    /** The chance of each number en route. A sweep follows the pacing box once round, and so carries a whole window. */
    private static double[] enRoute(Domain domain, double rate, double[] delivered) {
        int window = domain.limit();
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
        throw refusal(domain, "did not converge. Try a smaller window");
    }

    private static ModelException refusal(Domain domain, String why) {
        return new ModelException("the domain " + Names.quoted(domain.name()) + ", which has pacing, " + why + ".");
    }
}
