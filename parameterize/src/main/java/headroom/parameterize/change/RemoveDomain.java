package headroom.parameterize.change;

import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;

/** A limit that is lifted. */
public record RemoveDomain(Mention target) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        Domain gone = Domains.named(target, draft.model());
        return draft.with(
                draft.model()
                        .withDomains(draft.model().domains().stream()
                                .filter(domain -> !domain.equals(gone))
                                .toList()),
                "the domain " + gone.name() + " removed, with its limit of " + gone.limit());
    }
}
