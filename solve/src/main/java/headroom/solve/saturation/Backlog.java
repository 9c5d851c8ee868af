package headroom.solve.saturation;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A domain through which the open classes' arrivals do not fit, and the highest rates that do. */
final class Backlog {
    /** Just short of the rates that fill a center, where models are still stable. */
    private static final double SHORT_OF_FULL = 1 - 1e-8;

    /** If something inside the domain is full at this little more load, then that is what holds the load back. */
    private static final double HARDLY_MORE = 1.01;

    final Saturation saturation;

    private final Model model;
    private final Domain domain;

    private Backlog(Model model, Domain domain, Saturation saturation) {
        this.model = model;
        this.domain = domain;
        this.saturation = saturation;
    }

    /** The domain that is full at the lowest factor on all arrival rates, unless a center is full before. */
    static Optional<Backlog> first(Model model, Throttle throttle, Solver probe) {
        double ceiling =
                throttle.saturation().map(full -> full.factor() * SHORT_OF_FULL).orElse(1.0);
        var factors = new LinkedHashMap<Domain, Double>();
        for (Domain domain : model.domains()) {
            if (ceiling > 0 && !arriving(model, domain).isEmpty()) {
                fullAt(model, domain, ceiling, probe).ifPresent(factor -> factors.put(domain, factor));
            }
        }
        // Those who wait for an inner domain fill the outer one, which is then where the queue grows.
        Optional<Domain> first = factors.keySet().stream()
                .filter(inner -> factors.keySet().stream().noneMatch(outer -> holdsUp(model, outer, inner)))
                .min(Comparator.comparing(domain -> factors.getOrDefault(domain, 1.0)));
        return first.map(domain -> {
            double factor = factors.getOrDefault(domain, 1.0);
            var rates = new LinkedHashMap<String, Double>();
            for (CustomerClass customers : model.classes()) {
                if (customers.intensity() instanceof Intensity.Open open) {
                    rates.put(customers.name(), factor * open.arrivalRate());
                }
            }
            String cause = throttle.saturation()
                    .filter(full -> domain.guards(full.center()) && full.factor() <= HARDLY_MORE * factor)
                    .map(Saturation::center)
                    .or(() -> factors.entrySet().stream()
                            .filter(inner ->
                                    holdsUp(model, domain, inner.getKey()) && inner.getValue() <= HARDLY_MORE * factor)
                            .map(inner -> inner.getKey().name())
                            .findFirst())
                    .orElse(domain.name());
            return new Backlog(model, domain, new Saturation(cause, factor, rates));
        });
    }

    private static boolean holdsUp(Model model, Domain outer, Domain inner) {
        return outer.encloses(inner) && !Collections.disjoint(arriving(model, outer), arriving(model, inner));
    }

    private static OptionalDouble fullAt(Model model, Domain domain, double ceiling, Solver probe) {
        List<CustomerClass> arriving = arriving(model, domain);
        return AlwaysWaiting.fullAt(
                factor -> new AlwaysWaiting(scaled(model, domain, factor), domain, arriving), ceiling, probe);
    }

    /** The other open classes at this factor on their rates. All open ones are out of the domains, which may be full too. */
    private static Model scaled(Model model, Domain kept, double factor) {
        List<CustomerClass> classes = OpenLoad.classes(model, name -> true, factor);
        List<CustomerClass> own = arriving(model, kept);
        var domains = new ArrayList<Domain>();
        for (Domain domain : model.domains()) {
            var members = new ArrayList<>(domain.classes());
            for (CustomerClass customers : arriving(model, domain)) {
                if (!own.contains(customers) || !(domain.equals(kept) || kept.encloses(domain))) {
                    members.remove(customers.name());
                }
            }
            if (!members.isEmpty()) {
                domains.add(domain.withClasses(members));
            }
        }
        return new Model(classes, model.centers(), List.of(), domains, List.of(), model.spans());
    }

    /** The open classes that bring the domain work. */
    private static List<CustomerClass> arriving(Model model, Domain domain) {
        return model.classes().stream()
                .filter(customers ->
                        AlwaysWaiting.rate(customers) > 0 && domain.demand(customers.name(), model.centers()) > 0)
                .toList();
    }

    /** Only the lowest rank is sure to wait without end. The rest of the model may then be saturated for those above. */
    Solution solve(Solver rest) {
        for (Domain outer : model.domains()) {
            if (holdsUp(model, outer, domain)) {
                throw new ModelException(
                        Names.quoted(domain.name()) + " is saturated, and those who wait for it would fill "
                                + Names.quoted(outer.name()) + ". Raise its limit, or lower the arrival rates.");
            }
        }
        var lowest = new ArrayList<>(arriving(model, domain));
        int rank = lowest.stream()
                .mapToInt(customers -> domain.rank(customers.name()))
                .max()
                .orElseThrow();
        lowest.removeIf(customers -> domain.rank(customers.name()) < rank);
        return new AlwaysWaiting(model, domain, lowest).solve(rest);
    }
}
