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
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A class that is assigned to another domain, or to {@code none} (section 13.4.2). It stays in domains that lie around the
 * new one, inside it or beside it, since those limit something else.
 */
public record MoveClass(Mention target, Mention domain) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        Model model = draft.model();
        List<String> moved = Domains.members(List.of(target), model);
        boolean none = domain.text().equalsIgnoreCase("none")
                && domain.among(model.domains().stream().map(Domain::name).toList())
                        .isEmpty();
        Optional<Domain> into = none ? Optional.empty() : Optional.of(Domains.named(domain, model));
        List<Domain> domains = Domains.without(
                        moved,
                        model.domains(),
                        other -> into.map(one -> areRivals(one, other, model)).orElse(true))
                .stream()
                .map(other -> into.filter(other::equals).isPresent()
                        ? other.withClasses(Stream.concat(other.classes().stream(), moved.stream())
                                .distinct()
                                .toList())
                        : other)
                .toList();
        if (domains.equals(model.domains())) {
            throw target.error(
                    Figures.list(moved) + " is in " + into.map(Domain::name).orElse("no domain") + " already.");
        }
        List<String> left = model.domains().stream()
                .filter(old -> !Collections.disjoint(old.classes(), moved))
                .map(Domain::name)
                .filter(name -> domains.stream()
                        .noneMatch(now -> now.name().equals(name) && !Collections.disjoint(now.classes(), moved)))
                .toList();
        return draft.with(
                Classes.checked(target, () -> model.withDomains(domains)),
                Figures.list(moved) + " moved" + (left.isEmpty() ? "" : " out of " + Figures.list(left))
                        + into.map(one -> " into " + one.name()).orElse("")
                        + Domains.emptied(model.domains(), domains));
    }

    private static boolean areRivals(Domain one, Domain other, Model model) {
        List<String> first =
                model.centers().stream().map(Center::name).filter(one::guards).toList();
        List<String> second =
                model.centers().stream().map(Center::name).filter(other::guards).toList();
        boolean nested = first.containsAll(second) != second.containsAll(first);
        return !one.equals(other) && !nested && !Collections.disjoint(first, second);
    }
}
