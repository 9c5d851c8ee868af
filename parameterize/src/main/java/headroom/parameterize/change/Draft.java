package headroom.parameterize.change;

import headroom.ingest.Resource;
import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.change.workload.ThroughputTargets;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.system.MeasuredCenter;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import headroom.solve.mva.Scaling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
 * @param heirs for a center that was merged, split, replicated or removed, the centers that do its work now
 * @param drifts by center of the baseline, how its demands change with its load
 * @param devices by center, what is known of its hardware
 * @param changes what was changed so far, in words
 */
public record Draft(
        Model model,
        Map<String, List<String>> covers,
        Map<String, List<String>> origins,
        Map<String, List<String>> heirs,
        Map<String, Drift> drifts,
        Devices devices,
        Overheads overheads,
        List<String> changes) {
    public Draft {
        covers = Collections.unmodifiableMap(new LinkedHashMap<>(covers));
        origins = Map.copyOf(origins);
        heirs = Map.copyOf(heirs);
        drifts = Map.copyOf(drifts);
        changes = List.copyOf(changes);
    }

    public static Draft of(Model model) {
        // A printed baseline has lost its resources, but its cores are still known by their names.
        Map<String, List<String>> covers = model.centers().stream()
                .map(Center::name)
                .filter(name -> name.matches("(.*/)?cpu\\d[\\d+-]*"))
                .collect(Collectors.groupingBy(name -> name.replaceAll("[\\d+-]+$", "")));
        return new Draft(model, covers, Map.of(), Map.of(), Map.of(), Devices.of(model), Overheads.NONE, List.of());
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
        return new Draft(
                baseline.model(),
                covers,
                Map.of(),
                Map.of(),
                baseline.estimate().drifts(),
                Devices.of(baseline),
                Overheads.of(baseline),
                List.of());
    }

    public Draft after(List<Change> all) {
        Draft draft = this;
        for (Change change : ThroughputTargets.deferred(all)) {
            draft = change.applyTo(draft);
        }
        return draft;
    }

    /** The baseline's centers whose work this center does; none for one that was added. */
    public List<String> originsOf(String center) {
        return origins.getOrDefault(center, List.of(center));
    }

    /** The centers that do the work of the one that has, or had, this name; none if that work is no longer done. */
    public List<String> heirsOf(Mention name) {
        List<String> own = model.centers().stream().map(Center::name).toList();
        Set<String> known = new LinkedHashSet<>(own);
        known.addAll(heirs.keySet());
        return name.among(known).stream()
                .flatMap(found -> own.stream()
                        .filter(center -> center.equals(found)
                                || heirs.getOrDefault(found, List.of()).contains(center)))
                .toList();
    }

    /** Notes that the work of some centers has gone to others. */
    public Draft bequeathing(List<Center> from, List<Center> to) {
        List<String> gone = from.stream().map(Center::name).toList();
        Map<String, List<String>> all = new HashMap<>(heirs);
        gone.forEach(name -> all.merge(
                name,
                List.of(name),
                (known, own) -> Stream.concat(known.stream(), own.stream()).toList()));
        all.replaceAll((name, centers) -> centers.stream()
                .flatMap(center -> gone.contains(center) ? to.stream().map(Center::name) : Stream.of(center))
                .distinct()
                .toList());
        return new Draft(model, covers, origins, all, drifts, devices, overheads, changes);
    }

    /** Another model in this one's place, which is no change to report: the same system, as it might also be. */
    public Draft withModel(Model other) {
        return new Draft(other, covers, origins, heirs, drifts, devices, overheads, changes);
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
        return new Draft(model, covers, origins, heirs, all, devices, overheads, changes);
    }

    /** With what another draft knows of a center that has come from it. */
    public Draft bringing(Center center, Draft other, Center theirs) {
        Map<String, Drift> all = new HashMap<>(drifts);
        all.compute(center.name(), (name, stale) -> other.driftAt(theirs.name()).orElse(null));
        return new Draft(model, covers, origins, heirs, all, devices, overheads, changes)
                .withDevice(center, other.device(theirs).copy(Optional.empty()));
    }

    public Draft withOverheads(Overheads changed) {
        return new Draft(model, covers, origins, heirs, drifts, devices, changed, changes);
    }

    /** A pool drifts as the worst of the centers that it was made of. */
    Optional<Drift> driftAt(String center) {
        return originsOf(center).stream()
                .flatMap(origin -> Stream.ofNullable(drifts.get(origin)))
                .max(Comparator.comparingDouble(Drift::slope));
    }

    /** The centers that a change to this name reaches, with their replicas. */
    public List<Center> centers(Mention name) {
        Set<String> own =
                model.centers().stream().map(Center::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> known = new LinkedHashSet<>(own);
        known.addAll(covers.keySet());
        String found = name.resolve("center", known);
        List<String> reached = own.contains(found) ? List.of(found) : covers.getOrDefault(found, List.of());
        return model.centers().stream()
                .filter(center -> reached.contains(center.name())
                        || device(center).replicaOf().filter(reached::contains).isPresent())
                .toList();
    }

    public List<Center> centers(List<Mention> names) {
        return names.stream().flatMap(name -> centers(name).stream()).distinct().toList();
    }

    /** Those of the centers that are no replica of another among them. */
    public List<Center> withoutReplicas(List<Center> centers) {
        List<String> names = centers.stream().map(Center::name).toList();
        return centers.stream()
                .filter(center ->
                        device(center).replicaOf().filter(names::contains).isEmpty())
                .toList();
    }

    /** The one center of this name, for a change that cannot take several. */
    public Center center(Mention name) {
        List<Center> reached = centers(name);
        if (reached.size() > 1) {
            throw name.error(name.text() + " stands for " + names(reached) + ", but this change takes one center.");
        }
        return reached.get(0);
    }

    public static String names(List<Center> centers) {
        return Figures.list(centers.stream().map(Center::name).toList());
    }

    public Device device(Center center) {
        return devices.get(center.name());
    }

    public Draft withDevice(Center center, Device device) {
        return new Draft(
                model, covers, origins, heirs, drifts, devices.with(center.name(), device), overheads, changes);
    }

    /** Empty for a delay center, and for one whose model states its speeds. */
    public OptionalInt servers(Center center) {
        return center.service() instanceof Service.Queueing queueing
                ? OptionalInt.of(queueing.servers())
                : device(center).scaling().stream().mapToInt(Scaling::servers).findAny();
    }

    /** Makes several changes, and reports them as one. */
    public Draft reportedAs(String words, UnaryOperator<Draft> steps) {
        Draft done = steps.apply(this);
        return new Draft(
                        done.model,
                        done.covers,
                        done.origins,
                        done.heirs,
                        done.drifts,
                        done.devices,
                        done.overheads,
                        changes)
                .with(done.model, words);
    }

    public Draft with(Model changed, String words) {
        return new Draft(
                changed,
                covers,
                origins,
                heirs,
                drifts,
                devices,
                overheads,
                Stream.concat(changes.stream(), Stream.of(words)).toList());
    }

    public Draft withEach(List<Center> reached, UnaryOperator<Center> change, String words) {
        return with(
                model.withCenters(model.centers().stream()
                        .map(center -> reached.contains(center) ? change.apply(center) : center)
                        .toList()),
                words);
    }

    /** These centers in the place of those of the same names, which is no change to report. */
    public Draft withCenters(List<Center> changed) {
        Map<String, Center> byName = changed.stream().collect(Collectors.toMap(Center::name, center -> center));
        return withModel(model.withCenters(model.centers().stream()
                .map(center -> byName.getOrDefault(center.name(), center))
                .toList()));
    }
}
