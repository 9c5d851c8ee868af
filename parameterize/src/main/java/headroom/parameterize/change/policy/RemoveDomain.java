package headroom.parameterize.change.policy;

import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.work.MemoryWork;

/** A limit that is lifted, with its manager. A memory that pages stays, since its faults are what the limit held down. */
public record RemoveDomain(Mention target) implements PolicyChange {
    /** Stands for no limit where customers arrive from outside. */
    private static final int ANY_NUMBER = 1000;

    @Override
    public Draft applyTo(Draft managed) {
        Domain gone = Domains.named(target, managed.model());
        Draft draft = managed.withModel(managed.model().withoutSpan(ResourceManager.class));
        if (gone.memory().paging().isPresent()) {
            var work = new MemoryWork(draft.model(), gone.withLimit(Integer.MAX_VALUE));
            int all = Math.max(gone.limit(), Double.isFinite(work.customers()) ? work.highest() : ANY_NUMBER);
            return Domains.replaced(
                    draft,
                    target,
                    gone.withLimit(all),
                    "the limit of " + gone.name() + " lifted from " + gone.limit() + " to " + all
                            + ", while its paging stays");
        }
        return draft.with(
                draft.model()
                        .withDomains(draft.model().domains().stream()
                                .filter(domain -> !domain.equals(gone))
                                .toList()),
                "the domain " + gone.name() + " removed, with its limit of " + gone.limit());
    }
}
