package headroom.solve.tail;

import headroom.solve.Method;
import headroom.solve.Percentiles;
import headroom.solve.ResponseDistribution;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** A response time as the sum of independent times at the centers, each as variable as its demand, and a wait. */
public final class Estimate {
    private final Model model;
    private final Solution solution;

    public Estimate(Model model, Solution solution) {
        this.model = model;
        this.solution = solution;
    }

    public Percentiles percentiles() {
        var classes = new LinkedHashMap<String, ResponseDistribution>();
        for (CustomerClass owner : model.classes()) {
            var parts = new ArrayList<Blend.Part>();
            classes.put(owner.name(), new Blend(parts));
            owner.shares().forEach((kind, share) -> {
                Blend own = kind(kind);
                classes.put(kind, own);
                own.weighted(share).forEach(parts::add);
            });
            classes.put(owner.name(), new Blend(parts));
        }
        return new Percentiles(new Method("analytic", false), classes, List.of());
    }

    private Blend kind(String kind) {
        double mean = solution.responseTime(kind);
        Spread sum = Spread.gamma(0, 0);
        double wait = 1;
        for (Center center : model.centers()) {
            var result = solution.centers().get(center.name());
            var share = result == null ? null : result.classes().get(kind);
            if (share != null && share.residence() > 0 && Double.isFinite(mean)) {
                sum = sum.plus(Spread.gamma(share.residence() / mean, Math.pow(center.cv(kind), 2)));
                wait -= share.residence() / mean;
            }
        }
        return Blend.of(sum.plus(Spread.gamma(Math.max(0, wait), 1)), mean);
    }
}
