package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Contention.Lock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A new lock around work that the classes already do.
 *
 * @param classes all if empty
 * @param work by center, the share of their demand there that is done under it
 */
public record AddLock(Mention name, List<Mention> classes, int holders, Map<Mention, Double> work)
        implements PolicyChange {
    public AddLock {
        classes = List.copyOf(classes);
        work = Collections.unmodifiableMap(new LinkedHashMap<>(work));
    }

    @Override
    public Draft applyTo(Draft draft) {
        var locks = new ArrayList<>(Contentions.of(draft).locks());
        if (locks.stream().anyMatch(lock -> lock.name().equalsIgnoreCase(name.text()))) {
            throw name.error(
                    "there is a lock called \"" + name.text() + "\" already. Change it, or choose another name.");
        }
        var shares = new LinkedHashMap<String, Double>();
        work.forEach((center, share) -> draft.centers(center).forEach(one -> shares.put(one.name(), share)));
        List<String> members =
                classes.isEmpty() ? Classes.names(draft.model()) : Domains.members(classes, draft.model());
        locks.add(new Lock(name.text(), members, holders, shares));
        return Contentions.withLocks(
                draft,
                name,
                locks,
                "the lock " + name.text() + " added for " + Figures.list(members) + ", over work at "
                        + Figures.list(List.copyOf(shares.keySet())));
    }
}
