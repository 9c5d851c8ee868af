package headroom.solve.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A queueing network model. One whose parts do not fit together is refused with a {@link ModelException}, so change
 * parts that depend on each other in one step.
 *
 * @param periods an MPL history, to be evaluated period by period; empty if populations are constant
 * @param submodels groups of centers to be solved apart
 * @param spans the parts that span centers, at most one of each type
 */
public record Model(
        List<CustomerClass> classes,
        List<Center> centers,
        List<Period> periods,
        List<Domain> domains,
        List<Submodel> submodels,
        List<Span> spans) {
    public Model {
        classes = List.copyOf(classes);
        centers = List.copyOf(centers);
        periods = List.copyOf(periods);
        domains = List.copyOf(domains);
        submodels = List.copyOf(submodels);
        ModelRules.check(classes, centers, periods);
        GroupRules.check(classes, centers, domains, submodels);
        spans = spans.stream()
                .sorted(Comparator.comparing(span -> span.getClass().getName()))
                .toList();
        for (int s = 0; s < spans.size(); s++) {
            if (s > 0 && spans.get(s).getClass() == spans.get(s - 1).getClass()) {
                throw new ModelException(
                        "a model can have only one " + spans.get(s).getClass().getSimpleName() + ".");
            }
            spans.get(s).check(classes, centers, domains);
        }
    }

    public Model(
            List<CustomerClass> classes,
            List<Center> centers,
            List<Period> periods,
            List<Domain> domains,
            List<Submodel> submodels) {
        this(classes, centers, periods, domains, submodels, List.of());
    }

    public Model(List<CustomerClass> classes, List<Center> centers, List<Period> periods) {
        this(classes, centers, periods, List.of(), List.of());
    }

    public Model(List<CustomerClass> classes, List<Center> centers) {
        this(classes, centers, List.of());
    }

    /** Whether some domain is a window with pacing. */
    public boolean hasWindow() {
        return domains.stream().anyMatch(Domain::pacing);
    }

    public Model withClasses(List<CustomerClass> changed) {
        return new Model(changed, centers, periods, domains, submodels, spans);
    }

    public Model withCenters(List<Center> changed) {
        return new Model(classes, changed, periods, domains, submodels, spans);
    }

    public Model withPeriods(List<Period> changed) {
        return new Model(classes, centers, changed, domains, submodels, spans);
    }

    public Model withDomains(List<Domain> changed) {
        return new Model(classes, centers, periods, changed, submodels, spans);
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
        return new Model(classes, centers, periods, domains, changed, spans);
    }

    /** With submodels that name no method, and so are solved in place. */
    public Model withoutMethods() {
        return submodels.stream().anyMatch(Submodel::hasMethod)
                ? withSubmodels(
                        submodels.stream().map(one -> one.withMethod("")).toList())
                : this;
    }

    /** Its span of this type, if it has one. */
    public <T extends Span> Optional<T> span(Class<T> type) {
        return spans.stream().filter(type::isInstance).map(type::cast).findAny();
    }

    /** With this span in the place of any of its type. */
    public Model withSpan(Span changed) {
        return withSpans(
                Stream.concat(others(changed.getClass()), Stream.of(changed)).toList());
    }

    public Model withoutSpan(Class<? extends Span> type) {
        return withSpans(others(type).toList());
    }

    public Model withSpans(List<Span> changed) {
        return new Model(classes, centers, periods, domains, submodels, changed);
    }

    private Stream<Span> others(Class<? extends Span> type) {
        return spans.stream().filter(span -> !type.isInstance(span));
    }
}
