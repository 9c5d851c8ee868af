package headroom.parameterize.change.policy;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Contention.Lock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.OptionalInt;

/** Other holders for a lock, or a factor on the work under it. The demands stay: the work moves in or out. */
public record LockChange(Mention target, OptionalInt holders, double workFactor) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        Lock lock = Contentions.lock(target, draft);
        var work = new LinkedHashMap<>(lock.work());
        work.replaceAll((center, share) -> share * workFactor);
        var locks = new ArrayList<>(Contentions.of(draft).locks());
        locks.set(locks.indexOf(lock), new Lock(lock.name(), lock.classes(), holders.orElse(lock.holders()), work));
        return Contentions.withLocks(
                draft,
                target,
                locks,
                holders.isPresent()
                        ? "the holders of " + lock.name() + " from " + lock.holders() + " to " + holders.getAsInt()
                        : workFactor + " times the work under " + lock.name());
    }
}
