package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups the measurements of a changed system as the original's were, so that like is compared with like. */
final class Remeasurement {
    private Remeasurement() {}

    static MeasuredSystem of(MeasuredSystem original, Measurements later, Model baseline, Model changed) {
        Map<String, Workload> workloads = Parts.byName(later.workloads(), Workload::name);
        Map<String, Resource> resources = Parts.byName(later.resources(), Resource::name);
        List<String> missing = new ArrayList<>();

        Set<String> known = Parts.byName(original.measurements().workloads(), Workload::name)
                .keySet();
        List<Workload> unknown = new ArrayList<>(later.workloads().stream()
                .filter(one -> new Mention(one.name(), "").among(known).isEmpty())
                .toList());

        List<MeasuredClass> classes = new ArrayList<>();
        for (CustomerClass one : changed.classes()) {
            List<Work> kinds = one.kinds().stream()
                    .map(name -> original.work(name)
                            .map(kind -> withNewIds(again(kind, workloads), kind, unknown))
                            .orElseGet(() -> named(name, unknown)))
                    .toList();
            if (kinds.stream().allMatch(kind -> kind.parts().isEmpty())) {
                missing.add(one.name());
            } else {
                classes.add(regrouped(one, kinds, original, baseline, later));
            }
        }
        original.kinds().stream()
                .filter(kind ->
                        changed.classes().stream().noneMatch(one -> one.kinds().contains(kind.name())))
                .flatMap(removed -> again(removed, workloads).parts().stream())
                .filter(still -> still.get(Workload.Metric.THROUGHPUT).total() > 0)
                .forEach(unknown::add);
        if (classes.isEmpty()) {
            throw new ModelException(Parts.files(later) + ": the changed system has none of the model's classes ("
                    + Figures.list(missing) + "). Measured there: "
                    + (workloads.isEmpty() ? "no workloads" : Figures.list(workloads.keySet()))
                    + ". Give the same kinds of export as for the original system, with the same names.");
        }

        var clock = new Window(later.intervals());
        List<MeasuredCenter> centers = new ArrayList<>();
        for (MeasuredCenter before : original.centers()) {
            List<Resource> parts = counterparts(before.parts(), Resource::name, resources);
            if (parts.size() == before.parts().size()) {
                var center = new MeasuredCenter(before.name(), parts, service(before, parts), before.only());
                int servers = servers(before, changed);
                centers.add(
                        servers > 1 && Overlapping.isOpenQuestion(parts)
                                ? center.serving(Overlapping.stated(
                                        parts.get(0),
                                        servers,
                                        clock,
                                        window -> MeasuredClass.customers(classes, window)))
                                : center);
            } else {
                missing.add(before.name());
            }
        }

        List<Warning> warnings = new ArrayList<>();
        if (!missing.isEmpty()) {
            warnings.add(new Warning(
                    "not-measured",
                    Parts.files(later) + ": the changed system's exports lack " + Figures.list(missing)
                            + ", which cannot be verified."));
        }
        List<String> added = unknown.stream().map(Workload::name).toList();
        if (!added.isEmpty()) {
            warnings.add(new Warning(
                    "new-workload",
                    Parts.files(later) + ": the changed system also ran " + Figures.list(added)
                            + ", which the model lacks. Expect it to be busier than projected."));
        }
        return new MeasuredSystem(
                later,
                clock,
                classes,
                centers,
                domains(original, baseline, changed),
                again(original.background(), workloads),
                List.of(),
                warnings);
    }

    /** A kind of request that a change made takes the workload of its name out of {@code unknown}. */
    private static Work named(String name, List<Workload> unknown) {
        List<Workload> found = unknown.stream()
                .filter(one -> one.name().equalsIgnoreCase(name))
                .toList();
        unknown.removeAll(Set.copyOf(found));
        return new Work(name, found);
    }

    private static MeasuredClass regrouped(
            CustomerClass one, List<Work> kinds, MeasuredSystem original, Model baseline, Measurements later) {
        ClassType type = ClassType.of(one.intensity());
        Optional<MeasuredClass> before = original.customerClass(one.name())
                .filter(any -> baseline.classes().stream()
                        .anyMatch(old -> old.name().equals(one.name())
                                && (old.intensity() instanceof Intensity.Open) == (type == ClassType.TRANSACTION)));
        if (before.isPresent()) {
            boolean hadUsers = !before.get().users().isEmpty();
            return MeasuredClass.of(
                    later,
                    hadUsers || type == ClassType.TERMINAL ? later.populations() : List.of(),
                    one.name(),
                    kinds,
                    before.get().spec(),
                    hadUsers);
        }
        var spec = new Setup.ClassSpec(
                new Mention(one.name(), Parts.files(later)),
                List.of(),
                Optional.of(type),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                one.cv());
        return MeasuredClass.of(
                later,
                type == ClassType.TRANSACTION ? List.of() : later.populations(),
                one.name(),
                kinds,
                Optional.of(spec),
                false);
    }

    /** The changed model's domains, but for one that was inferred, of which nothing is measured. */
    private static List<MeasuredDomain> domains(MeasuredSystem original, Model baseline, Model changed) {
        return changed.domains().stream()
                .filter(domain -> original.domain(domain.name()).isPresent()
                        || baseline.domains().stream()
                                .noneMatch(old -> old.name().equals(domain.name())))
                .map(domain -> new MeasuredDomain(
                        domain,
                        original.domain(domain.name())
                                .map(MeasuredDomain::historyName)
                                .orElse(domain.name())))
                .toList();
    }

    /** A group of labels takes, out of {@code unknown}, those that differ from one of its own in an id alone. */
    private static Work withNewIds(Work now, Work before, List<Workload> unknown) {
        Set<String> shapes =
                before.parts().stream().map(part -> Likeness.shape(part.name())).collect(Collectors.toSet());
        List<Workload> taken = unknown.stream()
                .filter(one -> before.parts().size() > 1 && shapes.contains(Likeness.shape(one.name())))
                .toList();
        unknown.removeAll(Set.copyOf(taken));
        return new Work(
                now.name(), Stream.concat(now.parts().stream(), taken.stream()).toList());
    }

    private static Work again(Work work, Map<String, Workload> workloads) {
        return new Work(
                work.name(), ServiceClasses.withRegionsSilent(counterparts(work.parts(), Workload::name, workloads)));
    }

    private static <T> List<T> counterparts(List<T> parts, Function<T, String> name, Map<String, T> later) {
        return parts.stream()
                .flatMap(part -> new Mention(name.apply(part), "").among(later.keySet()).map(later::get).stream())
                .toList();
    }

    /** A disk's monitor does not count its servers, so its time not idle is read with those of the changed model. */
    private static int servers(MeasuredCenter before, Model changed) {
        return changed.centers().stream()
                .filter(center -> center.name().equals(before.name()))
                .map(center ->
                        center.service() instanceof Service.Queueing queueing ? queueing.servers() : before.servers())
                .findAny()
                .orElse(before.servers());
    }

    /** A server count that the study stated stays, unless the exports themselves show another machine. */
    private static Service service(MeasuredCenter before, List<Resource> parts) {
        int servers = Parts.servers(parts);
        boolean resized = before.service() instanceof Service.Queueing && servers != Parts.servers(before.parts());
        return resized ? new Service.Queueing(servers) : before.service();
    }
}
