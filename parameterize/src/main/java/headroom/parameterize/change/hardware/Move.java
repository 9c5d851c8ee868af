package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Operations that other centers take over in equal parts, as when files move (sections 13.3.3 and 13.4.1).
 *
 * @param classes whose operations move; if empty, everyone's, and the background load's too
 */
public record Move(Mention from, List<Mention> to, double share, List<Mention> classes, OperationTimes times)
        implements HardwareChange {
    public Move {
        to = List.copyOf(to);
        classes = List.copyOf(classes);
        if (to.isEmpty()) {
            throw from.error("name the center that takes the load, under `to`.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> sources = draft.centers(from);
        List<Center> targets = draft.centers(to);
        if (!Collections.disjoint(sources, targets)) {
            throw from.error("load cannot move from " + from.text() + " to itself.");
        }
        Set<String> kinds = classes.stream()
                .flatMap(name -> Centers.kinds(draft.model(), name).stream())
                .collect(Collectors.toSet());
        String whose = classes.isEmpty()
                ? ""
                : " of " + Figures.list(classes.stream().map(Mention::text).toList());
        if (sources.stream().allMatch(source -> Centers.isIdle(part(source, kinds, 1, 0)))) {
            throw from.error("there is no load" + whose + " at " + Draft.names(sources) + " to move.");
        }
        List<Center> all = Stream.concat(sources.stream(), targets.stream()).toList();
        Draft known = new Layout(times.known(draft, all, from), from).sharingWork(all);
        List<Center> changed = new ArrayList<>();
        sources.forEach(source -> changed.add(part(source, kinds, 1 - share, 1)));
        for (Center target : targets) {
            Center loaded = target;
            for (Center source : sources) {
                loaded = Centers.plus(
                        loaded,
                        part(source, kinds, share / targets.size(), 0),
                        times.of(known, target) / times.of(known, source));
            }
            changed.add(loaded);
        }
        return known.with(
                known.withCenters(changed).model(),
                (share == 1 ? "all" : Figures.percent(share) + " of") + " the load" + whose + " moved from "
                        + Draft.names(sources) + " to " + Draft.names(targets) + times.words(known, all));
    }

    private static Center part(Center source, Set<String> kinds, double ofMoving, double ofOthers) {
        return Centers.part(
                source,
                kind -> kinds.isEmpty() || kinds.contains(kind) ? ofMoving : ofOthers,
                kinds.isEmpty() ? ofMoving : ofOthers);
    }
}
