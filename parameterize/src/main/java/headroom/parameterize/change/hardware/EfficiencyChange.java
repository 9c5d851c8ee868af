package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.mva.Scaling;
import java.util.List;

/** Servers that get in one another's way (section 13.3.1): when all are busy, each does this share of a server's work. */
public record EfficiencyChange(Mention target, double efficiency) implements HardwareChange {
    public EfficiencyChange {
        if (!(efficiency > 0 && efficiency <= 1)) {
            throw target.error("an efficiency must be more than 0 and at most 100%.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> reached = draft.centers(target);
        List<Center> parts = draft.withoutReplicas(reached);
        int servers = ServersChange.total(draft, parts, target);
        if (servers == 1) {
            // A search over numbers of servers states one efficiency for them all, and may well start at one.
            if (draft.device(parts.get(0)).scaling().isEmpty()) {
                throw target.error(Draft.names(parts)
                        + " has one server, with no other to interfere with. Change its `servers` first.");
            }
            return draft.with(draft.model(), "the one server of " + Draft.names(parts) + " loses nothing to others");
        }
        Draft changed = draft;
        for (Center center : reached) {
            Scaling now = ServersChange.scalingOf(draft, center, target);
            changed =
                    ServersChange.scaled(changed, center, new Scaling(now.before(), now.servers(), efficiency), target);
        }
        return changed.with(
                changed.model(),
                "the " + servers + " servers of " + Draft.names(parts) + " " + Figures.percent(efficiency)
                        + " efficient, so that they do the work of " + Figures.count(servers * efficiency));
    }
}
