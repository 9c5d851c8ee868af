package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Overheads;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * System software that needs more or less time (section 13.4.4): a factor on the background load, and on the part of each
 * demand that is overhead.
 *
 * @param target a center, or {@code all}
 * @param share that part as a fraction of every demand, in place of what accounting shows
 */
public record OverheadChange(Mention target, double factor, OptionalDouble share) implements PolicyChange {
    /** Less than this of a demand is rounding in the accounts. */
    private static final double NO_OVERHEAD = 1e-6;

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> all = draft.model().centers();
        boolean everywhere =
                Classes.isAll(target, all.stream().map(Center::name).toList());
        List<Center> reached = (everywhere ? all : draft.centers(target))
                .stream()
                        .filter(center ->
                                center.background() > 0 || shares(center, draft).getMax() > NO_OVERHEAD)
                        .toList();
        if (reached.isEmpty()) {
            throw target.error((everywhere ? "no center has" : target.text() + " has no")
                    + " background load or unaccounted time, so its overhead is not known. State the part of the demands that"
                    + " it makes up, as in {center: cpu, overhead: 0.5, share: 20%}.");
        }
        List<Center> centers = all.stream()
                .map(center -> reached.contains(center) ? changed(center, draft) : center)
                .toList();
        Set<String> origins = reached.stream()
                .flatMap(center -> Overheads.keys(draft, center).stream())
                .collect(Collectors.toSet());
        return draft.withOverheads(draft.overheads().scaled(origins, factor))
                .with(
                        Classes.checked(target, () -> draft.model().withCenters(centers)),
                        "overhead times " + Figures.count(factor) + " at "
                                + Figures.list(reached.stream()
                                        .map(center -> words(center, draft))
                                        .toList()));
    }

    private Center changed(Center center, Draft draft) {
        return Classes.withDemands(
                        center,
                        demands -> demands.replaceAll(
                                (kind, demand) -> demand * (1 + (factor - 1) * share(center, kind, draft))))
                .withBackground(center.background() * factor);
    }

    private double share(Center center, String kind, Draft draft) {
        return share.orElseGet(() -> draft.overheads().share(Overheads.keys(draft, center), kind));
    }

    private DoubleSummaryStatistics shares(Center center, Draft draft) {
        return center.demands().keySet().stream()
                .filter(kind -> center.demand(kind) > 0)
                .mapToDouble(kind -> share(center, kind, draft))
                .summaryStatistics();
    }

    private String words(Center center, Draft draft) {
        DoubleSummaryStatistics shares = shares(center, draft);
        List<String> parts = new ArrayList<>();
        if (center.background() > 0) {
            parts.add("a background load of " + Figures.percent(center.background()));
        }
        if (shares.getMax() > NO_OVERHEAD) {
            parts.add(Stream.of(shares.getMin(), shares.getMax())
                    .map(Figures::percent)
                    .distinct()
                    .collect(Collectors.joining(" to ", "", " of each demand")));
        }
        return center.name() + " (it was " + Figures.list(parts) + ")";
    }
}
