package headroom.parameterize.change.policy;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Contention.Lock;
import java.util.ArrayList;

/** Work that no longer needs its lock, as when a module is made reentrant. The demands stay. */
public record RemoveLock(Mention target) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        Lock gone = Contentions.lock(target, draft);
        var locks = new ArrayList<>(Contentions.of(draft).locks());
        locks.remove(gone);
        return Contentions.withLocks(draft, target, locks, "the lock " + gone.name() + " removed");
    }
}
