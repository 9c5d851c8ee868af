package headroom.parameterize.system;

import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What z/OS's service classes need before they are classes of a model. Started tasks hardly ever end, CICS and IMS
 * transactions leave their CPU time with their regions, and report classes show the same work again.
 */
final class ServiceClasses {
    /** By Little's law, the transactions that end should explain those in progress. Under this share, they are strays. */
    private static final double EXPLAINED = 0.2;

    /** The system's own classes hold much besides any region that runs in them. */
    private static final Pattern SYSTEM_CLASS = Pattern.compile("SYSTEM|SYSSTC\\d?");

    private ServiceClasses() {}

    static boolean isOne(Workload workload) {
        return !workload.get(Workload.Metric.ACTIVE).isEmpty();
    }

    /** Whether its work is that of address spaces which stay: its completions say nothing of what it uses. */
    static boolean staysOn(Workload workload) {
        Series active = workload.get(Workload.Metric.ACTIVE);
        double ended = workload.get(Workload.Metric.THROUGHPUT).total();
        Series responses = workload.get(Workload.Metric.RESPONSE_SUM);
        return isOne(workload)
                && (!workload.role().serves().isEmpty()
                        || ended <= active.total() / active.seconds()
                        || (!responses.isEmpty() && responses.total() < EXPLAINED * active.total()));
    }

    /** The parts of a class, in which a region's own rare ends do not count as transactions. */
    static List<Workload> withRegionsSilent(List<Workload> parts) {
        if (parts.stream().noneMatch(ServiceClasses::runsElsewhere)) {
            return parts;
        }
        Set<Workload.Metric> ends = Set.of(Workload.Metric.THROUGHPUT, Workload.Metric.RESPONSE_SUM);
        return parts.stream()
                .map(part ->
                        staysOn(part) ? scaled(part, part.name(), metric -> ends.contains(metric) ? 0 : 1, 1) : part)
                .toList();
    }

    /**
     * Joins each class of transactions to the regions that serve it, which leave the background. The report does not
     * divide a region's time, so classes that share one become one class.
     */
    static List<Work> withRegions(List<Work> kinds, List<Workload> background, List<String> notes) {
        List<Work> joined = new ArrayList<>(kinds);
        for (Workload region : List.copyOf(background)) {
            Predicate<Workload> served =
                    part -> region.role().serves().contains(part.whole().orElse(part.name()));
            List<Work> clients = joined.stream()
                    .filter(kind -> kind.parts().stream().anyMatch(served.and(ServiceClasses::runsElsewhere)))
                    .toList();
            if (!clients.isEmpty() && !SYSTEM_CLASS.matcher(region.name()).matches()) {
                String name = clients.stream().map(Work::name).collect(Collectors.joining("+"));
                List<Workload> parts = Stream.concat(
                                clients.stream().flatMap(kind -> kind.parts().stream()), Stream.of(region))
                        .toList();
                joined.set(joined.indexOf(clients.get(0)), new Work(name, withRegionsSilent(parts)));
                joined.removeAll(clients);
                background.remove(region);
                notes.add("All that " + region.name() + " uses is charged to " + name
                        + ", whose transactions it serves.");
            }
        }
        return joined;
    }

    static Optional<Warning> withoutCpu(Work kind) {
        return Optional.of(new Warning(
                        "no-cpu-time",
                        kind.name() + " ends transactions but has no CPU time, which for CICS and IMS is in the service"
                                + " class of their region. The model gives it no demand, so more of it would seem to cost"
                                + " nothing. Name the region in a study: `classes: {" + kind.name() + ": {from: ["
                                + kind.parts().get(0).name() + ", REGION]}}`."))
                .filter(warning -> kind.parts().stream().allMatch(ServiceClasses::runsElsewhere));
    }

    /** What cancels a report class's use of resources in the service classes, which hold it too. */
    static Workload less(Workload reportClass) {
        return scaled(reportClass, "less " + reportClass.name(), metric -> -1, -1);
    }

    /** Whether the logged-on TSO users may be this kind's: a goal-mode class must be the only one with TSO in its name. */
    static boolean mayHaveTerminals(Work kind, List<Work> kinds) {
        Predicate<Work> tso =
                one -> one.parts().stream().anyMatch(part -> part.name().contains("TSO"));
        boolean goalMode = kind.parts().stream()
                .anyMatch(part -> isOne(part) && !part.name().matches("[\\d.]+"));
        return !goalMode || kinds.stream().filter(tso).toList().equals(List.of(kind));
    }

    static boolean usesCpu(Workload workload) {
        return workload.accounted().values().stream().anyMatch(busy -> busy.total() > 0);
    }

    private static boolean runsElsewhere(Workload workload) {
        return isOne(workload)
                && !usesCpu(workload)
                && workload.get(Workload.Metric.THROUGHPUT).total() > 0;
    }

    private static Workload scaled(
            Workload workload, String name, ToDoubleFunction<Workload.Metric> factor, double timeFactor) {
        Map<Workload.Metric, Series> series = new EnumMap<>(Workload.Metric.class);
        workload.series().forEach((metric, steps) -> series.put(metric, steps.times(factor.applyAsDouble(metric))));
        Map<String, Series> accounted = new HashMap<>();
        workload.accounted().forEach((resource, busy) -> accounted.put(resource, busy.times(timeFactor)));
        return new Workload(
                name, workload.whole(), series, accounted, workload.files(), workload.where(), workload.role());
    }
}
