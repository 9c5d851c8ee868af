package headroom.parameterize.change;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Centers that become one pool of servers, each as fast as before.
 *
 * @param servers as many as they had together, if empty
 */
public record Merge(List<Mention> centers, Mention into, OptionalInt servers) implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<Center> old = centers.stream()
                .flatMap(name -> draft.centers(name).stream())
                .distinct()
                .toList();
        if (old.size() < 2 || servers.orElse(1) < 1) {
            throw into.error("a merge needs at least two centers and one server.");
        }
        if (draft.model().centers().stream()
                .anyMatch(other -> other.name().equals(into.text()) && !old.contains(other))) {
            throw into.error("another center is already called \"" + into.text() + "\". Choose another name.");
        }
        List<String> names = old.stream().map(Center::name).toList();
        for (Domain domain : draft.model().domains()) {
            if (!domain.centers().containsAll(names) && !Collections.disjoint(domain.centers(), names)) {
                throw into.error(
                        "the domain " + domain.name() + " guards only some of these centers, so they cannot be one.");
            }
        }
        Map<String, Double> demands = new LinkedHashMap<>();
        int before = 0;
        double background = 0;
        double steal = 0;
        for (Center center : old) {
            int own = ServersChange.serversOf(center, into);
            center.demands().forEach((kind, demand) -> demands.merge(kind, demand, Double::sum));
            before += own;
            background += own * center.background();
            steal += own * center.steal();
        }
        int after = servers.orElse(before);
        return draft.replacing(
                old,
                Center.queueing(into.text(), after, demands)
                        .withBackground(background / after)
                        .withSteal(steal / before),
                Figures.list(names) + " pooled as " + into.text() + ", with " + after
                        + (after == 1 ? " server" : " servers"));
    }
}
