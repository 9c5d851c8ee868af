package headroom.parameterize.change.policy;

import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;

/** Another limit on a domain's customers in progress: more memory, threads or connections (section 13.4.2). */
public record LimitChange(Mention target, int limit) implements PolicyChange {
    public LimitChange {
        if (limit < 1) {
            throw target.error("a domain must admit at least one customer.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        Domain domain = Domains.named(target, draft.model());
        return draft.with(
                Classes.checked(target, () -> draft.model().withLimit(domain.name(), limit)),
                "the limit of " + domain.name() + " from " + domain.limit() + " to " + limit);
    }
}
