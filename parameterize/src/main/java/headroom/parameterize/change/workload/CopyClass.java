package headroom.parameterize.change.workload;

import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A new class like one that is there: with its intensity, demands, domains, locks, aborts and MPL history. The kinds of a copied mix are
 * called {@code COPY/KIND}.
 *
 * @param then what is different in the copy
 */
public record CopyClass(Mention source, Mention name, List<Change> then) implements WorkloadChange {
    public CopyClass {
        then = List.copyOf(then);
    }

    @Override
    public Change drawn(DoubleSupplier normal) {
        return new CopyClass(
                source, name, then.stream().map(change -> change.drawn(normal)).toList());
    }

    @Override
    public boolean setsLoadOf(CustomerClass one) {
        return then.stream().anyMatch(change -> change instanceof WorkloadChange load && load.setsLoadOf(one));
    }

    @Override
    public boolean needsLoadOf(CustomerClass one) {
        return Classes.means(source, one);
    }

    @Override
    public Draft applyTo(Draft draft) {
        Model model = draft.model();
        CustomerClass original = Classes.named(source, model);
        Classes.requireFree(name, model);
        UnaryOperator<String> renamed = old -> old.equals(original.name()) ? name.text() : name.text() + "/" + old;
        List<CustomerClass> classes = Stream.concat(
                        model.classes().stream(), Stream.of(Classes.renamed(original, renamed)))
                .toList();
        List<Center> centers = model.centers().stream()
                .map(center -> Centers.plus(
                                center,
                                Classes.workOf(original.kinds(), renamed, center)
                                        .withBackground(0),
                                1)
                        .withPreference(center.preference().withCopy(original.name(), name.text())))
                .toList();
        List<Period> periods = Classes.withLevels(
                model,
                levels -> Optional.ofNullable(levels.get(original.name()))
                        .ifPresent(level -> levels.put(name.text(), level)));
        List<Domain> domains = model.domains().stream()
                .map(domain -> domain.classes().contains(original.name()) ? joined(domain, original.name()) : domain)
                .toList();
        return draft.withOverheads(draft.overheads().copying(original.kinds(), renamed))
                .with(
                        Classes.bequeathed(
                                name,
                                model,
                                new Classes.Parts(classes, centers, periods, domains),
                                original.name(),
                                List.of(original.name(), name.text())),
                        "the class " + name.text() + " added as a copy of " + original.name())
                .after(then);
    }

    /** In a priority list, the copy comes right after its original. */
    private Domain joined(Domain domain, String original) {
        List<String> priority = domain.priority().stream()
                .flatMap(one -> one.equals(original) ? Stream.of(one, name.text()) : Stream.of(one))
                .toList();
        return Domains.with(domain, name.text()).withPriority(priority);
    }
}
