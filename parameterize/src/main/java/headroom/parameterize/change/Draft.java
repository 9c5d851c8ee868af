package headroom.parameterize.change;

import headroom.ingest.Resource;
import headroom.parameterize.Baseline;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.system.MeasuredCenter;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model on its way from the baseline to a scenario.
 *
 * @param covers for a name that is no center, such as {@code cpu} where its cores are modelled apart, the centers
 *     that a change to it reaches
 * @param origins for a center that changes made, the baseline's centers whose work it does
 * @param drifts by center of the baseline, how its demands change with its load
 * @param changes what was changed so far, in words
 */
public record Draft(
        Model model,
        Map<String, List<String>> covers,
        Map<String, List<String>> origins,
        Map<String, Drift> drifts,
        List<String> changes) {
    public Draft {
        covers = Collections.unmodifiableMap(new LinkedHashMap<>(covers));
        origins = Map.copyOf(origins);
        drifts = Map.copyOf(drifts);
        changes = List.copyOf(changes);
    }

    public static Draft of(Model model) {
        // A printed baseline has lost its resources, but its cores are still known by their names.
        Map<String, List<String>> covers = model.centers().stream()
                .map(Center::name)
                .filter(name -> name.matches("(.*/)?cpu\\d[\\d+-]*"))
                .collect(Collectors.groupingBy(name -> name.replaceAll("[\\d+-]+$", "")));
        return new Draft(model, covers, Map.of(), Map.of(), List.of());
    }

    public static Draft of(Baseline baseline) {
        Map<String, List<String>> covers = new LinkedHashMap<>();
        for (MeasuredCenter center : baseline.system().centers()) {
            List<Resource> parts = center.parts();
            if (parts.size() == 1) {
                covers.put(parts.get(0).name(), List.of(center.name()));
            }
            Optional<String> whole = parts.get(0).whole();
            if (whole.isPresent()
                    && parts.stream().allMatch(part -> part.whole().equals(whole))) {
                covers.computeIfAbsent(whole.get(), name -> new ArrayList<>()).add(center.name());
            }
        }
        return new Draft(baseline.model(), covers, Map.of(), baseline.estimate().drifts(), List.of());
    }

    public Draft after(List<Change> all) {
        Draft draft = this;
        for (Change change : all) {
            draft = change.applyTo(draft);
        }
        return draft;
    }

    /** The baseline's centers whose work this center does. */
    public List<String> originsOf(String center) {
        return origins.getOrDefault(center, List.of(center));
    }

    /** Another model in this one's place, which is no change to report: the same system, as it might also be. */
    public Draft withModel(Model other) {
        return new Draft(other, covers, origins, drifts, changes);
    }

    /** As {@link #withModel}, for one center; nothing happens if there is none of that name. */
    public Draft withCenter(String name, UnaryOperator<Center> other) {
        return withModel(model.withCenters(model.centers().stream()
                .map(center -> center.name().equals(name) ? other.apply(center) : center)
                .toList()));
    }

    public Draft withDrift(String center, UnaryOperator<Drift> other) {
        Map<String, Drift> all = new HashMap<>(drifts);
        all.computeIfPresent(center, (name, drift) -> other.apply(drift));
        return new Draft(model, covers, origins, all, changes);
    }

    /** A pool drifts as the worst of the centers that it was made of. */
    Optional<Drift> driftAt(String center) {
        return originsOf(center).stream()
                .flatMap(origin -> Stream.ofNullable(drifts.get(origin)))
                .max(Comparator.comparingDouble(Drift::slope));
    }

    /** The centers that a change to this name reaches. */
    List<Center> centers(Mention name) {
        Set<String> own =
                model.centers().stream().map(Center::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> known = new LinkedHashSet<>(own);
        known.addAll(covers.keySet());
        String found = name.resolve("center", known);
        List<String> reached = own.contains(found) ? List.of(found) : covers.getOrDefault(found, List.of());
        return model.centers().stream()
                .filter(center -> reached.contains(center.name()))
                .toList();
    }

    Draft with(Model changed, String words) {
        return new Draft(
                changed,
                covers,
                origins,
                drifts,
                Stream.concat(changes.stream(), Stream.of(words)).toList());
    }

    Draft withEach(List<Center> reached, UnaryOperator<Center> change, String words) {
        return with(
                model.withCenters(model.centers().stream()
                        .map(center -> reached.contains(center) ? change.apply(center) : center)
                        .toList()),
                words);
    }

    /** Puts one center in the place of several. A name that covered them all covers it; one that covered some, nothing. */
    Draft replacing(List<Center> old, Center merged, String words) {
        List<String> names = old.stream().map(Center::name).toList();
        Map<String, List<String>> covered = new LinkedHashMap<>();
        covers.forEach((name, centers) -> {
            if (centers.containsAll(names) || Collections.disjoint(centers, names)) {
                covered.put(
                        name,
                        centers.stream()
                                .map(c -> names.contains(c) ? merged.name() : c)
                                .distinct()
                                .toList());
            }
        });
        Map<String, List<String>> origin = new HashMap<>(origins);
        origin.put(
                merged.name(),
                names.stream().flatMap(name -> originsOf(name).stream()).toList());
        List<Center> centers = model.centers().stream()
                .map(center -> old.contains(center) ? merged : center)
                .distinct()
                .toList();
        UnaryOperator<List<String>> renamed = members -> members.stream()
                .map(c -> names.contains(c) ? merged.name() : c)
                .distinct()
                .toList();
        List<Domain> domains = model.domains().stream()
                .map(d -> new Domain(d.name(), d.classes(), d.limit(), d.priority(), renamed.apply(d.centers())))
                .toList();
        // Submodels only say how to solve, so they may go where their centers do.
        var changed = new Model(model.classes(), centers, model.periods(), domains, List.of());
        return new Draft(model, covered, origin, drifts, changes).with(changed, words);
    }
}
