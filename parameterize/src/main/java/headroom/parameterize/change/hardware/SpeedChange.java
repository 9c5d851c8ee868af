package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Device;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.Service;
import headroom.solve.model.work.Cable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A center that does all its work, the background load too, so many times as fast (section 13.3.1). */
public record SpeedChange(Mention target, double factor) implements HardwareChange {
    public SpeedChange {
        if (!(factor > 0)) {
            throw target.error("a speed must be more than 0: 2 is twice as fast, and 0.5 half as fast.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> reached = draft.centers(target);
        Draft changed = draft.withEach(
                reached,
                this::faster,
                Draft.names(reached) + " " + Figures.count(factor) + " times as fast"
                        + (reached.stream().anyMatch(center -> Cable.of(center).isPresent())
                                ? " in bandwidth, with slots as long as before"
                                : ""));
        for (Center center : reached) {
            DiskChange.refuseElement(draft, center, target);
            Optional<Disk> disk = DiskChange.of(draft, center);
            if (disk.isPresent()) {
                changed = DiskChange.describing(
                        changed, disk.get().withTimes(disk.get().times().faster(factor)));
            }
            Device device = draft.device(center);
            changed = Domains.slowed(changed, center, 1 / factor)
                    .withDevice(center, device.withPace(device.pace().slowed(1 / factor)));
        }
        return changed;
    }

    private Center faster(Center center) {
        Center scaled = slowed(center, 1 / factor);
        return Cable.of(center)
                .map(cable -> scaled.withService(
                        new Service.LoadDependent(cable.faster(factor).speeds())))
                .orElse(scaled);
    }

    /** The center taking so many times as long over all its work. */
    public static Center slowed(Center center, double times) {
        Map<String, Double> demands = new LinkedHashMap<>(center.demands());
        demands.replaceAll((kind, demand) -> demand * times);
        return center.withDemands(demands).withBackground(center.background() * times);
    }
}
