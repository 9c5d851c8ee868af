package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A new class (section 13.2.3).
 *
 * @param demands seconds for each completion, by center
 * @param domains those that it joins
 */
public record AddClass(Mention name, Intensity intensity, Map<Mention, Double> demands, List<Mention> domains)
        implements WorkloadChange {
    public AddClass {
        demands = Collections.unmodifiableMap(new LinkedHashMap<>(demands));
        domains = List.copyOf(domains);
        if (demands.values().stream().noneMatch(demand -> demand > 0)) {
            throw name.error("a new class needs a demand, as in demand: {cpu: 20ms}.");
        }
    }

    @Override
    public boolean setsLoadOf(CustomerClass one) {
        return Classes.means(name, one);
    }

    @Override
    public Draft applyTo(Draft draft) {
        Model model = draft.model();
        Classes.requireFree(name, model);
        Map<String, Double> byCenter = new LinkedHashMap<>();
        demands.forEach((center, demand) -> {
            List<Center> reached = draft.centers(center);
            reached.forEach(
                    one -> byCenter.merge(one.name(), demand * DemandChange.portion(one, reached), Double::sum));
        });
        List<Center> centers = model.centers().stream()
                .map(center -> Classes.withDemands(
                        center,
                        all -> Optional.ofNullable(byCenter.get(center.name()))
                                .ifPresent(demand -> all.put(name.text(), demand))))
                .toList();
        List<String> joined = domains.stream()
                .map(domain -> Domains.named(domain, model).name())
                .toList();
        List<CustomerClass> classes = Stream.concat(
                        model.classes().stream(), Stream.of(new CustomerClass(name.text(), intensity)))
                .toList();
        List<Domain> all = model.domains().stream()
                .map(domain -> joined.contains(domain.name()) ? Domains.with(domain, name.text()) : domain)
                .toList();
        List<String> needs = byCenter.entrySet().stream()
                .map(demand -> Figures.seconds(demand.getValue()) + " at " + demand.getKey())
                .toList();
        String place = joined.isEmpty() ? "no domain" : Figures.list(joined);
        return draft.with(
                Classes.checked(
                        name,
                        () -> new Model(classes, centers, model.periods(), all, model.submodels(), model.spans())),
                "the class " + name.text() + " added" + (all.isEmpty() ? "" : " in " + place) + ", with "
                        + Classes.words(intensity) + " and demands of " + Figures.list(needs));
    }
}
