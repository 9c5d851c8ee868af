package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;
import java.util.List;

/**
 * Other classes in a domain (section 13.4.2), or another order in which it admits them (section 13.4.3).
 *
 * @param priority whether the list is that order, from the highest; first come first served if it is empty
 */
public record DomainClasses(Mention target, List<Mention> classes, boolean priority) implements PolicyChange {
    public DomainClasses {
        classes = List.copyOf(classes);
    }

    @Override
    public Draft applyTo(Draft draft) {
        Domain domain = Domains.named(target, draft.model());
        List<String> names = Domains.members(classes, draft.model());
        return priority
                ? Domains.replaced(
                        draft,
                        target,
                        domain.withPriority(names),
                        domain.name() + " admits " + Domains.admission(names))
                : Domains.replaced(
                        draft,
                        target,
                        domain.withClasses(names),
                        "the classes of " + domain.name() + " from " + Figures.list(domain.classes()) + " to "
                                + Figures.list(names));
    }
}
