package headroom.parameterize.change.hardware;

import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Device;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A tier that runs on several like machines, among which requests are spread evenly and at random. The first keeps its
 * centers' names. Each has the whole background load, as each has an operating system of its own.
 *
 * @param replicas how many there are in all, whatever there were before
 */
public record Replication(List<Mention> tier, int replicas, Mention place) implements HardwareChange {
    private static final int MOST = 100;

    public Replication {
        tier = List.copyOf(tier);
        if (tier.isEmpty() || replicas < 1 || replicas > MOST) {
            throw place.error("name at least one center, and from 1 to " + MOST + " replicas.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> firsts = draft.withoutReplicas(draft.centers(tier));
        Draft changed = draft;
        for (Center first : firsts) {
            Centers.requireQueue(first, place);
            changed = replicated(changed, first);
        }
        return changed.with(
                changed.model(),
                Draft.names(firsts)
                        + (replicas == 1
                                ? " as 1 replica"
                                : " as " + replicas + " replicas, which share the load evenly")
                        + (replicas == 1 ? "" : new Layout(draft, place).sharedLimits(firsts)));
    }

    private Draft replicated(Draft draft, Center first) {
        Device device = draft.device(first);
        List<Center> old = draft.centers(new Mention(first.name(), place.where()));
        Center whole = Centers.part(first, 0);
        for (Center center : old) {
            whole = Centers.plus(
                    whole,
                    center,
                    device.pace().times() / draft.device(center).pace().times());
        }
        Center each = Centers.part(whole, 1.0 / replicas).withBackground(first.background());
        List<Center> made = new ArrayList<>(List.of(each));
        for (int number = 2; number <= replicas; number++) {
            made.add(each.withName(first.name() + "-" + number));
        }
        Draft changed = new Layout(draft, place).replacing(old, made);
        for (Center center : made.subList(1, replicas)) {
            changed = changed.withDevice(center, device.copy(Optional.of(first.name())));
        }
        return changed;
    }
}
