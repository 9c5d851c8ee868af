package headroom.parameterize.change.workload;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A class that is gone, or one kind of request that a class no longer sends (section 13.2.3). What it leaves free in a
 * domain is the others' to use.
 */
public record RemoveClass(Mention target) implements WorkloadChange {
    @Override
    public boolean needsLoadOf(CustomerClass one) {
        return Classes.means(target, one);
    }

    @Override
    public Draft applyTo(Draft draft) {
        Model model = draft.model();
        List<CustomerClass> reached = Classes.orKind(target, model);
        CustomerClass gone = reached.get(0);
        if (reached.equals(model.classes())) {
            throw target.error("this would leave no class. Add the new one first.");
        }
        List<CustomerClass> classes = model.classes().stream()
                .filter(one -> !one.name().equals(gone.name()))
                .map(one -> without(gone.name(), one))
                .toList();
        Set<String> left = classes.stream().map(CustomerClass::name).collect(Collectors.toSet());
        List<Center> centers = model.centers().stream()
                .map(center -> Classes.withDemands(
                                center, demands -> gone.kinds().forEach(demands::remove))
                        .withPreference(center.preference().only(left)))
                .toList();
        List<Period> periods = Classes.withLevels(model, levels -> levels.remove(gone.name()));
        List<Domain> domains = Domains.without(List.of(gone.name()), model.domains(), any -> true);
        String words = classes.size() < model.classes().size()
                ? "the class " + gone.name() + " removed" + Domains.emptied(model.domains(), domains)
                : gone.name() + " removed from the requests of "
                        + Classes.ownerOf(target, model).orElseThrow().name();
        return draft.withOverheads(draft.overheads().without(gone.kinds()))
                .with(
                        Classes.bequeathed(
                                target,
                                model,
                                new Classes.Parts(classes, centers, periods, domains),
                                gone.name(),
                                List.of()),
                        words);
    }

    private CustomerClass without(String kind, CustomerClass one) {
        Map<String, Double> mix = new LinkedHashMap<>(one.mix());
        if (mix.remove(kind) != null && mix.isEmpty()) {
            throw target.error(one.name() + " sends nothing else. Remove that class.");
        }
        return one.withMix(mix);
    }
}
