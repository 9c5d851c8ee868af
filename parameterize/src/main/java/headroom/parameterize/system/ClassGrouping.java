package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Population;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Setup;
import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which measured workloads make which classes (Lazowska et al. 1984, sections 12.3 and 17.4). */
final class ClassGrouping {
    private final Measurements measurements;
    private final List<Workload> background = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Population> closed = new ArrayList<>();
    private final List<MeasuredClass> classes;

    ClassGrouping(Measurements measurements, Window clock, Setup setup) {
        this.measurements = measurements;
        for (Population population : measurements.populations()) {
            boolean stated = setup.classes().stream()
                    .anyMatch(spec -> spec.type()
                                    .filter(type -> type != ClassType.TRANSACTION)
                                    .isPresent()
                            && (spec.name().among(List.of(population.name())).isPresent()
                                    || spec.name().among(population.workloads()).isPresent()));
            if (stated || Senders.areClosed(population, measurements, clock)) {
                closed.add(population);
            }
            Senders.note(population, closed.contains(population))
                    .filter(note -> !stated)
                    .ifPresent(notes::add);
        }
        var workloads = new Parts<>(measurements.workloads(), Workload::name, Workload::whole, "workload");
        workloads.claim(setup.overhead().groups());

        Map<String, Setup.ClassSpec> specs = new LinkedHashMap<>();
        List<Work> kinds = new ArrayList<>();
        for (Setup.ClassSpec spec : setup.classes()) {
            Optional<String> journey = spec.from().isEmpty() ? spec.name().among(journeyNames()) : Optional.empty();
            specs.put(journey.orElse(spec.name().text()), spec);
            if (journey.isEmpty()) {
                var kind = new Work(
                        spec.name().text(),
                        ServiceClasses.withRegionsSilent(
                                workloads.claim(spec.from().isEmpty() ? List.of(spec.name()) : spec.from())));
                if (kind.parts().stream().noneMatch(ClassGrouping::completes)) {
                    throw spec.name().error(noCompletions(kind.name()));
                }
                kinds.add(kind);
            }
        }
        List<Workload> reportClasses = reportClasses(kinds, specs);
        List<Workload> unnamed = new ArrayList<>();
        for (Workload workload : workloads.unclaimed()) {
            Setup.ClassSpec namesake = specs.get(workload.name());
            if (namesake != null && !namesake.from().isEmpty()) {
                throw namesake.name()
                        .error("a workload that this class does not hold is also called \"" + workload.name()
                                + "\". Add it to `from`, or choose another name.");
            }
            if (workload.role().secondView()) {
                continue;
            }
            if (ServiceClasses.staysOn(workload) || (ServiceClasses.isOne(workload) && !reportClasses.isEmpty())) {
                background.add(workload);
            } else if (isClass(workload)) {
                unnamed.add(workload);
            }
        }
        kinds.addAll(ServiceClasses.withRegions(kindsOf(unnamed), background, notes));
        noteBackground(reportClasses);
        reportClasses.stream().map(ServiceClasses::less).forEach(background::add);
        kinds.forEach(kind -> ServiceClasses.withoutCpu(kind).ifPresent(warnings::add));
        if (kinds.isEmpty() && background.stream().anyMatch(ServiceClasses::isOne)) {
            throw new ModelException(
                    Parts.files(measurements) + ": every service class is idle or hardly ever ends, so"
                            + " there is no class to model. Report on a busier period, or name one under `classes` in a study.");
        }
        if (kinds.isEmpty()) {
            throw new ModelException(Parts.files(measurements) + ": no completed requests were measured, so there is no"
                    + " class to model. Add a request log, or a CSV with `<name> completions`, for the same period.");
        }
        this.classes = intoClasses(kinds, specs);
    }

    List<MeasuredClass> classes() {
        return classes;
    }

    Work background() {
        return new Work("background", background);
    }

    List<Warning> warnings() {
        return warnings;
    }

    List<String> notes() {
        return notes;
    }

    /** The report classes that the study names. The service classes hold their work too, and so can be no classes. */
    private static List<Workload> reportClasses(List<Work> named, Map<String, Setup.ClassSpec> specs) {
        Map<Boolean, List<Workload>> byView = named.stream()
                .flatMap(kind -> kind.parts().stream())
                .filter(ServiceClasses::usesCpu)
                .collect(Collectors.partitioningBy(part -> part.role().secondView()));
        List<Workload> reportClasses = byView.getOrDefault(true, List.of());
        Optional<Workload> serviceClass =
                byView.getOrDefault(false, List.of()).stream().findFirst();
        if (!reportClasses.isEmpty() && serviceClass.isPresent()) {
            throw specs.values()
                    .iterator()
                    .next()
                    .name()
                    .error("the report class " + reportClasses.get(0).name()
                            + " may hold work of the service class "
                            + serviceClass.get().name()
                            + ", which would count twice. Name only report classes, or only service classes.");
        }
        return named.stream()
                .flatMap(kind -> kind.parts().stream())
                .filter(part -> part.role().secondView())
                .toList();
    }

    private void noteBackground(List<Workload> reportClasses) {
        List<String> staying = background.stream()
                .filter(one -> ServiceClasses.isOne(one) && ServiceClasses.usesCpu(one))
                .map(Workload::name)
                .toList();
        if (!reportClasses.isEmpty()) {
            notes.add("The study names report classes, so all the service classes' other work is background load.");
        } else if (!staying.isEmpty()) {
            notes.add("The work of " + Figures.list(staying) + " hardly ever ends, and is background load.");
        }
    }

    /** Each label by itself or, where they are many and nothing is accounted to them, in groups within their population. */
    private List<Work> kindsOf(List<Workload> labels) {
        boolean accounted = labels.stream()
                .anyMatch(label -> !label.accounted().isEmpty()
                        || !label.get(Workload.Metric.CPU_SERVICE).isEmpty());
        if (labels.size() <= Likeness.MOST_KINDS || accounted) {
            return labels.stream()
                    .map(label -> new Work(label.name(), List.of(label)))
                    .toList();
        }
        Map<String, String> senders = new HashMap<>();
        closed.forEach(users -> users.workloads()
                .forEach(label ->
                        senders.put(label, users.workloads().size() > 1 ? "users " + users.name() : "own users")));
        Map<String, Work> groups = new LinkedHashMap<>();
        labels.stream()
                .collect(Collectors.groupingBy(
                        label -> senders.getOrDefault(label.name(), "open"), LinkedHashMap::new, Collectors.toList()))
                .forEach((sender, sent) -> Likeness.grouped(sent).forEach(group -> {
                    String name = groups.containsKey(group.name())
                            ? "like " + group.parts().get(0).name()
                            : group.name();
                    groups.put(name, new Work(name, group.parts()));
                }));
        notes.add(labels.size() + " labels are grouped by likeness into " + groups.size() + " kinds of request.");
        return List.copyOf(groups.values());
    }

    private List<String> journeyNames() {
        return closed.stream()
                .filter(population -> population.workloads().size() > 1)
                .map(Population::name)
                .toList();
    }

    private boolean isClass(Workload workload) {
        boolean chargedService = !workload.get(Workload.Metric.CPU_SERVICE).isEmpty();
        // MVS keeps performance group 0 for its own tasks, which are overhead.
        if (chargedService && workload.name().matches("0+")) {
            return false;
        }
        if (completes(workload)) {
            return true;
        }
        if (workload.get(Workload.Metric.FAILURES).total() > 0) {
            warnings.add(
                    new Warning(
                            "failures",
                            "Every request of " + workload.name()
                                    + " failed, so it is no class of the model. Its use of resources is counted with the others'."));
        } else if (chargedService || workload.accounted().values().stream().anyMatch(busy -> busy.total() > 0)) {
            background.add(workload);
        } else {
            throw new ModelException(workload.where() + ": " + noCompletions(workload.name()));
        }
        return false;
    }

    private static boolean completes(Workload workload) {
        return workload.get(Workload.Metric.THROUGHPUT).total() > 0;
    }

    private static String noCompletions(String name) {
        return "\"" + name + "\" has no completions, so it has no demand per request. Measure a period in which it"
                + " runs, or list it under `overhead` in a study.";
    }

    /** Kinds of request that the same users send are one class, since they share one population. */
    private List<MeasuredClass> intoClasses(List<Work> kinds, Map<String, Setup.ClassSpec> specs) {
        Optional<Work> interactive = interactive(kinds, specs);
        List<MeasuredClass> result = new ArrayList<>();
        for (List<Work> group : sharingUsers(kinds)) {
            String name = group.size() == 1 ? group.get(0).name() : journeyName(group, kinds);
            Optional<Setup.ClassSpec> spec = Optional.ofNullable(specs.get(name));
            if (group.size() > 1) {
                group.forEach(kind -> refuseOwnIntensity(specs.get(kind.name()), name));
            }
            boolean terminals = interactive.filter(group::contains).isPresent();
            result.add(MeasuredClass.of(measurements, closed, name, group, spec, terminals));
        }
        return result;
    }

    private static void refuseOwnIntensity(Setup.@Nullable ClassSpec spec, String journey) {
        if (spec != null
                && (spec.type().isPresent()
                        || spec.population().isPresent()
                        || spec.thinkTime().isPresent())) {
            throw spec.name()
                    .error(spec.name().text() + " is one of the requests that the users \"" + journey
                            + "\" send. State the type, population or think time for \"" + journey + "\".");
        }
    }

    private List<List<Work>> sharingUsers(List<Work> kinds) {
        List<List<Work>> groups = new ArrayList<>(kinds.stream().map(List::of).toList());
        for (Population population : closed) {
            List<List<Work>> sharing = groups.stream()
                    .filter(group -> MeasuredClass.sends(population, group))
                    .toList();
            if (sharing.size() > 1) {
                int first = groups.indexOf(sharing.get(0));
                groups.removeAll(sharing);
                groups.add(first, sharing.stream().flatMap(List::stream).toList());
            }
        }
        return groups;
    }

    private String journeyName(List<Work> group, List<Work> kinds) {
        String name = closed.stream()
                .filter(population -> MeasuredClass.sends(population, group))
                .map(Population::name)
                .collect(Collectors.joining("+"));
        return kinds.stream().anyMatch(kind -> kind.name().equals(name)) ? name + " users" : name;
    }

    /**
     * RMF counts logged-on terminals without saying which group they belong to. It is the one that the study calls
     * terminal, or else the one with the most completions, since interactions are far shorter than jobs.
     */
    private static Optional<Work> interactive(List<Work> kinds, Map<String, Setup.ClassSpec> specs) {
        Function<Work, Optional<ClassType>> stated =
                kind -> Optional.ofNullable(specs.get(kind.name())).flatMap(Setup.ClassSpec::type);
        return kinds.stream()
                .filter(kind -> stated.apply(kind).orElse(ClassType.TERMINAL) == ClassType.TERMINAL)
                .filter(kind -> stated.apply(kind).isPresent() || ServiceClasses.mayHaveTerminals(kind, kinds))
                .max(Comparator.<Work, Boolean>comparing(
                                kind -> stated.apply(kind).isPresent())
                        .thenComparing(kind -> kind.name().equalsIgnoreCase("tso"))
                        .thenComparingDouble(kind -> kind.parts().stream()
                                .mapToDouble(part ->
                                        part.get(Workload.Metric.THROUGHPUT).total())
                                .sum()));
    }
}
