package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.parameterize.setup.Setup;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Measurements, grouped into the classes and centers of a model.
 *
 * @param clock the intervals in which both resources and workloads were measured
 * @param notes how the grouping was decided, where that is not plain
 * @param background workloads that use resources and never complete, such as started tasks
 */
public record MeasuredSystem(
        Measurements measurements,
        Window clock,
        List<MeasuredClass> classes,
        List<MeasuredCenter> centers,
        List<MeasuredDomain> domains,
        Work background,
        List<String> notes,
        List<Warning> warnings) {
    public MeasuredSystem {
        classes = List.copyOf(classes);
        centers = List.copyOf(centers);
        domains = List.copyOf(domains);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    public static MeasuredSystem of(Measurements measurements, Setup setup) {
        var clock = new Window(measurements.intervals());
        ReportScope.require(measurements, clock);
        var byClass = new ClassGrouping(measurements, clock, setup);
        List<MeasuredClass> classes = byClass.classes();
        var byCenter = new CenterGrouping(measurements, clock, setup, classes);
        List<MeasuredCenter> centers = byCenter.centers();
        List<Warning> warnings = new ArrayList<>(byClass.warnings());
        List<MeasuredDomain> domains = new ArrayList<>(setup.domains().stream()
                .map(spec -> MeasuredDomain.of(spec, classes, centers))
                .toList());
        if (domains.isEmpty()) {
            domains.addAll(MeasuredDomain.traced(measurements.traces(), classes));
        }
        if (domains.isEmpty() && setup.estimation().allows(Setup.Feature.HIDDEN_LIMIT)) {
            MeasuredDomain.shownBy(measurements.histories(), classes).ifPresent(shown -> {
                domains.add(shown);
                warnings.add(new Warning(
                        "hidden-limit",
                        "The history \"" + shown.historyName() + "\" has requests waiting while "
                                + shown.domain().limit()
                                + " are in progress, and never more. The model holds that as a domain for all classes;"
                                + " state it in a study if it is for some."));
            });
        }
        List<String> notes = Stream.concat(byClass.notes().stream(), byCenter.notes().stream())
                .toList();
        return new MeasuredSystem(
                measurements, clock, classes, centers, domains, byClass.background(), notes, warnings);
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

    /** One of its centers, or a channel to its disks, which is a center only in a model with I/O paths. */
    public Optional<MeasuredCenter> center(String name) {
        return centers.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .or(() -> measurements.resources().stream()
                        .filter(one -> one.kind() == Resource.Kind.DISK_PATH
                                && one.name().equals(name))
                        .findFirst()
                        .map(channel -> new MeasuredCenter(name, List.of(channel), new Service.Queueing(1), Set.of())));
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

    /** Other measurements of this system, grouped in the same way but for what differs between its two models. What they lack is left out, with a warning. */
    public MeasuredSystem remeasured(Measurements later, Model before, Model after) {
        return Remeasurement.of(this, later, before, after);
    }
}
