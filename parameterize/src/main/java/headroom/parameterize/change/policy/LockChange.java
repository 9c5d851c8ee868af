package headroom.parameterize.change.policy;

import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Lock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;

/** Other holders for a lock, or a factor on the work under it. The demands stay: the work moves in or out. */
public record LockChange(Mention target, OptionalInt holders, double workFactor) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        Contention before = draft.model()
                .span(Contention.class)
                .filter(contention -> !contention.locks().isEmpty())
                .orElseThrow(() -> target.error("the model has no locks. State them in a model file."));
        List<String> names = before.locks().stream().map(Lock::name).toList();
        int place = names.indexOf(target.resolve("lock", names));
        Lock lock = before.locks().get(place);
        var work = new LinkedHashMap<>(lock.work());
        work.replaceAll((center, share) -> share * workFactor);
        var locks = new ArrayList<>(before.locks());
        locks.set(place, new Lock(lock.name(), lock.classes(), holders.orElse(lock.holders()), work));
        var after = new Contention(locks, before.transactions(), before.items());
        return draft.with(
                Classes.checked(target, () -> draft.model().withSpan(after)),
                holders.isPresent()
                        ? "the holders of " + lock.name() + " from " + lock.holders() + " to " + holders.getAsInt()
                        : workFactor + " times the work under " + lock.name());
    }
}
