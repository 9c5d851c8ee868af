package headroom.parameterize.change.hardware;

import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Device;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.change.Pace;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Service;
import headroom.solve.mva.Scaling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Centers that become one pool of servers, each as fast as before.
 *
 * @param servers as many as they had together, if empty
 */
public record Merge(List<Mention> centers, Mention into, OptionalInt servers) implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<Center> old = draft.centers(centers);
        if (old.size() < 2 || servers.orElse(1) < 1) {
            throw into.error("a merge needs at least two centers and one server.");
        }
        var layout = new Layout(draft, into);
        layout.requireSameDomains(old);
        int before = ServersChange.total(draft, old, into);
        int after = servers.orElse(before);
        Center pool = Centers.part(old.get(0), 0).withName(into.text()).withService(new Service.Queueing(after));
        double steal = 0;
        for (Center center : old) {
            if (draft.device(center).efficiency() < 1) {
                throw into.error("the efficiency of " + center.name()
                        + " says nothing of the pool's. Merge first, and then state the pool's efficiency.");
            }
            if (!center.preference().equals(pool.preference())) {
                throw into.error(Draft.names(old) + " differ in their priorities or weights, and a pool has one queue."
                        + " Give them the same first.");
            }
            pool = Centers.plus(pool, center, 1);
            steal += Centers.capacity(center) * center.steal();
        }
        Draft merged = layout.replacing(old, List.of(pool.withSteal(steal / before)))
                .withDevice(pool, device(draft, old, after));
        return merged.with(
                merged.model(), Draft.names(old) + " pooled as " + into.text() + ", with " + Centers.servers(after));
    }

    private Device device(Draft draft, List<Center> old, int after) {
        List<Device> devices = old.stream().map(draft::device).toList();
        List<Pace> paces = devices.stream().map(Device::pace).distinct().toList();
        int original = old.stream()
                .mapToInt(center -> ServersChange.scalingOf(draft, center, into).before())
                .sum();
        return new Device(
                paces.size() == 1 ? paces.get(0) : Pace.like("the pool " + into.text()),
                Optional.of(new Scaling(original, after, 1)),
                Optional.empty(),
                Optional.empty(),
                devices.stream().anyMatch(Device::isNew));
    }
}
