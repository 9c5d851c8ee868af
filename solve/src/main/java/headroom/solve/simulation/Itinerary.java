package headroom.solve.simulation;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.simulation.Step.Leg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays out the steps of one kind of request. Inside a domain it uses the centers that no inner domain guards, and then
 * enters each inner domain once. It passes by a domain in which it has no demand.
 */
final class Itinerary {
    private final Model model;
    private final String name;
    private final int kind;
    private final List<Leg> legs;
    private final List<Step> steps = new ArrayList<>();

    private Itinerary(Model model, String name, int kind, List<Leg> legs) {
        this.model = model;
        this.name = name;
        this.kind = kind;
        this.legs = legs;
    }

    /** The kind's steps, whose legs are also added to the list of all legs. */
    static List<Step> of(Model model, CustomerClass owner, String name, int kind, List<Leg> legs) {
        var itinerary = new Itinerary(model, name, kind, legs);
        // Domains of one class nest or lie apart, so the larger is the outer.
        List<Domain> domains = model.domains().stream()
                .filter(domain -> domain.classes().contains(owner.name()))
                .sorted(Comparator.comparingInt(
                        (Domain domain) -> -itinerary.guarded(domain).size()))
                .toList();
        List<Integer> used = IntStream.range(0, model.centers().size())
                .filter(center -> itinerary.demand(center) > 0)
                .boxed()
                .toList();
        itinerary.add(used, domains);
        return List.copyOf(itinerary.steps);
    }

    private void add(List<Integer> centers, List<Domain> domains) {
        var unguarded = new LinkedHashSet<>(centers);
        domains.forEach(domain -> unguarded.removeAll(guarded(domain)));
        if (!unguarded.isEmpty()) {
            List<Double> demands = unguarded.stream().map(this::demand).toList();
            var leg = new Leg(legs.size(), kind, List.copyOf(unguarded), demands);
            legs.add(leg);
            steps.add(leg);
        }
        var remaining = new ArrayList<>(domains);
        while (!remaining.isEmpty()) {
            Domain outer = remaining.remove(0);
            Set<Integer> guarded = guarded(outer);
            List<Domain> inner = remaining.stream()
                    .filter(other -> guarded.containsAll(guarded(other)))
                    .toList();
            remaining.removeAll(inner);
            List<Integer> inside = centers.stream().filter(guarded::contains).toList();
            if (!inside.isEmpty()) {
                steps.add(new Step.Enter(model.domains().indexOf(outer)));
                add(inside, inner);
                steps.add(new Step.Leave(model.domains().indexOf(outer)));
            }
        }
    }

    private Set<Integer> guarded(Domain domain) {
        Set<String> names = Set.copyOf(domain.centers());
        return IntStream.range(0, model.centers().size())
                .filter(k ->
                        names.isEmpty() || names.contains(model.centers().get(k).name()))
                .boxed()
                .collect(Collectors.toSet());
    }

    private double demand(int center) {
        return model.centers().get(center).demand(name);
    }
}
