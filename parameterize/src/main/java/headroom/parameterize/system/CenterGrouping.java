package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Trace;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.solve.model.ModelException;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which measured resources make which centers (Lazowska et al. 1984, sections 12.4 and 17.5). */
final class CenterGrouping {
    private final Measurements measurements;
    private final Window clock;
    private final Setup setup;
    private final List<MeasuredClass> classes;
    private final List<String> notes = new ArrayList<>();

    CenterGrouping(Measurements measurements, Window clock, Setup setup, List<MeasuredClass> classes) {
        this.clock = clock;
        this.measurements = measurements;
        this.setup = setup;
        this.classes = classes;
    }

    List<MeasuredCenter> centers() {
        if (measurements.resources().isEmpty()) {
            throw new ModelException(Parts.files(measurements) + ": no resource was measured, so there are no service"
                    + " demands. Add an export with busy times for the same period, such as sar's.");
        }
        var resources = new Parts<>(measurements.resources(), Resource::name, Resource::whole, "resource");
        List<MeasuredCenter> centers = new ArrayList<>();
        for (Setup.CenterSpec spec : setup.centers()) {
            List<Resource> parts = resources.claim(spec.from().isEmpty() ? List.of(spec.name()) : spec.from());
            Service service =
                    spec.delay() || (spec.servers().isEmpty() && parts.stream().allMatch(this::isTracedDelay))
                            ? new Service.Delay()
                            : new Service.Queueing(spec.servers().orElse(Parts.servers(parts)));
            var center = new MeasuredCenter(spec.name().text(), parts, service, users(spec));
            centers.add(spec.delay() ? center : overlapping(center, spec.servers()));
        }

        List<Resource> folded = new ArrayList<>();
        for (Resource resource : resources.unclaimed()) {
            // A disk's busy time already holds its channel's, and a device that is never busy is no center (17.5).
            if (resource.kind() == Resource.Kind.DISK_PATH
                    || resource.kind() == Resource.Kind.INDICATOR
                    || isUnusedDevice(resource)) {
                continue;
            }
            if (setup.fold().filter(fold -> isSmallDisk(resource, fold.below())).isPresent()) {
                folded.add(resource);
            } else {
                wholeOrPinned(resource).forEach(center -> centers.add(overlapping(center, OptionalInt.empty())));
            }
        }
        List<String> order =
                measurements.resources().stream().map(Resource::name).toList();
        centers.sort(Comparator.comparingInt(
                center -> order.indexOf(center.parts().get(0).name())));
        if (!folded.isEmpty()) {
            String name = setup.fold().orElseThrow().into().text();
            centers.add(new MeasuredCenter(name, folded, new Service.Delay(), Set.of()));
        }
        refuseTakenNames(centers);
        return centers;
    }

    List<String> notes() {
        return notes;
    }

    private MeasuredCenter overlapping(MeasuredCenter center, OptionalInt stated) {
        if (!Overlapping.isOpenQuestion(center.parts())) {
            return center;
        }
        Resource disk = center.parts().get(0);
        double limit = setup.domains().stream()
                .mapToDouble(Setup.DomainSpec::limit)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        ToDoubleFunction<Window> customers = window -> Math.min(limit, MeasuredClass.customers(classes, window));
        return stated.isPresent()
                ? center.serving(Overlapping.stated(disk, stated.getAsInt(), clock, customers))
                : Overlapping.inferred(disk, clock, customers)
                        .map(center::serving)
                        .orElse(center);
    }

    private List<MeasuredCenter> wholeOrPinned(Resource resource) {
        List<Resource> cores = measurements.resources().stream()
                .filter(part -> part.isCoreOf(resource.name()))
                .toList();
        boolean allCores = resource.kind() == Resource.Kind.CPU && Parts.servers(cores) == resource.servers();
        List<List<Resource>> groups = allCores && setup.estimation().allows(Setup.Feature.PINNING)
                ? Pinning.groups(
                        cores,
                        classes.stream().flatMap(one -> one.kinds().stream()).toList(),
                        clock)
                : List.of();
        if (groups.size() < 2) {
            Service service = isTracedDelay(resource) ? new Service.Delay() : new Service.Queueing(resource.servers());
            return List.of(new MeasuredCenter(resource.name(), List.of(resource), service, Set.of()));
        }
        List<MeasuredCenter> centers = groups.stream()
                .map(group -> new MeasuredCenter(
                        Pinning.name(group, cores), group, new Service.Queueing(Parts.servers(group)), Set.of()))
                .toList();
        notes.add(Figures.list(centers.stream().map(MeasuredCenter::name).toList())
                + " plainly do different work, and are modelled apart.");
        return centers;
    }

    /** The kinds of request that may use the center; empty if all may. */
    private Set<String> users(Setup.CenterSpec spec) {
        Set<String> users = new HashSet<>(kindsOf(spec.only()));
        if (!spec.never().isEmpty()) {
            classes.stream()
                    .flatMap(one -> one.kinds().stream())
                    .filter(kind -> spec.only().isEmpty())
                    .forEach(kind -> users.add(kind.name()));
            users.removeAll(kindsOf(spec.never()));
            if (users.isEmpty()) {
                throw spec.never()
                        .get(0)
                        .error("no class is left to use " + spec.name().text() + ". Take one out of `never`.");
            }
        }
        return users;
    }

    private boolean isTracedDelay(Resource resource) {
        return measurements
                .traced(resource.name())
                .filter(traced -> traced.service() == Trace.Service.DELAY)
                .isPresent();
    }

    private static boolean isUnusedDevice(Resource resource) {
        Series utilization = resource.get(Resource.Metric.UTILIZATION);
        boolean device = resource.kind() == Resource.Kind.DISK || resource.kind() == Resource.Kind.CHANNEL;
        return device && !utilization.isEmpty() && utilization.total() == 0;
    }

    private static boolean isSmallDisk(Resource resource, double below) {
        Series utilization = resource.get(Resource.Metric.UTILIZATION);
        return resource.kind() == Resource.Kind.DISK && utilization.total() < below * utilization.seconds();
    }

    private Set<String> kindsOf(List<Mention> names) {
        Map<String, List<Work>> known = new LinkedHashMap<>();
        for (MeasuredClass one : classes) {
            one.kinds().forEach(kind -> known.put(kind.name(), List.of(kind)));
            known.put(one.name(), one.kinds());
        }
        return names.stream()
                .flatMap(name -> known.getOrDefault(name.resolve("class", known.keySet()), List.of()).stream())
                .map(Work::name)
                .collect(Collectors.toSet());
    }

    private void refuseTakenNames(List<MeasuredCenter> centers) {
        Stream.concat(setup.centers().stream().map(Setup.CenterSpec::name), setup.fold().map(Setup.Fold::into).stream())
                .filter(name -> centers.stream()
                                .filter(center -> center.name().equals(name.text()))
                                .count()
                        > 1)
                .findFirst()
                .ifPresent(name -> {
                    throw name.error("another center is already called \"" + name.text() + "\". Choose another name.");
                });
    }
}
