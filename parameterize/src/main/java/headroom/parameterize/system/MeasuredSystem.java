package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.parameterize.setup.Setup;
import headroom.solve.Warning;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Measurements, grouped into the classes and centers of a model.
 *
 * @param background workloads that use resources and never complete, such as started tasks
 */
public record MeasuredSystem(
        Measurements measurements,
        List<MeasuredClass> classes,
        List<MeasuredCenter> centers,
        List<MeasuredDomain> domains,
        Work background,
        List<Warning> warnings) {
    public MeasuredSystem {
        classes = List.copyOf(classes);
        centers = List.copyOf(centers);
        domains = List.copyOf(domains);
        warnings = List.copyOf(warnings);
    }

    public static MeasuredSystem of(Measurements measurements, Setup setup) {
        var grouping = new ClassGrouping(measurements, setup);
        List<MeasuredClass> classes = grouping.classes();
        List<MeasuredCenter> centers = new CenterGrouping(measurements, setup, classes).centers();
        List<MeasuredDomain> domains = setup.domains().stream()
                .map(spec -> MeasuredDomain.of(spec, classes, centers))
                .toList();
        return new MeasuredSystem(measurements, classes, centers, domains, grouping.background(), grouping.warnings());
    }

    /** Every kind of request of every class. */
    public List<Work> kinds() {
        return classes.stream().flatMap(one -> one.kinds().stream()).toList();
    }

    /** The requests that a solution reports under this name: a class's, or one kind's. */
    public Optional<Work> work(String name) {
        return Stream.concat(classes.stream().map(MeasuredClass::whole), kinds().stream())
                .filter(work -> work.name().equals(name))
                .findFirst();
    }

    public Optional<MeasuredClass> customerClass(String name) {
        return classes.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    public Optional<MeasuredCenter> center(String name) {
        return centers.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    public Optional<MeasuredDomain> domain(String name) {
        return domains.stream().filter(one -> one.domain().name().equals(name)).findFirst();
    }

    /** Several centers as one pool; empty unless all of them were measured. */
    public Optional<MeasuredCenter> pool(String name, List<String> members) {
        List<MeasuredCenter> found =
                members.stream().flatMap(member -> center(member).stream()).toList();
        if (found.size() < members.size() || found.isEmpty()) {
            return Optional.empty();
        }
        Service service = found.size() == 1
                ? found.get(0).service()
                : new Service.Queueing(
                        found.stream().mapToInt(MeasuredCenter::servers).sum());
        List<Resource> parts =
                found.stream().flatMap(center -> center.parts().stream()).toList();
        return Optional.of(new MeasuredCenter(name, parts, service, Set.of()));
    }

    /** Other measurements of this system, grouped in the same way. What they lack is left out, with a warning. */
    public MeasuredSystem remeasured(Measurements later) {
        return Remeasurement.of(this, later);
    }
}
