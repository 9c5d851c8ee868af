package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.mva.Scaling;
import java.util.List;
import java.util.OptionalInt;

/**
 * Another number of servers. Where the target's cores are modelled apart, each part grows by the same factor; if the
 * number does not divide among them, they become one pool. Each replica gets the whole number.
 */
public record ServersChange(Mention target, int servers) implements HardwareChange {
    public ServersChange {
        if (servers < 1) {
            throw target.error("a center needs at least one server.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> reached = draft.centers(target);
        for (Center center : reached) {
            DiskChange.refuseElement(draft, center, target);
            if (servers != 1 && DiskChange.of(draft, center).isPresent()) {
                throw target.error(center.name() + " is on an I/O path, so it must be one server. Split it instead.");
            }
        }
        List<Center> parts = draft.withoutReplicas(reached);
        int before = total(draft, parts, target);
        if (reached.stream().anyMatch(center -> (long) serversOf(draft, center, target) * servers % before != 0)) {
            if (parts.size() < reached.size()) {
                throw target.error(servers + " servers do not divide among " + Draft.names(parts)
                        + " and their replicas. Change each by its own name.");
            }
            return new Merge(List.of(target), target, OptionalInt.of(servers)).applyTo(draft);
        }
        Draft changed = draft;
        for (Center center : reached) {
            Scaling scaling = scalingOf(draft, center, target);
            changed = scaled(
                    changed, center, scaling.withServers((int) ((long) scaling.servers() * servers / before)), target);
        }
        double efficiency = changed.device(parts.get(0)).efficiency();
        return changed.with(
                changed.model(),
                Draft.names(parts) + " from " + before + " to " + servers + " servers"
                        + (parts.size() > 1 ? " in all" : "")
                        + (parts.size() < reached.size() ? ", in each replica" : "")
                        + (efficiency < 1 ? ", now " + Figures.percent(efficiency) + " efficient" : ""));
    }

    static Draft scaled(Draft draft, Center center, Scaling scaling, Mention place) {
        if (scaling.efficiency() < 1 && scaling.servers() > Scaling.MOST_THAT_INTERFERE) {
            throw place.error("an efficiency is for up to " + Scaling.MOST_THAT_INTERFERE
                    + " servers. For more, lower the center's `speed` instead.");
        }
        return draft.withCenter(center.name(), now -> Centers.served(now, scaling.service()))
                .withDevice(center, draft.device(center).withScaling(scaling));
    }

    static Scaling scalingOf(Draft draft, Center center, Mention place) {
        int servers = serversOf(draft, center, place);
        return draft.device(center).scaling().orElse(new Scaling(servers, servers, 1));
    }

    static int total(Draft draft, List<Center> centers, Mention place) {
        return centers.stream()
                .mapToInt(center -> serversOf(draft, center, place))
                .sum();
    }

    static int serversOf(Draft draft, Center center, Mention place) {
        return draft.servers(center)
                .orElseThrow(
                        () -> place.error(center.name() + " has no number of servers to change. Change its `speed`."));
    }
}
