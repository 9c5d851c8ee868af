package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Device;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.mva.Scaling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A center whose work is divided among several like it, each with a queue of its own (section 5.3.3).
 *
 * @param servers of each part; as many as the center had, if empty
 */
public record Split(Mention target, List<Part> parts, OptionalInt servers) implements HardwareChange {
    private static final double ROUNDING = 0.011;

    /**
     * One of the new centers.
     *
     * @param share of the work of the classes that no part lists, and of the background load
     * @param classes those whose work it takes whole
     */
    public record Part(Mention name, double share, List<Mention> classes) {}

    public Split {
        parts = List.copyOf(parts);
        if (parts.size() < 2
                || parts.stream().map(part -> part.name().text()).distinct().count() < parts.size()) {
            throw target.error("a split needs at least two parts, each with a name of its own.");
        }
        double total = parts.stream().mapToDouble(Part::share).sum();
        if (Math.abs(total - 1) > ROUNDING
                && parts.stream().anyMatch(part -> part.classes().isEmpty())) {
            throw target.error("the shares add up to " + Figures.percent(total) + ". Make them 100%.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        Center whole = draft.center(target);
        Centers.requireQueue(whole, target);
        Map<String, Part> owners = owners(draft);
        double total = parts.stream().mapToDouble(Part::share).sum();
        whole.demands().forEach((kind, demand) -> {
            if (total == 0 && demand > 0 && !owners.containsKey(kind)) {
                throw target.error("no part takes the work of " + kind + ". List it under one of them.");
            }
        });
        List<Center> made = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Part part : parts) {
            double share = total > 0 ? part.share() / total : 1.0 / parts.size();
            made.add(Centers.part(
                            whole,
                            kind -> !owners.containsKey(kind) ? share : part.equals(owners.get(kind)) ? 1 : 0,
                            share)
                    .withName(part.name().text()));
            words.add(part.name().text() + " ("
                    + (part.classes().isEmpty()
                            ? Figures.percent(share) + (owners.isEmpty() ? "" : " of the rest")
                            : Figures.list(
                                    part.classes().stream().map(Mention::text).toList()))
                    + ")");
        }
        var layout = new Layout(draft, target);
        Draft split = layout.replacing(List.of(whole), made);
        Device device = draft.device(whole);
        for (Center center : made) {
            split = split.withDevice(
                    center, center.name().equals(whole.name()) ? device : device.copy(Optional.empty()));
            if (servers.isPresent()) {
                Scaling scaling = ServersChange.scalingOf(split, center, target).withServers(servers.getAsInt());
                split = ServersChange.scaled(split, center, scaling, target);
            }
        }
        OptionalInt each = servers.isPresent() ? servers : draft.servers(whole);
        return split.with(
                split.model(),
                whole.name() + " split into " + Figures.list(words)
                        + (each.isPresent() ? ", each with " + Centers.servers(each.getAsInt()) : "")
                        + layout.sharedLimits(List.of(whole)));
    }

    private Map<String, Part> owners(Draft draft) {
        Map<String, Part> owners = new HashMap<>();
        for (Part part : parts) {
            for (Mention name : part.classes()) {
                for (String kind : Centers.kinds(draft.model(), name)) {
                    if (owners.put(kind, part) != null) {
                        throw name.error(kind + " is listed twice. Give it to one part.");
                    }
                }
            }
        }
        return owners;
    }
}
