package headroom.solve.model;

import java.util.List;

/**
 * A queueing network model. One whose parts do not fit together is refused with a {@link ModelException}, so change
 * parts that depend on each other in one step.
 *
 * @param periods an MPL history, to be evaluated period by period; empty if populations are constant
 * @param submodels groups of centers to be solved apart
 */
public record Model(
        List<CustomerClass> classes,
        List<Center> centers,
        List<Period> periods,
        List<Domain> domains,
        List<Submodel> submodels) {
    public Model {
        classes = List.copyOf(classes);
        centers = List.copyOf(centers);
        periods = List.copyOf(periods);
        domains = List.copyOf(domains);
        submodels = List.copyOf(submodels);
        ModelRules.check(classes, centers, periods);
        GroupRules.check(classes, centers, domains, submodels);
    }

    public Model(List<CustomerClass> classes, List<Center> centers, List<Period> periods) {
        this(classes, centers, periods, List.of(), List.of());
    }

    public Model(List<CustomerClass> classes, List<Center> centers) {
        this(classes, centers, List.of());
    }

    public Model withClasses(List<CustomerClass> changed) {
        return new Model(changed, centers, periods, domains, submodels);
    }

    public Model withCenters(List<Center> changed) {
        return new Model(classes, changed, periods, domains, submodels);
    }

    public Model withPeriods(List<Period> changed) {
        return new Model(classes, centers, changed, domains, submodels);
    }

    public Model withDomains(List<Domain> changed) {
        return new Model(classes, centers, periods, changed, submodels);
    }

    /** The model with another limit on one of its domains. */
    public Model withLimit(String domain, int limit) {
        List<String> known = domains.stream().map(Domain::name).toList();
        if (!known.contains(domain)) {
            throw new ModelException(
                    "no domain is called " + Names.quoted(domain) + "." + Names.suggestion(domain, known));
        }
        return withDomains(domains.stream()
                .map(each -> each.name().equals(domain) ? each.withLimit(limit) : each)
                .toList());
    }

    public Model withSubmodels(List<Submodel> changed) {
        return new Model(classes, centers, periods, domains, changed);
    }
}
