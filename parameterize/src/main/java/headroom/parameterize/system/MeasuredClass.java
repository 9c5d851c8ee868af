package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.MplHistory;
import headroom.ingest.Population;
import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Setup;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The measurements behind one class of the model.
 *
 * @param kinds what its customers send: one kind with the class's name, or the pages of a journey
 * @param users the series that add up to its users; none if they were not measured
 * @param levels the series that add up to its MPL history; none if it has none
 */
public record MeasuredClass(
        String name, List<Work> kinds, List<Series> users, List<Series> levels, Optional<Setup.ClassSpec> spec) {
    public MeasuredClass {
        kinds = List.copyOf(kinds);
        users = List.copyOf(users);
        levels = List.copyOf(levels);
    }

    /** All its requests together. */
    public Work whole() {
        return new Work(
                name, kinds.stream().flatMap(kind -> kind.parts().stream()).toList());
    }

    public OptionalDouble users(Window window) {
        return users.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(window.sum(users.stream()).orElse(0));
    }

    /** The mean multiprogramming level, from its history or else from a report's average. */
    public OptionalDouble level(Window window) {
        return levels.isEmpty() ? whole().mean(Workload.Metric.RESIDENT, window) : window.sum(levels.stream());
    }

    /** The population as it was counted: a batch class's jobs in progress, or else the users. */
    public OptionalDouble customers(Window window) {
        return type() == ClassType.BATCH && level(window).isPresent() ? level(window) : users(window);
    }

    /** The customers of all classes together; infinite if any class is open. */
    static double customers(List<MeasuredClass> classes, Window window) {
        return classes.stream()
                .mapToDouble(one -> one.type() == ClassType.TRANSACTION
                        ? Double.POSITIVE_INFINITY
                        : one.customers(window).orElse(Double.POSITIVE_INFINITY))
                .sum();
    }

    /** The type that the study states, or else the one that what was measured allows (section 12.3). */
    public ClassType type() {
        Optional<ClassType> stated = spec.flatMap(Setup.ClassSpec::type);
        if (stated.isPresent()) {
            return stated.get();
        }
        boolean intensityStated = spec.filter(
                        s -> s.population().isPresent() || s.thinkTime().isPresent())
                .isPresent();
        if (intensityStated || !users.isEmpty() || has(Workload.Metric.THINK_SUM)) {
            return ClassType.TERMINAL;
        }
        return !levels.isEmpty() || has(Workload.Metric.RESIDENT) ? ClassType.BATCH : ClassType.TRANSACTION;
    }

    private boolean has(Workload.Metric metric) {
        return whole().parts().stream().anyMatch(part -> !part.get(metric).isEmpty());
    }

    /**
     * A class, with the users and the MPL history that the measurements hold for it.
     *
     * @param terminals whether it takes the users that the exports tie to no workload, if it has none of its own
     */
    static MeasuredClass of(
            Measurements measurements,
            List<Population> closed,
            String name,
            List<Work> kinds,
            Optional<Setup.ClassSpec> spec,
            boolean terminals) {
        List<Series> users = users(closed, population -> sends(population, kinds));
        if (users.isEmpty() && terminals) {
            users = users(closed, population -> population.workloads().isEmpty());
        }
        List<String> parts = partNames(kinds).toList();
        List<Series> levels = levels(measurements, List.of(name));
        return new MeasuredClass(name, kinds, users, levels.isEmpty() ? levels(measurements, parts) : levels, spec);
    }

    private static List<Series> users(List<Population> closed, Predicate<Population> wanted) {
        return closed.stream().filter(wanted).map(Population::users).toList();
    }

    private static List<Series> levels(Measurements measurements, List<String> names) {
        return measurements.histories().stream()
                .filter(history -> names.stream().anyMatch(history.name()::equalsIgnoreCase))
                .map(MplHistory::active)
                .toList();
    }

    static boolean sends(Population population, List<Work> kinds) {
        return partNames(kinds).anyMatch(population.workloads()::contains);
    }

    private static Stream<String> partNames(List<Work> kinds) {
        return kinds.stream().flatMap(kind -> kind.parts().stream()).map(Workload::name);
    }
}
