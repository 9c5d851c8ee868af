package headroom.parameterize.change;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Service;
import java.util.List;
import java.util.OptionalInt;

/**
 * Another number of servers. Where the target's cores are modelled apart, each part grows by the same factor; if the
 * number does not divide among them, they become one pool.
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
        int before =
                reached.stream().mapToInt(center -> serversOf(center, target)).sum();
        if (reached.stream().anyMatch(center -> (long) serversOf(center, target) * servers % before != 0)) {
            return new Merge(List.of(target), target, OptionalInt.of(servers)).applyTo(draft);
        }
        String names = Figures.list(reached.stream().map(Center::name).toList());
        return draft.withEach(
                reached,
                center -> center.withService(
                                new Service.Queueing((int) ((long) serversOf(center, target) * servers / before)))
                        .withBackground(center.background() * before / servers),
                names + " from " + before + " to " + servers + " servers" + (reached.size() > 1 ? " in all" : ""));
    }

    static int serversOf(Center center, Mention place) {
        if (center.service() instanceof Service.Queueing queueing) {
            return queueing.servers();
        }
        throw place.error(center.name() + " has no number of servers to change. Change its `speed`.");
    }
}
