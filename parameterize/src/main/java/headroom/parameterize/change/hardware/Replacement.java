package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Device;
import headroom.parameterize.change.DeviceType;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.change.Pace;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.mva.Scaling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A processor or disk replaced by one from the catalogue (sections 13.3 and 16.3).
 *
 * @param was what it is now; if empty, what an earlier change put in, or else a disk of the measured speed
 */
public record Replacement(Mention target, DeviceType type, Optional<DeviceType> was) implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<Center> reached = draft.centers(target);
        List<String> words = new ArrayList<>();
        Draft changed = draft;
        for (Center center : reached) {
            DiskChange.refuseElement(draft, center, target);
            Device device = draft.device(center);
            Optional<DeviceType> old = was.or(device::type);
            double factor = old.map(known -> speedOver(known, draft, reached, device))
                    .orElseGet(() -> speedOver(center, device));
            double slowdown = 1 / factor;
            Pace pace = type.service().isPresent() && old.isEmpty()
                    ? Pace.seconds(type.service().getAsDouble())
                    : device.pace().slowed(1 / factor);
            changed = Domains.slowed(changed, center, 1 / factor)
                    .withCenter(center.name(), now -> SpeedChange.slowed(now, slowdown))
                    .withDevice(center, device.withPace(pace).withType(type));
            Optional<Disk> disk = DiskChange.of(draft, center);
            if (disk.isPresent()) {
                Disk made = disk.get().withTimes(type.times(disk.get().times(), old, factor));
                factor = disk.get().service() / made.service();
                changed = DiskChange.replacing(changed.withCenters(List.of(center)), disk.get(), made);
            }
            if (draft.withoutReplicas(reached).contains(center)) {
                words.add(center.name() + " from "
                        + old.map(DeviceType::name)
                                .orElseGet(() -> Figures.seconds(device.pace().times()) + " an operation")
                        + " to " + type.name() + ", " + (factor == 1 ? "just" : Figures.count(factor) + " times")
                        + " as fast");
            }
        }
        Draft sped = changed;
        String servers = type.servers().isEmpty()
                ? ""
                : ", with " + Centers.servers(type.servers().getAsInt())
                        + (type.efficiency() < 1
                                ? " that are " + Figures.percent(type.efficiency()) + " efficient"
                                : "");
        return draft.reportedAs(
                String.join("; ", words) + servers + " (" + type.source() + ")", any -> withServers(sped));
    }

    private double speedOver(DeviceType old, Draft draft, List<Center> reached, Device device) {
        if (was.isPresent() && old.servers().isPresent()) {
            int servers = ServersChange.total(draft, draft.withoutReplicas(reached), target);
            if (servers != old.servers().getAsInt()) {
                throw target.error(
                        old.name() + " has " + Centers.servers(old.servers().getAsInt()) + ", but " + target.text()
                                + " has " + servers + ". Check `was`.");
            }
        }
        double factor = type.speedOver(old)
                .orElseThrow(() -> target.error("the catalogue cannot compare " + old.name() + " with " + type.name()
                        + ": that takes a `speed` for each in one `family`, or a `service` time for each."));
        // Measured demands hold the old servers' interference, which the new type's own takes the place of.
        return type.servers().isPresent() && device.type().isEmpty() ? factor / old.efficiency() : factor;
    }

    private double speedOver(Center center, Device device) {
        OptionalDouble now = device.pace().inSeconds();
        if (now.isEmpty() || type.service().isEmpty()) {
            throw target.error("say what " + center.name() + " is now, as in {center: " + target.text() + ", device: "
                    + type.name() + ", was: NAME}. `headroom catalogue` lists the names.");
        }
        return now.getAsDouble() / type.service().getAsDouble();
    }

    private Draft withServers(Draft draft) {
        if (type.servers().isEmpty()) {
            return draft;
        }
        Draft changed = new ServersChange(target, type.servers().getAsInt()).applyTo(draft);
        for (Center center : changed.centers(target)) {
            int servers = ServersChange.serversOf(changed, center, target);
            changed = ServersChange.scaled(
                    changed.withDevice(center, changed.device(center).withType(type)),
                    center,
                    new Scaling(1, servers, type.efficiency()),
                    target);
        }
        return changed;
    }
}
