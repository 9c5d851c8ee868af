package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Device;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.change.Pace;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.Domain;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One more center, with work of its own or ready to take some from others (section 13.3.3).
 *
 * @param like the center whose servers, speed, steal and domains it has
 * @param service in place of that center's, or of one server
 * @param seconds its time for one operation
 * @param demands by class or kind of request, or under {@code all}
 * @param domain a domain over some centers, which guards this one too
 */
public record CenterAddition(
        Mention name,
        Optional<Mention> like,
        Optional<Service> service,
        OptionalDouble seconds,
        Map<Mention, Double> demands,
        Optional<Mention> domain)
        implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        Optional<Center> pattern = like.map(other -> draft.withoutReplicas(draft.centers(other)))
                .map(found -> found.size() == 1 ? found.get(0) : draft.center(like.orElseThrow()));
        Center blank = pattern.map(other -> Centers.part(other, 0).withName(name.text()))
                .orElse(Center.queueing(name.text(), 1, Map.of()));
        Center added = blank.withService(service.orElse(blank.service())).withDemands(byKind(draft));
        Device model = pattern.map(draft::device).orElse(Device.of(Pace.like("the new " + name.text())));
        var device = new Device(
                seconds.isPresent() ? Pace.seconds(seconds.getAsDouble()) : model.pace(),
                model.scaling().filter(any -> service.isEmpty()),
                model.type().filter(any -> seconds.isEmpty()),
                Optional.empty(),
                true);
        List<Domain> domains = draft.model().domains();
        List<String> known = domains.stream().map(Domain::name).toList();
        Optional<Domain> stated = domain.map(one -> domains.get(known.indexOf(one.resolve("domain", known))));
        Draft changed = new Layout(new Layout(draft, name).adding(added).withDevice(added, device), name)
                .guardedBy(
                        added,
                        other -> stated.map(inner -> other.equals(inner) || other.encloses(inner))
                                .or(() -> pattern.map(center -> other.guards(center.name())))
                                .orElse(false));
        Optional<Disk> disk = pattern.flatMap(other -> DiskChange.of(draft, other));
        pattern.ifPresent(other -> DiskChange.refuseElement(draft, other, name));
        if (disk.isPresent()) {
            if (service.isPresent() || seconds.isPresent()) {
                throw name.error("a disk like one on I/O paths has its times and paths. Add it, and then change them.");
            }
            changed = DiskChange.describing(changed, disk.get().withCenter(name.text()));
        }
        return changed.with(changed.model(), words(changed, added, pattern));
    }

    private Map<String, Double> byKind(Draft draft) {
        Map<String, Double> byKind = new LinkedHashMap<>();
        demands.forEach((owner, demand) -> {
            if (owner.text().equalsIgnoreCase("all")) {
                draft.model().classes().forEach(one -> one.kinds().forEach(kind -> byKind.putIfAbsent(kind, demand)));
            } else {
                Centers.kinds(draft.model(), owner).forEach(kind -> byKind.put(kind, demand));
            }
        });
        return byKind;
    }

    private String words(Draft changed, Center added, Optional<Center> pattern) {
        List<String> traits = new ArrayList<>();
        changed.servers(added).ifPresent(servers -> traits.add(Centers.servers(servers)));
        seconds.ifPresent(time -> traits.add(Figures.seconds(time) + " an operation"));
        demands.forEach(
                (owner, demand) -> traits.add("a demand of " + Figures.seconds(demand) + " for " + owner.text()));
        return name.text() + " added" + (added.service() instanceof Service.Delay ? " as a delay center" : "")
                + pattern.map(center -> ", like " + center.name()).orElse("")
                + domain.map(inside -> ", inside " + inside.text()).orElse("")
                + (traits.isEmpty() ? "" : ", with " + Figures.list(traits));
    }
}
