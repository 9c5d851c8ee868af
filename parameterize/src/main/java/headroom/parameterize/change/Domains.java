package headroom.parameterize.change;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What changes to domains share. */
public final class Domains {
    private Domains() {}

    public static Domain named(Mention name, Model model) {
        List<String> names = model.domains().stream().map(Domain::name).toList();
        Optional<String> lock = model.span(Contention.class)
                .flatMap(all -> name.among(
                        all.locks().stream().map(Contention.Lock::name).toList()));
        if (lock.isPresent() && name.among(names).isEmpty()) {
            throw name.error(lock.get() + " is a lock. Change its `holders` or `work-factor`, or use remove-lock.");
        }
        return model.domains().get(names.indexOf(name.resolve("domain", names)));
    }

    /** The classes that these names mean, each once. */
    public static List<String> members(List<Mention> names, Model model) {
        return names.stream()
                .flatMap(name -> Classes.reached(name, model).stream())
                .map(CustomerClass::name)
                .distinct()
                .toList();
    }

    public static Domain with(Domain domain, String className) {
        return domain.withClasses(Stream.concat(domain.classes().stream(), Stream.of(className))
                .distinct()
                .toList());
    }

    /** The draft after a center has come to take so many times as long over its swaps, faults and quanta too. */
    public static Draft slowed(Draft draft, Center center, double times) {
        return draft.withModel(draft.model()
                .withDomains(draft.model().domains().stream()
                        .map(domain -> domain.slowed(center.name(), times))
                        .toList()));
    }

    /** The domains after some classes have left those that pass the test. One that is left empty is gone. */
    public static List<Domain> without(List<String> classes, List<Domain> domains, Predicate<Domain> left) {
        return domains.stream()
                .map(domain -> left.test(domain)
                        ? domain.withClasses(domain.classes().stream()
                                .filter(name -> !classes.contains(name))
                                .toList())
                        : domain)
                .filter(domain -> !domain.classes().isEmpty())
                .toList();
    }

    /** The end of a sentence that names the domains which are gone, if any is. */
    public static String emptied(List<Domain> before, List<Domain> after) {
        List<String> gone = before.stream()
                .map(Domain::name)
                .filter(name -> after.stream().noneMatch(domain -> domain.name().equals(name)))
                .toList();
        return gone.isEmpty() ? "" : ", which leaves no class in " + Figures.list(gone);
    }

    public static Draft replaced(Draft draft, Mention place, Domain changed, String words) {
        List<Domain> domains = draft.model().domains().stream()
                .map(domain -> domain.name().equals(changed.name()) ? changed : domain)
                .toList();
        return draft.with(Classes.checked(place, () -> draft.model().withDomains(domains)), words);
    }

    public static String admission(List<String> priority) {
        return priority.isEmpty() ? "first come first served" : "in the order " + String.join(", ", priority);
    }
}
