package headroom.solve.paging;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.model.Model;
import headroom.solve.reduction.Results;
import java.util.LinkedHashMap;
import java.util.stream.Stream;

/** One solution from those of a domain's high-level model and of its low-level models, averaged over the MPL. */
final class TwoLevels {
    private TwoLevels() {}

    /** The domain's classes have the high level's results, and their parts in the centers are scaled to agree with those. */
    static Solution joined(Model model, String domain, Solution high, Solution low) {
        var classes = new LinkedHashMap<>(low.classes());
        classes.putAll(high.classes());
        var centers = new LinkedHashMap<>(low.centers());
        centers.replaceAll((name, center) -> scaled(center, high.domain(domain), high, low));
        var domains = new LinkedHashMap<String, DomainResult>();
        model.domains()
                .forEach(one -> domains.put(one.name(), (one.name().equals(domain) ? high : low).domain(one.name())));
        var confidence = new LinkedHashMap<>(low.confidence());
        confidence.keySet().removeAll(high.classes().keySet());
        confidence.putAll(high.confidence());
        return new Solution(
                high.method(),
                classes,
                centers,
                high.saturation(),
                Stream.concat(high.warnings().stream(), low.warnings().stream())
                        .distinct()
                        .toList(),
                domains,
                confidence);
    }

    private static CenterResult scaled(CenterResult center, DomainResult held, Solution high, Solution low) {
        var shares = new LinkedHashMap<>(center.classes());
        double utilization = center.utilization();
        double queue = center.queue();
        for (String member : high.classes().keySet()) {
            double throughput = high.throughput(member);
            if (throughput > 0 && low.throughput(member) > 0) {
                Share old = Results.share(center, member);
                double present = Results.admission(held, member).mpl() * old.residence() / low.responseTime(member);
                var share = new Share(
                        Math.min(1, old.utilization() * throughput / low.throughput(member)),
                        present,
                        present / throughput);
                shares.put(member, share);
                utilization += share.utilization() - old.utilization();
                queue += share.queue() - old.queue();
            }
        }
        return new CenterResult(Math.max(0, Math.min(1, utilization)), Math.max(0, queue), shares);
    }
}
