package headroom.parameterize.change.hardware;

import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Draft;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Span;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Changes which centers a draft has, and keeps its domains, names and origins in step. None of this is reported.
 *
 * @param place the change that asks for it
 */
record Layout(Draft draft, Mention place) {
    /** Puts some centers, or none, in the place of others. A name that covered all the old covers the new. */
    Draft replacing(List<Center> old, List<Center> made) {
        List<String> gone = old.stream().map(Center::name).toList();
        List<String> come = made.stream().map(Center::name).toList();
        come.stream().filter(name -> !gone.contains(name)).forEach(this::requireFree);
        UnaryOperator<List<String>> renamed = names -> names.stream()
                .flatMap(name -> gone.contains(name) ? come.stream() : Stream.of(name))
                .distinct()
                .toList();
        Map<String, List<String>> covers = new LinkedHashMap<>();
        draft.covers().forEach((name, centers) -> {
            List<String> now = renamed.apply(centers);
            if (!now.isEmpty()
                    && (made.isEmpty() || centers.containsAll(gone) || Collections.disjoint(centers, gone))) {
                covers.put(name, now);
            }
        });
        if (gone.size() == 1 && come.size() > 1 && !come.containsAll(gone)) {
            covers.put(gone.get(0), come);
        }
        Map<String, List<String>> origins = new HashMap<>(draft.origins());
        List<String> origin = gone.stream()
                .flatMap(name -> draft.originsOf(name).stream())
                .distinct()
                .toList();
        come.forEach(name -> origins.put(name, origin));
        List<Center> centers = draft.model().centers().stream()
                .flatMap(center -> gone.contains(center.name()) ? made.stream() : Stream.of(center))
                .distinct()
                .toList();
        // A domain that has lost all its centers goes too: with none listed, it would guard the whole system.
        List<Domain> domains = draft.model().domains().stream()
                .filter(domain -> domain.centers().isEmpty()
                        || !renamed.apply(domain.centers()).isEmpty())
                .map(domain -> guarding(domain, renamed.apply(domain.centers())))
                .map(domain -> domain.withMemory(domain.memory().moved(name -> renamed.apply(List.of(name)))))
                .toList();
        return rebuilt(centers, domains, following(gone, come), covers, origins).bequeathing(old, made);
    }

    private List<Span> following(List<String> gone, List<String> come) {
        try {
            return draft.model().spans().stream()
                    .flatMap(span -> span.replacing(gone, come).stream())
                    .toList();
        } catch (ModelException refused) {
            throw place.error(String.valueOf(refused.getMessage()));
        }
    }

    /** One more center, which only the domains over the whole system guard. */
    Draft adding(Center center) {
        requireFree(center.name());
        Map<String, List<String>> origins = new HashMap<>(draft.origins());
        origins.put(center.name(), List.of());
        return rebuilt(
                Stream.concat(draft.model().centers().stream(), Stream.of(center))
                        .toList(),
                draft.model().domains(),
                draft.model().spans(),
                draft.covers(),
                origins);
    }

    /** Puts the center inside these domains, and outside the others that list their centers. */
    Draft guardedBy(Center center, Predicate<Domain> inside) {
        List<Domain> domains = new ArrayList<>();
        for (Domain domain : draft.model().domains()) {
            List<String> centers = new ArrayList<>(domain.centers());
            centers.remove(center.name());
            if (inside.test(domain)) {
                centers.add(center.name());
            }
            if (domain.centers().isEmpty()) {
                domains.add(domain);
            } else if (!centers.isEmpty()) {
                domains.add(guarding(domain, centers));
            }
        }
        return rebuilt(draft.model().centers(), domains, draft.model().spans(), draft.covers(), draft.origins());
    }

    /**
     * Makes sure that work which passes among these centers stays in its domains: a new center that is still idle joins
     * those of the others.
     */
    Draft sharingWork(List<Center> centers) {
        List<Center> settled = centers.stream()
                .filter(center -> !(draft.device(center).isNew() && Centers.isIdle(center)))
                .toList();
        if (centers.stream().allMatch(Centers::isIdle)) {
            throw place.error("there is no load at " + Draft.names(centers) + " to share.");
        }
        requireSameDomains(settled);
        requireSameLocks(centers);
        Draft joined = draft;
        for (Center center : centers) {
            if (!settled.contains(center)) {
                joined = new Layout(joined, place)
                        .guardedBy(
                                center, domain -> domain.guards(settled.get(0).name()));
            }
        }
        return joined;
    }

    /** A lock's share belongs to the center, so work that moved would pass into or out of the lock unseen. */
    void requireSameLocks(List<Center> centers) {
        for (Contention.Lock lock :
                draft.model().span(Contention.class).map(Contention::locks).orElse(List.of())) {
            if (centers.stream()
                            .map(center -> lock.work().getOrDefault(center.name(), 0.0))
                            .distinct()
                            .count()
                    > 1) {
                throw place.error("the lock " + lock.name() + " covers different shares of " + Draft.names(centers)
                        + ", so work cannot pass among them. Make the change in the model file.");
            }
        }
    }

    void requireSameDomains(List<Center> centers) {
        List<String> names = centers.stream().map(Center::name).toList();
        for (Domain domain : draft.model().domains()) {
            if (!domain.centers().containsAll(names) && !Collections.disjoint(domain.centers(), names)) {
                throw place.error("the domain " + domain.name()
                        + " guards only some of these centers, so they cannot share their work.");
            }
        }
    }

    /** Words for the limits that several centers now share, where one had them alone. */
    String sharedLimits(List<Center> centers) {
        StringBuilder words = new StringBuilder();
        for (Domain domain : draft.model().domains()) {
            if (centers.stream().anyMatch(center -> domain.guards(center.name()))) {
                words.append(" (the limit of " + domain.name() + " stays " + domain.limit() + " in all)");
            }
        }
        return words.toString();
    }

    private void requireFree(String name) {
        if (draft.model().centers().stream().anyMatch(center -> center.name().equals(name))) {
            throw place.error("another center is already called \"" + name + "\". Choose another name.");
        }
    }

    private static Domain guarding(Domain domain, List<String> centers) {
        return domain.withCenters(centers);
    }

    private Draft rebuilt(
            List<Center> centers,
            List<Domain> domains,
            List<Span> spans,
            Map<String, List<String>> covers,
            Map<String, List<String>> origins) {
        try {
            // Submodels only say how to solve, so they keep whichever of their centers are left.
            List<Submodel> submodels = Submodel.among(draft.model().submodels(), centers);
            var model =
                    new Model(draft.model().classes(), centers, draft.model().periods(), domains, submodels, spans);
            return new Draft(
                    model,
                    covers,
                    origins,
                    draft.heirs(),
                    draft.drifts(),
                    draft.devices(),
                    draft.overheads(),
                    draft.changes());
        } catch (ModelException misfit) {
            throw place.error("after this change, " + misfit.getMessage());
        }
    }
}
