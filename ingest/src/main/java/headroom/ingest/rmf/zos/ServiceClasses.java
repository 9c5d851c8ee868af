package headroom.ingest.rmf.zos;

import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.WorkloadDraft;
import headroom.ingest.text.BadValue;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Makes workloads of the groups of a workload report: each class, and each period as a part of it. */
final class ServiceClasses {
    private final Reading reading;
    private final Set<String> systems = new TreeSet<>();
    private final Set<String> serviceClasses = new HashSet<>();

    /** By interval, class and period. */
    private final Map<Span, Map<String, Map<String, Group>>> intervals = new LinkedHashMap<>();

    private Optional<String> scope = Optional.empty();

    ServiceClasses(Reading reading) {
        this.reading = reading;
    }

    void cover(String system) {
        systems.add(system);
    }

    void declare(Group group) {
        String first = scope.orElse(group.heading.scope());
        if (!first.equals(group.heading.scope())) {
            throw new BadValue("this workload report is of " + group.heading.scope() + ", and one above it of " + first
                    + ". Study each apart.");
        }
        scope = Optional.of(first);
        if (!group.heading.sysplex()) {
            cover(first);
        }
        if (group.kind != Group.Kind.REPORT_CLASS) {
            serviceClasses.add(group.name);
        }
    }

    void add(Group group, Span span) {
        boolean namesake = group.kind == Group.Kind.REPORT_CLASS && serviceClasses.contains(group.name);
        String name = namesake ? group.name + "-report" : group.name;
        var unused = reading.workload(name, group.line);
        intervals
                .computeIfAbsent(span, key -> new LinkedHashMap<>())
                .computeIfAbsent(name, key -> new LinkedHashMap<>())
                .putIfAbsent(group.period, group);
    }

    void finish() {
        Set<String> omittedWhenIdle = new HashSet<>();
        intervals.forEach((span, classes) -> classes.forEach((name, periods) -> {
            Group total = periods.get("");
            // A heading that only introduces its periods has no figures, like an idle class.
            enter(name, total == null || total.isBlank() ? periods.values() : List.of(total), span, omittedWhenIdle);
            periods.forEach((period, group) -> {
                if (!period.isEmpty()) {
                    enter(name + "." + period, List.of(group), span, omittedWhenIdle)
                            .partOf(name);
                }
                reading.workload(name, group.line)
                        .plays(new Workload.Role(group.kind == Group.Kind.REPORT_CLASS, group.served));
            });
        }));
        Series idle = Series.zeroOver(List.copyOf(intervals.keySet()));
        for (String name : omittedWhenIdle) {
            WorkloadDraft workload = reading.workload(name, 1);
            workload.tracks().all().forEach(track -> track.otherwise(idle));
            workload.accounted().all().forEach(track -> track.otherwise(idle));
        }
    }

    private WorkloadDraft enter(String name, Collection<Group> groups, Span span, Set<String> omittedWhenIdle) {
        Group first = groups.iterator().next();
        WorkloadDraft workload = reading.workload(name, first.line);
        Map<Workload.Metric, Double> rates = new EnumMap<>(Workload.Metric.class);
        groups.forEach(
                group -> group.rates(span.seconds()).forEach((metric, rate) -> rates.merge(metric, rate, Double::sum)));
        rates.forEach((metric, rate) -> workload.tracks().get(metric).add(span, rate));
        // Named with its systems, the time can be charged to no other system's processors.
        String host = systems.isEmpty() ? "" : String.join("+", systems) + "/";
        for (Engine engine : Engine.values()) {
            workload.accounted()
                    .get(host + engine.resource)
                    .add(
                            span,
                            groups.stream()
                                    .mapToDouble(group -> group.engines(engine, span.seconds()))
                                    .sum());
        }
        if (first.kind == Group.Kind.PERFORMANCE_GROUP) {
            omittedWhenIdle.add(name);
        }
        return workload;
    }
}
