package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import java.util.List;
import java.util.stream.Stream;

/**
 * A new limit on the customers in progress (section 13.4.2).
 *
 * @param classes all if empty
 * @param centers the part of the system that it guards; all of it if empty
 */
public record AddDomain(Mention name, int limit, List<Mention> classes, List<Mention> priority, List<Mention> centers)
        implements PolicyChange {
    public AddDomain {
        classes = List.copyOf(classes);
        priority = List.copyOf(priority);
        centers = List.copyOf(centers);
    }

    @Override
    public Draft applyTo(Draft draft) {
        Model model = draft.model();
        if (model.domains().stream().anyMatch(domain -> domain.name().equalsIgnoreCase(name.text()))) {
            throw name.error(
                    "there is a domain called \"" + name.text() + "\" already. Change it, or choose another name.");
        }
        var added = new Domain(
                name.text(),
                classes.isEmpty() ? Classes.names(model) : Domains.members(classes, model),
                limit,
                Domains.members(priority, model),
                centers.stream()
                        .flatMap(center -> draft.centers(center).stream())
                        .map(Center::name)
                        .distinct()
                        .toList());
        List<Domain> domains =
                Stream.concat(model.domains().stream(), Stream.of(added)).toList();
        return draft.with(
                Classes.checked(name, () -> model.withDomains(domains)),
                "the domain " + name.text() + " added, which admits " + limit + " of " + Figures.list(added.classes())
                        + (centers.isEmpty() ? "" : " to " + Figures.list(added.centers()))
                        + (priority.isEmpty() ? "" : ", " + Domains.admission(added.priority())));
    }
}
