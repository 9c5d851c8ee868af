package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Scheduling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Other service demands for a class, for one kind of request in its mix, or for {@code all} (section 13.2.2).
 *
 * @param center every center if empty
 * @param factor whether the value multiplies the demands; otherwise it is the new demand in seconds
 */
public record DemandChange(Mention target, Optional<Mention> center, double value, boolean factor)
        implements WorkloadChange {
    public DemandChange {
        if (!factor && center.isEmpty()) {
            throw target.error("a demand is at one center. Name it, as in {class: " + target.text()
                    + ", center: cpu, demand: 20ms} or " + target.text() + "@cpu.demand=20ms.");
        }
    }

    /** A class's demand for each completion, over its mix. */
    static double mean(CustomerClass one, Center center) {
        return one.shares().entrySet().stream()
                .mapToDouble(share -> share.getValue() * center.demand(share.getKey()))
                .sum();
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<CustomerClass> classes = Classes.orKind(target, draft.model());
        List<Center> reached = center.map(draft::centers).orElse(draft.model().centers());
        String place = center.isEmpty()
                ? "every center"
                : Figures.list(reached.stream().map(Center::name).toList());
        String names = Figures.list(classes.stream().map(CustomerClass::name).toList());
        if (factor && classes.stream().allMatch(one -> total(one, reached) == 0)) {
            throw target.error(names + " has no demand at " + (center.isEmpty() ? "any center" : place)
                    + " to multiply. Set its `demand`.");
        }
        List<Center> centers = draft.model().centers().stream()
                .map(one -> reached.contains(one) ? changed(one, classes, reached) : one)
                .toList();
        String words = factor
                ? "the demands of " + names + " at " + place + " times " + Figures.count(value)
                : Figures.list(classes.stream()
                        .map(one -> "the demand of " + one.name() + " at " + place + " from "
                                + Figures.seconds(total(one, reached)) + " to " + Figures.seconds(value))
                        .toList());
        return draft.with(Classes.checked(target, () -> draft.model().withCenters(centers)), words);
    }

    /** A demand that is set keeps its proportions among kinds and among cores; one that is new falls on them alike. */
    private Center changed(Center at, List<CustomerClass> classes, List<Center> reached) {
        Center changed = Classes.withDemands(at, demands -> {
            for (CustomerClass one : classes) {
                double before = total(one, reached);
                for (String kind : one.kinds()) {
                    if (factor || before > 0) {
                        demands.computeIfPresent(kind, (any, demand) -> demand * (factor ? value : value / before));
                    } else {
                        demands.put(kind, value * portion(at, reached));
                    }
                }
            }
        });
        if (at.scheduling() != Scheduling.FCFS || at.serving().ownTimes()) {
            return changed;
        }
        // Visits are all as long here, so another demand is another number of them.
        Map<String, Double> visits = new LinkedHashMap<>(at.visits());
        visits.replaceAll((kind, count) -> count * changed.demand(kind) / at.demand(kind));
        return changed.withServing(changed.serving().withVisits(visits));
    }

    /** A center's part of the work that several share, by its servers. */
    static double portion(Center center, List<Center> among) {
        return Centers.capacity(center)
                / among.stream().mapToDouble(Centers::capacity).sum();
    }

    private static double total(CustomerClass one, List<Center> centers) {
        return centers.stream().mapToDouble(center -> mean(one, center)).sum();
    }
}
