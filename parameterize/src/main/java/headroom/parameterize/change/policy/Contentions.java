package headroom.parameterize.change.policy;

import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Lock;
import java.util.List;

/** What changes to locks and aborts share. */
final class Contentions {
    private Contentions() {}

    static Contention of(Draft draft) {
        return draft.model().span(Contention.class).orElse(new Contention(List.of(), List.of(), 0));
    }

    static Lock lock(Mention name, Draft draft) {
        List<Lock> locks = of(draft).locks();
        if (locks.isEmpty()) {
            throw name.error("the model has no locks. State them in a model file, or with add-lock.");
        }
        List<String> names = locks.stream().map(Lock::name).toList();
        return locks.get(names.indexOf(name.resolve("lock", names)));
    }

    static Draft withLocks(Draft draft, Mention place, List<Lock> locks, String words) {
        Contention before = of(draft);
        return with(draft, place, new Contention(locks, before.transactions(), before.items()), words);
    }

    static Draft with(Draft draft, Mention place, Contention changed, String words) {
        boolean none = changed.locks().isEmpty() && changed.transactions().isEmpty();
        return draft.with(
                Classes.checked(
                        place,
                        () -> none
                                ? draft.model().withoutSpan(Contention.class)
                                : draft.model().withSpan(changed)),
                words);
    }
}
