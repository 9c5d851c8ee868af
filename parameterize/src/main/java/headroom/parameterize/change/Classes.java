package headroom.parameterize.change;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Serving;
import headroom.solve.model.Span;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What changes to classes share: finding them by name, and keeping the rest of a model in step with them. */
public final class Classes {
    private Classes() {}

    /** The class of this name, or every class for {@code all}. */
    public static List<CustomerClass> reached(Mention target, Model model) {
        return isAll(target, names(model)) ? model.classes() : List.of(named(target, model));
    }

    public static CustomerClass named(Mention target, Model model) {
        List<String> names = names(model);
        if (target.among(names).isEmpty()) {
            ownerOf(target, model).ifPresent(owner -> {
                throw target.error(target.text() + " is one of the requests that the class \"" + owner.name()
                        + "\" sends, and has no load of its own. Change \"" + owner.name() + "\".");
            });
        }
        return model.classes().get(names.indexOf(target.resolve("class", names)));
    }

    /** The class whose mix has a kind of request of this name. */
    public static Optional<CustomerClass> ownerOf(Mention kind, Model model) {
        return model.classes().stream()
                .filter(one -> kind.among(one.mix().keySet()).isPresent())
                .findFirst();
    }

    /** As {@link #reached}, but a kind in a mix may be named too, and stands as a class with no customers. */
    public static List<CustomerClass> orKind(Mention target, Model model) {
        return ownerOf(target, model)
                .filter(any -> target.among(names(model)).isEmpty())
                .map(owner -> List.of(
                        new CustomerClass(target.resolve("class", owner.mix().keySet()), new Intensity.Open(0))))
                .orElseGet(() -> reached(target, model));
    }

    public static boolean isAll(Mention target, Collection<String> names) {
        return target.text().equalsIgnoreCase("all") && target.among(names).isEmpty();
    }

    public static boolean means(Mention target, CustomerClass one) {
        return target.text().equalsIgnoreCase("all") || target.text().equalsIgnoreCase(one.name());
    }

    public static List<String> names(Model model) {
        return model.classes().stream().map(CustomerClass::name).toList();
    }

    /** The names of all classes and kinds, which share one set of names. */
    public static List<String> taken(Model model) {
        return model.classes().stream()
                .flatMap(one -> Stream.concat(Stream.of(one.name()), one.mix().keySet().stream()))
                .toList();
    }

    public static void requireFree(Mention name, Model model) {
        if (name.text().equalsIgnoreCase("all") || taken(model).stream().anyMatch(name.text()::equalsIgnoreCase)) {
            throw name.error("the name \"" + name.text() + "\" is taken. Choose another.");
        }
    }

    /** An MPL history keeps its shape at the new mean level, unless the class becomes open and so has none. */
    public static Model withIntensity(Model model, CustomerClass before, Intensity after) {
        List<Period> periods = withLevels(model, levels -> {
            if (before.intensity() instanceof Intensity.Closed old && after instanceof Intensity.Closed now) {
                levels.computeIfPresent(
                        before.name(),
                        (name, level) -> old.population() > 0
                                ? level * (now.population() / old.population())
                                : now.population());
            } else {
                levels.remove(before.name());
            }
        });
        // Users who pause evenly do not arrive evenly, nor the reverse.
        boolean sameType = (before.intensity() instanceof Intensity.Open) == (after instanceof Intensity.Open);
        List<CustomerClass> classes = model.classes().stream()
                .map(one -> one.name().equals(before.name())
                        ? one.withIntensity(after).withCv(sameType ? one.cv() : 1)
                        : one)
                .toList();
        return new Model(classes, model.centers(), periods, model.domains(), model.submodels(), model.spans());
    }

    /** The MPL history with each period's levels edited; none if no class has a level left. */
    public static List<Period> withLevels(Model model, Consumer<Map<String, Double>> edit) {
        List<Period> periods = model.periods().stream()
                .map(period -> {
                    Map<String, Double> levels = new LinkedHashMap<>(period.populations());
                    edit.accept(levels);
                    return new Period(period.seconds(), levels);
                })
                .toList();
        return periods.stream().allMatch(period -> period.populations().isEmpty()) ? List.of() : periods;
    }

    public static Center withDemands(Center center, Consumer<Map<String, Double>> edit) {
        Map<String, Double> demands = new LinkedHashMap<>(center.demands());
        edit.accept(demands);
        return center.withDemands(demands);
    }

    /** The class under other names for itself and its kinds. */
    public static CustomerClass renamed(CustomerClass one, UnaryOperator<String> name) {
        Map<String, Double> mix = new LinkedHashMap<>();
        one.mix().forEach((kind, share) -> mix.put(name.apply(kind), share));
        return one.withName(name.apply(one.name())).withMix(mix);
    }

    /** The center with the work of these kinds alone, under other names. */
    public static Center workOf(List<String> kinds, UnaryOperator<String> name, Center center) {
        UnaryOperator<Map<String, Double>> renamed = figures -> {
            Map<String, Double> kept = new LinkedHashMap<>();
            kinds.stream().filter(figures::containsKey).forEach(kind -> kept.put(name.apply(kind), figures.get(kind)));
            return kept;
        };
        Serving serving = center.serving();
        return center.withDemands(renamed.apply(center.demands()))
                .withServing(serving.withVisits(renamed.apply(
                                center.scheduling() == Scheduling.FCFS ? center.visits() : serving.visits()))
                        .withCv(renamed.apply(serving.cv())));
    }

    /** A model's own refusal, at the place of the change that led to it. */
    public static Model checked(Mention place, Supplier<Model> model) {
        try {
            return model.get();
        } catch (ModelException refused) {
            throw place.error(String.valueOf(refused.getMessage()));
        }
    }

    public static String words(Intensity intensity) {
        if (intensity instanceof Intensity.Closed closed) {
            boolean one = closed.population() == 1;
            return Figures.count(closed.population())
                    + (closed.thinkTime() > 0 ? " user" : " job")
                    + (one ? "" : "s")
                    + (closed.thinkTime() > 0 ? " thinking for " + Figures.seconds(closed.thinkTime()) : "");
        }
        return "arrivals at " + Figures.rate(((Intensity.Open) intensity).arrivalRate());
    }

    /**
     * The model with these parts, and with what else names a class (lifetimes, locks, aborts, targets) given to its heirs.
     */
    public static Model bequeathed(Mention place, Model model, Parts parts, String old, List<String> heirs) {
        Function<String, List<String>> names = one -> one.equals(old) ? heirs : List.of(one);
        return checked(
                place,
                () -> new Model(
                        parts.classes(),
                        parts.centers(),
                        parts.periods(),
                        parts.domains().stream()
                                .map(domain -> domain.withMemory(domain.memory().renamed(names)))
                                .toList(),
                        model.submodels(),
                        model.spans().stream()
                                .<Span>flatMap(span -> span.renamed(names).stream())
                                .toList()));
    }

    /** What a change to the set of classes has made anew. */
    public record Parts(
            List<CustomerClass> classes, List<Center> centers, List<Period> periods, List<Domain> domains) {}
}
