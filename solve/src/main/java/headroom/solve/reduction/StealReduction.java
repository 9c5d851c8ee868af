package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;

/**
 * A center that a hypervisor takes away for part of the time is a slower center. Its utilization counts our own work
 * only, as a monitor in the guest does, so it is full at one minus steal.
 */
public record StealReduction(Solver inner) implements Solver {
    @Override
    public Solution solve(Model model) {
        if (!hasSteal(model)) {
            return inner.solve(model);
        }
        Solution solved = inner.solve(slowed(model));
        var centers = new LinkedHashMap<String, CenterResult>();
        for (Center center : model.centers()) {
            double left = 1 - center.steal();
            CenterResult slow = Results.center(solved, center.name());
            var shares = new LinkedHashMap<>(slow.classes());
            shares.replaceAll((name, share) -> new Share(share.utilization() * left, share.queue(), share.residence()));
            centers.put(
                    center.name(),
                    new CenterResult(slow.utilization() * left, slow.queue(), shares, slow.distribution()));
        }
        return Reduction.STEAL.around(
                Results.replaced(solved, solved.classes(), centers, solved.domains()), "as slower centers");
    }

    /** The model without steal, and with all service stretched by it. */
    public static Model slowed(Model model) {
        var centers = new ArrayList<Center>();
        var domains = new ArrayList<>(model.domains());
        for (Center center : model.centers()) {
            double left = 1 - center.steal();
            domains.replaceAll(domain -> domain.slowed(center.name(), 1 / left));
            var demands = new LinkedHashMap<>(center.demands());
            demands.replaceAll((name, demand) -> demand / left);
            centers.add(center.withDemands(demands)
                    .withBackground(center.background() / left)
                    .withSteal(0));
        }
        return model.withCenters(centers).withDomains(domains);
    }

    private static boolean hasSteal(Model model) {
        for (Center center : model.centers()) {
            if (center.steal() > 0) {
                return true;
            }
        }
        return false;
    }
}
