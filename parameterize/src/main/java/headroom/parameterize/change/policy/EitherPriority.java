package headroom.parameterize.change.policy;

import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;
import java.util.List;

/** The short form {@code NAME.priority=...}, which is for the domain of that name if there is one, and else for a center. */
public record EitherPriority(Mention target, Change ofCenter, Change ofDomain) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<String> domains =
                draft.model().domains().stream().map(Domain::name).toList();
        return (target.among(domains).isPresent() ? ofDomain : ofCenter).applyTo(draft);
    }
}
